// The AISI specification of 1996 for cold-formed members (LRFD), as chapters 4 and 5 of Carvalho (1999) apply it.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel::aisi1996 {

extern const Rules rules;

} // namespace tesoura::steel::aisi1996
