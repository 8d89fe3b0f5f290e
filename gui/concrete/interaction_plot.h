// A column's interaction diagram as the data of a plot.
#pragma once

#include "core/concrete/building.h"
#include "gui/charts/plot.h"

namespace tesoura::gui {

enum class InteractionView {
    Axial,   ///< N against the resultant moment, in the plane of each load's moment.
    Moments, ///< Mx against My, at each load's axial force.
};

struct InteractionPlot {
    PlotData data;
    std::vector<std::string> combinations; ///< The id behind each series.
};

/// Each ultimate combination is its worst load on the real bars, as a point. A plane cuts the failure surface
/// differently for each, so the worst few, and the one on show, have their own curve in their point's colour.
InteractionPlot interactionPlot(const concrete::LiftCase& lift, const concrete::Cage& cage,
                                const frame::Results& results, InteractionView view, const std::string& shown,
                                const Units& units);

} // namespace tesoura::gui
