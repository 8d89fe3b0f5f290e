// What a sized model still falls short of, and why.
#pragma once

#include "core/optimise/sizing_lot.h"

namespace tesoura::optimise {

/// The lots' trials must be of this design. `mostProfiles` is 0 for any number.
std::vector<Shortfall> shortfallsOf(const Model& model, const design::Design& design, const std::vector<Lot>& lots,
                                    std::size_t mostProfiles);

/// Whether all that passes in `before` does so in `after`, and nothing that fails has grown.
bool isNoWorse(const design::Design& after, const design::Design& before);

std::size_t profileCount(const design::Design& design);

} // namespace tesoura::optimise
