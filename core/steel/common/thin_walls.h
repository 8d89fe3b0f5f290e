// Shear and the largest width-to-thickness ratios of cold-formed shapes, which two standards treat alike.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel {

/// The step V_n: the nominal shear resistance of the walls that carry shear along the section's x or y.
double thinWallShear(const Subject& subject, Axis along, Sheet& sheet);

Limit thinWallLimit(const Subject& subject, std::optional<Axis> bending, Sheet& sheet);

} // namespace tesoura::steel
