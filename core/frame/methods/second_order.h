// Small-displacement equilibrium on the deformed shape, with the axial forces iterated.
#pragma once

#include "core/frame/methods/solution.h"

namespace tesoura::frame {

struct Iteration {
    Theory theory;
    bool twoCycles = false;  ///< The first-order axial forces are kept (Chen and Lui, 1991).
    double tolerance = 1e-8; ///< Relative.
};

/// Refuses a loading past its critical load, and any equilibrium that is unstable.
Solution solveSecondOrder(const Problem& problem, const Solution& first, const Iteration& iteration);

} // namespace tesoura::frame
