// The span of a chart's axis, rounded for reading.
#pragma once

#include "gui/charts/plot.h"

namespace tesoura::gui {

struct PlotRange {
    double low = 0;
    double high = 1;
    double step = 0.2; ///< Between the ticks of a linear axis.
};

/// `coordinate` is &Vec2::x or &Vec2::y.
PlotRange plotRange(const PlotData& data, const PlotAxis& axis, double Vec2::* coordinate);

} // namespace tesoura::gui
