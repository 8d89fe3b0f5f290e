#include "gui/charts/plot_range.h"

#include <algorithm>
#include <limits>

namespace tesoura::gui {
namespace {

/// 1, 2 or 5 times a power of ten, giving about five ticks.
double tickStep(double span)
{
    const double power = std::pow(10, std::floor(std::log10(span / 6)));
    const double ratio = span / 6 / power;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

} // namespace

PlotRange plotRange(const PlotData& data, const PlotAxis& axis, double Vec2::* coordinate)
{
    if (!axis.categories.empty()) {
        return {-0.5, static_cast<double>(axis.categories.size()) - 0.5, 1};
    }
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const PlotSeries& series : data.series) {
        for (const Vec2 point : series.points) {
            if (const double value = point.*coordinate; std::isfinite(value) && (!axis.logarithmic || value > 0)) {
                low = std::min(low, value);
                high = std::max(high, value);
            }
        }
    }
    if (low > high) {
        low = axis.logarithmic ? 1 : 0;
        high = axis.logarithmic ? 100 : 1;
    }
    low = axis.low.value_or(low);
    high = axis.high.value_or(high);
    if (axis.logarithmic) {
        low = low > 0 ? low : high / 1000;
        return {low, std::max(high, 1.1 * low), 0};
    }
    if (!(high - low > 1e-9 * std::abs(low))) {
        const double margin = low == 0 ? 1 : 0.05 * std::abs(low);
        high = low + margin;
        low -= axis.low ? 0 : margin;
    }
    const double step = tickStep(high - low);
    return {axis.low ? low : step * std::floor(low / step + 1e-9),
            axis.high ? high : step * std::ceil(high / step - 1e-9), step};
}

} // namespace tesoura::gui
