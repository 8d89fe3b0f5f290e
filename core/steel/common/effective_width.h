// The effective section of any thin-walled shape, by Winter's formula. AISI 1996 and NBR 14762 share it.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel {

/// The step A_ef, under a uniform stress.
double effectiveArea(const Subject& subject, double stress, Sheet& sheet);

/// Which fibre is at the given stress.
enum class Fibre { Compressed, Farthest };

/// The step W_ef, to that fibre. The neutral axis is found by iteration.
double effectiveModulus(const Subject& subject, const Flexure& flexure, double stress, Fibre fibre, Sheet& sheet);

/// Why effective widths do not hold for this section, or null.
const char* effectiveWidthGap(const Subject& subject);

} // namespace tesoura::steel
