// What a member does in a generated structure, which gives its group and the profile that it starts with.
#pragma once

#include "core/base/text.h"
#include "core/generate/parameter.h"
#include "core/model/structure.h"

namespace tesoura::generate {

enum class Role {
    TopChord,
    BottomChord,
    OuterDiagonal,
    InnerDiagonal,
    SubBar,
    Vertical,
    EndPost, ///< In the top chord's group, as the thesis has it: the chord is bent down to the support.
    TieRod,
    TieStrut,
    Hanger,
    Rafter,
    Column,
    InnerColumn,
    ColumnChord,
    Lacing,
    Purlin,
    StrutPurlin,
    EavesStrut,
    ColumnStrut,
    Girt,
    GableGirt,
    GablePost,
    SagRod,
    SagStrut,
    FlyBrace,
    RoofBrace,
    WallBrace,
};
inline constexpr std::size_t roleCount = static_cast<std::size_t>(Role::WallBrace) + 1;

/// The name of its group.
Text titleOf(Role role);

/// A generated group's name, from any language into the current one. Any other name stays as it is.
std::string groupNameNow(const std::string& name);

enum class Family { ColdFormed, Angles, Tubes };

/// Rough measures of a structure, from which its first profiles are guessed.
struct Proportions {
    Family family = Family::ColdFormed;
    double chordForce = 0;
    double columnChordForce = 0;
    double span = 0;
    double depth = 0; ///< Of the truss.
    double bay = 0;
    double columnHeight = 0;
    double height = 0; ///< To the top of the roof.
    bool portal = false;
};

Profile startingProfile(Role role, const Proportions& proportions);

/// A channel chord may not be sized narrower than it starts, or its web bars would not fit between its flanges.
std::vector<std::string> sizingSeries(const Profile& starting);

/// n of span / n, where the role has a limit of its own (NBR 8800, table C.1).
std::optional<double> deflectionLimit(Role role);

bool isRod(Role role);

/// Rods are threaded, and angles are welded by one leg.
Connection usualConnection(const Profile& profile);

Parameter familyParameter();
Family familyOf(const Values& values);

/// --rolled-steel, for I sections, and --light-steel, for the rest.
Parameter rolledSteelParameter();
Parameter lightSteelParameter();
Material steelFor(const Profile& profile, const Values& values);

} // namespace tesoura::generate
