// The forms of designation that spell out dimensions. One table serves both reading and writing.
#pragma once

#include "core/section/profile.h"

#include <span>
#include <string_view>

namespace tesoura {

struct Family {
    std::string_view prefix;
    Shape shape;
    /// One letter for each number: d depth, b width, s both, t thickness, l lip, r radius, f flange thickness, and
    /// B and F for the bottom flange.
    std::string_view dimensions;
    std::string_view suffix;
};

/// A profile is written in the first form that holds all its dimensions.
std::span<const Family> families();

/// Not validated.
Profile profileOf(const Family& family, std::span<const double> millimetres);

/// In metres.
double dimensionOf(const Profile& profile, char letter);

/// The prefix of a pair of the family `single`, as "2" + "U", or "LL".
struct PairFamily {
    std::string_view prefix;
    std::string_view single;
    Arrangement arrangement;
};

std::span<const PairFamily> pairFamilies();

} // namespace tesoura
