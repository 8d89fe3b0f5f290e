// A column's stirrups: their spacing, and their resistance to shear (NBR 6118, 17.4.2.2, 18.4.3 and 18.5).
#pragma once

#include "core/concrete/bars.h"

#include <span>

namespace tesoura::concrete {

/// A section is a wall if its longer side is over this many times its shorter one (14.4.2.4).
inline constexpr double wallAspect = 5;
/// A wall's stirrups are at least this share of the longitudinal steel of its face (18.5).
inline constexpr double wallStirrupShare = 0.25;

bool isWall(const CrossSection& section);

/// The largest shears along the section's x and y in one combination.
struct Shear {
    Vec2 force;
    bool tension = false; ///< The concrete's share is then left out.
    std::size_t combination = 0;
};

/// The widest spacing, in whole centimetres and not under 5, that the rules allow and the shears need.
double stirrupSpacing(const CrossSection& section, const Laws& laws, const Cage& cage, std::span<const Shear> shears,
                      Working& working);

/// By model I, with two legs and without the help of the axial force. The two directions interact as a circle.
double shearUtilisation(const CrossSection& section, const Laws& laws, const Cage& cage, const Shear& shear,
                        Working& working);

/// A quarter of the torque that cracks the section: below it, torsion is neglected.
double negligibleTorque(const CrossSection& section, const Laws& laws);

} // namespace tesoura::concrete
