// Where steel does most against a deflection, a drift or a buckling mode, by virtual work.
#pragma once

#include "core/optimise/sizing_lot.h"

namespace tesoura::optimise {

/// A displacement, or the inverse of a critical factor, that must come down to a limit.
struct Excess {
    double value = 0;
    double limit = 0;
    std::vector<Stiffness> shares; ///< By member: the parts of `value` that go as 1/A, 1/Ix, 1/Iy and 1/J.
};

/// Of these service checks, by their places in the design's list, the worst first. They need not fail.
std::vector<Excess> serviceExcesses(const design::Basis& basis, const design::Design& design,
                                    const std::set<std::size_t>& checks);

/// Of the lowest mode of the refused combinations, if it is their buckling that had them refused: one for
/// each of several aims, from the most that is wanted to the least that helps.
std::vector<Excess> bucklingExcesses(const design::Basis& basis, const frame::Results& results,
                                     const Progress& progress);

/// Chooses stiffer profiles, most gain for least mass first, and makes the lots keep that stiffness. An excess that
/// the candidates cannot remove changes nothing.
void stiffen(std::vector<Lot>& lots, const design::Basis& basis, const std::vector<Excess>& excesses);

} // namespace tesoura::optimise
