// A single angle in compression, joined by one leg, where the standard has no equivalent length for it.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel {

/// Lowers the resistance to a force through the centroid, if the bar is such an angle. A cold-formed one is checked as
/// a beam-column; the standards give no bending resistance to a rolled one, which gets a gap instead.
Strength withJointEccentricity(const Subject& subject, Strength concentric, Sheet& sheet);

} // namespace tesoura::steel
