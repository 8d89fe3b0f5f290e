// NBR 14762:2010, for cold-formed steel, by effective widths, effective section or direct strength.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel::nbr14762 {

extern const Rules rules;

inline constexpr double gammaYield = 1.1;

Strength sectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);
Strength lateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);

} // namespace tesoura::steel::nbr14762
