// Two parts battened into one member: what each part must bear between the battens.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel {

/// The principal axis that passes between the parts: bending about it shears the battens.
Axis freeAxis(const Profile& profile);

/// Whether the parts are close together, with spacer plates between them, rather than battened apart.
bool hasSpacers(const Profile& profile);

double battenSpacing(const Subject& subject);

/// The step lambda_1, of one part between battens.
double partSlenderness(const Subject& subject, Sheet& sheet);

Strength pairCompression(const Subject& subject, Sheet& sheet);
Strength pairSectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);
Strength pairLateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);

/// The step V_b,Rd: the shear across the gap at which each part, bent between battens, reaches its limit.
Strength battenShear(const Subject& subject, Sheet& sheet);

} // namespace tesoura::steel
