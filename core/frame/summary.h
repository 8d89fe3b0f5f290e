// The few figures by which people judge an analysis, worded once for the command line and the window.
#pragma once

#include "core/frame/load_path.h"
#include "core/frame/stability.h"

namespace tesoura::frame {

struct Peak {
    Text title;
    Text label; ///< For a narrow column.
    double value = 0;
    Dimension dimension;
    Text place;       ///< A node or a member; empty for a sum, or if the value is zero.
    bool sum = false; ///< These come last.
};

/// The extremes of a solved combination, and the sums of its reactions. The list is the same for every combination.
std::vector<Peak> peaks(const Model& model, const CombinationResult& result);

/// An amplifier to three decimals, "∞" where it is infinite and a dash where there is none.
Text indexText(std::optional<double> value);
/// The sway class, with its ratio and α.
Text verdict(const Stability& stability, Space space);
/// As in "ux of node 4 (m)".
Text pathTitle(const LoadPath& path, const Units& units);

} // namespace tesoura::frame
