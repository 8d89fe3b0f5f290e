// The shapes of buckling modes, as the response to scattered loads at the critical factor. There the mode swamps all
// else, and since the loads act along the members too, it appears even if no node moves.
#pragma once

#include "core/frame/buckling.h"
#include "core/frame/methods/critical.h"

namespace tesoura::frame {

/// Gives shapes to modes that have their factors. Repeated factors get independent shapes.
void findShapes(const Problem& problem, const Solution& first, std::vector<BucklingMode>& modes);

} // namespace tesoura::frame
