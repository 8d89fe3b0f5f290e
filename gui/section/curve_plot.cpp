// The same colours and marks as the printed figure.
#include "gui/section/curve_plot.h"

#include "core/base/units.h"
#include "core/drawing/curve_figure.h"
#include "gui/paint/drawing_painter.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

using strip::ModeKind;

QColor modeColour(ModeKind kind)
{
    return paint::toQColor(drawing::colourOf(kind));
}

Vec2 plotted(strip::CurvePoint point)
{
    return {point.length / si::mm, point.stress / si::MPa};
}

} // namespace

PlotSeries curveSeries(const PlotData& plot, const strip::Curve& curve)
{
    PlotSeries series;
    for (const strip::CurvePoint& point : curve) {
        if (plotted(point).y < 50 * plot.y.high.value_or(HUGE_VAL)) {
            series.points.push_back(plotted(point));
        }
    }
    return series;
}

PlotData curvePlot(const strip::Signature& signature, double yieldStress, const QColor& ink)
{
    PlotData plot{.x = {ui("Half-wavelength (mm)"), true}, .y = {ui("Critical stress (MPa)"), false, 0}};
    if (!signature.curve.empty()) {
        plot.x.low = plotted(signature.curve.front()).x;
        plot.x.high = plotted(signature.curve.back()).x;
        plot.y.high = drawing::stressCeiling(signature, yieldStress) / si::MPa;
    }
    plot.series.push_back(curveSeries(plot, signature.curve));
    plot.series.back().colour = ink;
    plot.series.push_back({.colour = modeColour(ModeKind::Other), .width = 1});
    if (yieldStress > 0 && plot.x.low) {
        plot.series.back().points = {{*plot.x.low, yieldStress / si::MPa}, {*plot.x.high, yieldStress / si::MPa}};
        plot.notes.push_back({plot.series.back().points[0], "fy", modeColour(ModeKind::Other)});
    }
    for (const drawing::CurveMark& mark : drawing::curveMarks(signature)) {
        plot.notes.push_back({plotted(mark.at), qs(mark.text), modeColour(mark.kind)});
    }
    return plot;
}

void addPureModes(PlotData& plot, const strip::Signature& signature)
{
    plot.series[0].name = ui("All modes");
    const auto add = [&](const strip::Curve& curve, ModeKind kind, const QString& name) {
        plot.series.push_back({curve.empty() ? QString() : name, curveSeries(plot, curve).points,
                               kind == ModeKind::Distortional ? PlotStyle::Dashed : PlotStyle::Dotted, modeColour(kind),
                               1.5});
    };
    add(signature.pureLocal, ModeKind::Local, ui("Pure local"));
    add(signature.pureDistortional, ModeKind::Distortional, ui("Pure distortional"));
    add(signature.pureGlobal, ModeKind::Global, ui("Pure global"));
}

PlotData participationPlot(const PlotAxis& lengthAxis, const std::vector<double>& lengths,
                           const std::vector<strip::Participation>& shares)
{
    using strip::Participation;
    PlotData plot{.x = lengthAxis, .y = {ui("Share (%)"), false, 0, 100}};
    plot.x.title.clear();
    for (const auto& [kind, share, letter] : {std::tuple{ModeKind::Local, &Participation::local, "L"},
                                              {ModeKind::Distortional, &Participation::distortional, "D"},
                                              {ModeKind::Global, &Participation::global, "G"},
                                              {ModeKind::Other, &Participation::other, "O"}}) {
        PlotSeries series{.colour = modeColour(kind), .width = 1.5};
        for (std::size_t index = 0; index < shares.size(); ++index) {
            series.points.push_back({lengths[index] / si::mm, 100 * (shares[index].*share)});
        }
        const auto peak = std::ranges::max_element(series.points, {}, &Vec2::y);
        if (peak != series.points.end() && peak->y > 30) {
            plot.notes.push_back({*peak, letter, series.colour});
        }
        plot.series.push_back(std::move(series));
    }
    return plot;
}

} // namespace tesoura::gui
