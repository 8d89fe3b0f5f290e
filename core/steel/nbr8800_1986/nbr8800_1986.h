// NBR 8800:1986, for rolled and welded steel, as chapter 4 of Carvalho (1999) applies it.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel::nbr8800_1986 {

extern const Rules rules;

inline constexpr double phi = 0.9;

Strength tension(const Subject& subject, Sheet& sheet);
Strength sectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);
Strength lateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);

} // namespace tesoura::steel::nbr8800_1986
