// Finite strip results as the data of plots, in mm and MPa.
#pragma once

#include "core/strip/signature.h"
#include "gui/charts/plot.h"

namespace tesoura::gui {

/// The curve and its marks. Its first series is the curve, and its second the yield stress.
PlotData curvePlot(const strip::Signature& signature, double yieldStress, const QColor& ink);

/// Adds the pure modes, and names the series for a legend.
void addPureModes(PlotData& plot, const strip::Signature& signature);

/// Points far above the plot are left out.
PlotSeries curveSeries(const PlotData& plot, const strip::Curve& curve);

PlotData participationPlot(const PlotAxis& lengthAxis, const std::vector<double>& lengths,
                           const std::vector<strip::Participation>& shares);

} // namespace tesoura::gui
