// One shape takes a fraction of a millisecond, so it is solved at the very length under the mouse.
#include "gui/section/curve_panel.h"

#include "core/base/error.h"
#include "core/drawing/curve_figure.h"
#include "core/drawing/mode_figure.h"
#include "gui/paint/strings.h"
#include "gui/section/curve_plot.h"
#include "gui/section/draft_figure.h"
#include "gui/widgets/drawing_view.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>

namespace tesoura::gui {
namespace {

constexpr Vec2 shapeSize{100, 50};
constexpr std::size_t comparedSeries = 5;

double governingLength(const strip::Signature& signature)
{
    const std::vector<drawing::CurveMark> marks = drawing::curveMarks(signature);
    if (marks.empty()) {
        return signature.curve[signature.curve.size() / 2].length;
    }
    return std::ranges::min(marks, {}, [](const drawing::CurveMark& mark) { return mark.at.stress; }).at.length;
}

} // namespace

CurvePanel::CurvePanel(QWidget* parent)
    : QWidget(parent),
      curves_(new Plot),
      shares_(new Plot),
      shapePanel_(new QWidget(this)),
      caption_(new QLabel),
      shapeView_(new DrawingView)
{
    curves_->setObjectName("curves");
    shares_->setObjectName("shares");
    caption_->setObjectName("shape-caption");
    shapeView_->setObjectName("shape");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(curves_, 1);
    layout->addWidget(shares_);
    curves_->setMinimumHeight(200);
    shares_->setFixedHeight(7 * fontMetrics().height() + 10);

    auto* shapeLayout = new QVBoxLayout(shapePanel_);
    shapeLayout->setContentsMargins({});
    shapeLayout->setSpacing(2);
    caption_->setTextFormat(Qt::PlainText);
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    shapeLayout->addWidget(caption_);
    shapeLayout->addWidget(shapeView_, 1);

    for (Plot* plot : {curves_, shares_}) {
        plot->hovered = [this, plot](const std::optional<PlotHit>& hit) {
            const bool compared = hit && plot == curves_ && hit->series == comparedSeries;
            hit ? showShape(compared ? 1 : 0, hit->mouse.x * si::mm) : showShape();
        };
        plot->clicked = [this](const PlotHit& hit) { pinned_ = hit.mouse.x * si::mm; };
    }
}

void CurvePanel::setStudies(std::vector<SectionStudy> studies)
{
    studies_ = std::move(studies);
    pinned_.reset();
    showCurves();
    showShape();
    // The shares are of the last section until the next arrive, so they are not left on show.
    const PlotData& before = shares_->data();
    if (before.series.empty() || !before.series[0].points.empty() || !before.message.isEmpty()) {
        shares_->setData(participationPlot(curves_->data().x, {}, {}));
    }
}

void CurvePanel::setExtras(const Extras& extras)
{
    PlotData plot = participationPlot(curves_->data().x, extras.lengths, extras.shares);
    if (extras.shares.empty() && !extras.lengths.empty()) {
        plot.message = ui("Participation is given for open shapes with up to 250 nodes");
    }
    shares_->setData(std::move(plot));
}

void CurvePanel::showCurves()
{
    const SectionStudy& study = studies_[0];
    const double yield = study.conditions.material.fy.value_or(0);
    PlotData plot = curvePlot(study.signature, yield, palette().text().color());
    plot.message = qs(study.failure);
    if (studies_.size() > 1 && plot.y.high) {
        plot.y.high = std::max(*plot.y.high, drawing::stressCeiling(studies_[1].signature) / 1.5 / si::MPa);
    }
    addPureModes(plot, study.signature);
    PlotSeries compared = curveSeries(plot, studies_.size() > 1 ? studies_[1].signature.curve : strip::Curve{});
    compared.name = studies_.size() > 1 ? qs(studies_[1].name) : QString();
    compared.colour = paint::toQColor(comparedColour);
    plot.series.push_back(std::move(compared));
    curves_->setData(std::move(plot));
}

void CurvePanel::showShape(std::size_t study, std::optional<double> length)
{
    shape_.reset();
    shapeOf_ = study;
    QString caption;
    if (study < studies_.size() && !studies_[study].signature.curve.empty()) {
        const SectionStudy& own = studies_[study];
        try {
            shape_ = strip::modeShape(own.profile, own.conditions.elastic(), own.conditions.loading,
                                      length.value_or(pinned_.value_or(governingLength(own.signature))));
            const QString name = fontMetrics().elidedText(qs(own.name), Qt::ElideRight, caption_->width() / 3);
            caption = ui("{0}: {1} MPa at a half-wavelength of {2} mm", name, shape_->stress / si::MPa,
                         Text::number(shape_->length / si::mm, 3));
        } catch (const Error& error) {
            caption = qs(error.text());
        }
    }
    caption_->setText(caption);
    shapeView_->setDrawing(shape_ ? drawing::modeFigure(*shape_, shapeSize) : drawing::Drawing{},
                           drawing::Box{{}, shapeSize});
}

void CurvePanel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && !studies_.empty()) {
        showCurves();
    }
    QWidget::changeEvent(event);
}

} // namespace tesoura::gui
