// Finds the minima of a buckling curve from few samples, by its slope.
#pragma once

#include "core/strip/lowest_mode.h"

namespace tesoura::strip {

struct LengthRange {
    double shortest = 0;
    double longest = 0;
};

struct Scan {
    std::vector<Sample> samples; ///< By length.
    std::vector<Sample> minima;
};

/// The range is extended to shorter lengths if the curve is not yet falling steeply at its start.
/// Samples lie at most `ratio` apart, and closer wherever the curve may turn between two of them. A dip that is only
/// rounding is no minimum; nor is one at a stress near E, where the walls shear in their own plane.
Scan scanForMinima(LowestMode& curve, LengthRange range, double ratio);

} // namespace tesoura::strip
