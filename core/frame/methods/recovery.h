// From a solution to its results: reactions, member forces, and the check of its equilibrium.
#pragma once

#include "core/frame/element/shape.h"
#include "core/frame/methods/solution.h"

namespace tesoura::frame {

/// What a method does to a solution after solving it.
struct Amendments {
    double scale = 1;                          ///< On every result.
    std::vector<Amplification> amplifications; ///< By bar, or none.
    ByNode displacements;                      ///< Added; or none.
    ByNode forces;                             ///< Added to those that reach the supports; or none.
    bool endsOnly = false;                     ///< In first order, the peak moment is taken from the ends alone.
};

/// Returns the largest force left over at a node, as a fraction of the largest that acts. Throws an Error of kind
/// Unsolvable, naming the place, if the solution is not in equilibrium.
double checkEquilibrium(const Problem& problem, const Solution& solution);

/// Checks the solution's equilibrium too. The results keep the loading's cells.
CombinationResult recover(const System& system, Loading loading, Solution solution, Amendments amendments = {});

} // namespace tesoura::frame
