// The coefficient γz of NBR 6118, 15.5.3.
#pragma once

#include "core/frame/methods/solution.h"

namespace tesoura::frame {

/// 1 / (1 − share), the sum of a geometric series; infinite where that has none.
constexpr double amplifier(double share)
{
    return share < 1 ? 1 / (1 - share) : std::numeric_limits<double>::infinity();
}

struct GammaZ {
    double overturning = 0;
    double addedMoment = 0;
    std::optional<double> value; ///< Infinite if the added moment reaches the overturning one.
};

/// Along the resultant of the horizontal loads, with the first-order displacements that they alone cause.
/// The solution's factor must be its swayFactor().
GammaZ gammaZOf(const Problem& problem, const Solution& first, const Combination& combination);

/// The height of the lowest supported node.
double baseLevel(const Structure& structure);

} // namespace tesoura::frame
