// Real bars and stirrups in a column's section (NBR 6118, 18.2.4 and 18.4).
#pragma once

#include "core/concrete/resultants.h"

#include <vector>

namespace tesoura::concrete {

/// From the cover to the line of the smeared steel: a stirrup and half a bar (Rodrigues, 2005, eq. 4.28).
inline constexpr double coverToSteel = 0.015;

/// The commercial sizes of NBR 7480, in metres.
inline constexpr std::array barDiameters{0.010, 0.0125, 0.016, 0.020, 0.025, 0.032};
inline constexpr std::array stirrupDiameters{0.005, 0.0063, 0.008, 0.010, 0.0125, 0.016};

constexpr double barArea(double diameter)
{
    return pi / 4 * diameter * diameter;
}

/// A straight leg across the section, hooked round the stirrup and a bar at each end.
struct CrossTie {
    Vec2 from;
    Vec2 to;
};

/// Coordinates are from the centroid.
struct Cage {
    double diameter = 0;
    std::vector<Vec2> bars;
    Contour barLine;
    double stirrupDiameter = 0;
    double stirrupSpacing = 0;
    std::vector<CrossTie> ties;
    double lap = 0; ///< With the bars of the lift above.

    [[nodiscard]] double area() const { return static_cast<double>(bars.size()) * barArea(diameter); }
    /// The axis of the stirrup.
    [[nodiscard]] Contour stirrupLine() const;
    /// Of one stirrup and its ties, hooks included.
    [[nodiscard]] double stirrupLength() const;
};

/// The thinnest that the bar allows: 5 mm, and a quarter of its diameter.
double leastStirrup(double barDiameter);

/// Every even spread of these bars that the spacing rules allow, from the fewest bars up, with a bar in each corner.
/// It stops at the first that has more than `mostArea`. Only the bars and the stirrup's diameter are filled in.
std::vector<Cage> barLayouts(const CrossSection& section, double cover, double diameter, double stirrupDiameter,
                             double mostArea);

/// The ties that keep the bars from buckling, and those that close the stirrups at re-entrant corners.
std::vector<CrossTie> crossTies(const Cage& cage);

/// As in "22 Ø16".
Text barsText(const Cage& cage);
/// As in "Ø5 at 19 cm + 4 ties".
Text stirrupsText(const Cage& cage);

} // namespace tesoura::concrete
