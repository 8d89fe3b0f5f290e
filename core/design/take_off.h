// The steel of a model by position: length, mass, painted area and cost. Battens, plates and bolts are not in it.
#pragma once

#include "core/design/basis.h"

namespace tesoura::design {

/// Fills the design's take-off and totals, and the positions of its members. A position is one profile in one steel,
/// and they are numbered in the order of their first members.
void takeOff(const Basis& basis, Design& design);

} // namespace tesoura::design
