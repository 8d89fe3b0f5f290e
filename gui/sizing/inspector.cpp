#include "gui/sizing/inspector.h"

#include "core/drawing/section_figure.h"
#include "core/model/index.h"
#include "gui/paint/strings.h"
#include "gui/section/curve_view.h"
#include "gui/sizing/member_edits.h"
#include "gui/sizing/member_form.h"
#include "gui/sizing/utilisation_bar.h"
#include "gui/widgets/drawing_view.h"
#include "gui/widgets/steps_view.h"
#include "gui/window/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QStackedLayout>
#include <QTabWidget>
#include <QTimer>
#include <algorithm>

namespace tesoura::gui {
namespace {

QString verdictLine(const design::Design& design, const design::MemberDesign& checked)
{
    QStringList lines;
    if (checked.utilisation) {
        const std::string& combination = design.results.combinations[checked.combination].combination.id;
        lines << "<b>" + utilisationText(*checked.utilisation) + "</b> · " + qs(checked.governing).toHtmlEscaped() +
                     " · " + qs(combination).toHtmlEscaped();
    }
    if (!checked.notChecked.empty()) {
        lines << "<b>" + ui("Not checked: {0}", checked.notChecked).toHtmlEscaped() + "</b>";
    }
    return lines.join("<br>");
}

/// The action that stresses the section most where it governs; compression, if it is not bent.
strip::Loading loadingOf(const Profile& profile, const steel::Demand& demand)
{
    const SectionProperties section = sectionProperties(profile);
    const double byMx = std::abs(demand.mx) / section.wx();
    const double byMy = std::abs(demand.my) / section.wy();
    if (std::max(byMx, byMy) > std::abs(demand.n) / section.area) {
        return byMx >= byMy ? strip::Loading{.mx = std::copysign(1.0, demand.mx)}
                            : strip::Loading{.my = std::copysign(1.0, demand.my)};
    }
    return strip::compression;
}

class Inspector : public QWidget {
public:
    explicit Inspector(Workspace& workspace) : document_(&workspace.document()), form_(new MemberForm(workspace))
    {
        setObjectName("inspector");
        auto* const hint = new QLabel(ui("Select a member to see its section and the steps of its checks."));
        hint->setAlignment(Qt::AlignCenter);
        hint->setWordWrap(true);
        hint->setMargin(16);
        pages_->addWidget(hint);
        pages_->addWidget(makePage());

        // Setting out the steps takes longer than a frame, so it waits until the canvas and the table are repainted.
        delay_.setSingleShot(true);
        delay_.setInterval(40);
        connect(&delay_, &QTimer::timeout, this, [this] { refresh(); });
        for (const auto signal : {&Document::modelChanged, &Document::solved, &Document::selectionChanged}) {
            connect(document_, signal, &delay_, qOverload<>(&QTimer::start));
        }
        connect(tabs_, &QTabWidget::currentChanged, this, [this] { refresh(); });
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    QWidget* makePage()
    {
        heading_->setObjectName("inspector-heading");
        heading_->setTextFormat(Qt::RichText);
        heading_->setWordWrap(true);
        figure_->setFixedHeight(9 * fontMetrics().height());
        auto* const scroll = new QScrollArea;
        scroll->setWidget(form_);
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        tabs_->setDocumentMode(true);
        tabs_->addTab(steps_, ui("Steps"));
        tabs_->addTab(scroll, ui("Lengths and steel"));
        tabs_->addTab(curve_, ui("Buckling curve"));
        auto* const page = new QWidget;
        auto* const column = new QVBoxLayout(page);
        column->setContentsMargins(6, 6, 6, 0);
        column->addWidget(heading_);
        column->addWidget(figure_);
        column->addWidget(tabs_, 1);
        return page;
    }

    /// Its place in the solution: the worst of the selected members that were solved.
    [[nodiscard]] std::optional<std::size_t> worstSolved() const
    {
        const Solution& solution = document_->solution();
        std::optional<std::size_t> worst;
        if (solution.design) {
            for (const std::size_t place : placesOf(*solution.model, document_->selection().members)) {
                if (!worst || isWorse(solution.design->members[place], solution.design->members[*worst])) {
                    worst = place;
                }
            }
        }
        return worst;
    }

    void refresh()
    {
        const MemberSet& selected = document_->selection().members;
        if (!isVisible()) {
            return;
        }
        pages_->setCurrentIndex(selected.empty() ? 0 : 1);
        if (selected.empty()) {
            return;
        }
        const Solution& solution = document_->solution();
        const std::optional<std::size_t> solved = worstSolved();
        const design::MemberDesign* const checked = solved ? &solution.design->members[*solved] : nullptr;
        const ModelIndex index(document_->model());
        const Member& member = index.member(solved ? solution.model->members[*solved].id : *selected.begin());
        const Section& section = index.section(member);
        QString title = selected.size() == 1 ? ui("Member {0}", member.id)
                                             : ui("Member {0}, the worst of {1}", member.id, selected.size());
        title = "<b>" + title + "</b> · " + qs(sectionName(section)).toHtmlEscaped();
        const bool current = checked != nullptr && document_->upToDate();
        heading_->setText(title + "<br>" + (current ? verdictLine(*solution.design, *checked) : ui("Checking…")));
        if (section.profile != drawn_) {
            drawn_ = section.profile;
            figure_->setDrawing(drawing::sectionFigure(drawn_, {.textHeight = 0.11}));
        }
        form_->showMember(member, checked);
        if (curve_->isVisible()) {
            const Material& material = index.material(member);
            curve_->setSection(section.profile, {material.e},
                               loadingOf(section.profile, checked != nullptr ? checked->demand : steel::Demand{}),
                               material.fy.value_or(0));
        }
        steps_->setEnabled(current);
        if (steps_->isVisible()) {
            steps_->setCalculations(solved ? design::explainMember(*solution.model, *solution.design, *solved)
                                           : std::vector<Calculation>{});
        }
    }

    Document* document_;
    MemberForm* form_;
    QStackedLayout* pages_ = new QStackedLayout(this);
    QLabel* heading_ = new QLabel;
    DrawingView* figure_ = new DrawingView;
    QTabWidget* tabs_ = new QTabWidget;
    StepsView* steps_ = new StepsView;
    CurveView* curve_ = new CurveView;
    Profile drawn_;
    QTimer delay_;
};

} // namespace

QWidget* makeInspector(Workspace& workspace)
{
    return new Inspector(workspace);
}

} // namespace tesoura::gui
