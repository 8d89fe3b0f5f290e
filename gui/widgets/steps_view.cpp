#include "gui/widgets/steps_view.h"

#include "core/base/formula.h"
#include "gui/paint/strings.h"

#include <QScrollBar>

namespace tesoura::gui {
namespace {

/// The values go on a line of their own, and the result stands out.
QString equationHtml(const Step& step)
{
    QString equation = qs(equationText(step, currentLanguage(), Markup::Html));
    for (const char* unit : {"mm", "kN", "MPa"}) {
        equation.replace(QString(" ") + unit, QString("&nbsp;") + unit);
    }
    QStringList sides = equation.split(" = ");
    sides.back() = "<b>" + sides.back() + "</b>";
    if (sides.size() == 4) {
        sides[1] += "<br>";
    }
    return sides.join(" =&nbsp;");
}

} // namespace

StepsView::StepsView(QWidget* parent) : QTextBrowser(parent)
{
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
}

void StepsView::setCalculations(const std::vector<Calculation>& calculations, const QString& heading)
{
    const QString quiet =
        QStringLiteral("<span style='color:%1'>").arg(palette().color(QPalette::Disabled, QPalette::Text).name());
    const auto aside = [&](const QString& words) {
        return words.isEmpty() ? words : "&nbsp; " + quiet + words.toHtmlEscaped() + "</span>";
    };
    QString html = heading;
    for (const Calculation& calculation : calculations) {
        html += "<p style='margin:10px 0 2px 0'><b>" + qs(calculation.title).toHtmlEscaped() + "</b>" +
                aside(qs(calculation.standard)) + "</p>";
        for (const Step& step : calculation.steps) {
            html += "<p style='margin:4px 0 0 0'>" + qs(step.title).toHtmlEscaped() + aside(qs(step.clause)) + "</p>";
            if (!step.result.symbol.empty()) {
                html += "<p style='margin:0 0 0 12px'>" + equationHtml(step) + "</p>";
            }
        }
    }
    const int position = verticalScrollBar()->value();
    setHtml(html);
    verticalScrollBar()->setValue(position);
}

} // namespace tesoura::gui
