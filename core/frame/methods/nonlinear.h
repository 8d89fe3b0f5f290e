// Rodrigues's (2005) total-Lagrangian analysis, with the strain u' + ½ v'² + ½ w'², by Newton-Raphson in load steps.
// His cubic deflections give way to the exact ones, so members need no subdivision here either.
#pragma once

#include "core/frame/methods/solution.h"

namespace tesoura::frame {

/// Solves `share` times the combination, whose first-order solution at full load is `first`. Gives its loading too.
std::pair<Loading, Solution> solveNonlinear(const Problem& problem, const Solution& first,
                                            const Combination& combination, double share);

} // namespace tesoura::frame
