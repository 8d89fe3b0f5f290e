// Deflections and drifts in the service combinations (NBR 8800, annex C of 2008 and B of 2024).
#pragma once

#include "core/design/basis.h"

namespace tesoura::design {

/// The worst of each kind in each group; members with no group have a line for each span or column.
std::vector<ServiceCheck> checkService(const Basis& basis, const frame::Results& results);

} // namespace tesoura::design
