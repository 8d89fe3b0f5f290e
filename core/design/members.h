// Every steel member checked against the results of an analysis.
#pragma once

#include "core/design/basis.h"

namespace tesoura::design {

/// In the model's order. Their positions in the take-off are left at 0.
std::vector<MemberDesign> checkMembers(const Basis& basis, const frame::Results& results,
                                       const Progress& progress = {});

} // namespace tesoura::design
