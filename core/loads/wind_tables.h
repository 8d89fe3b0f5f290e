// The coefficient tables of NBR 6123, read with the interpolations that it allows. Pitches are in degrees, and a value
// beyond a table's edge is that of the edge.
#pragma once

#include "core/loads/wind_zones.h"

#include <array>

namespace tesoura::loads {

/// For a plan of long side a and short side b: A and B are the long walls, C and D the short ones.
struct WallCoefficients {
    double a1, a2, a3, c, d; ///< Wind along a.
    double a, b, c1, c2;     ///< Wind along b.
    double local;
};
WallCoefficients wallCoefficients(double heightRatio, double planRatio);

struct DuoPitchCoefficients {
    double ef, gh, eg, fh;
    LocalSuction local;
};
DuoPitchCoefficients duoPitchCoefficients(double heightRatio, double pitch);

/// H is the high half of the roof and L the low one.
struct MonoPitchCoefficients {
    double highFromHigh, lowFromHigh, highFromLow, lowFromLow;
    double highFromHigh45, lowFromHigh45, highFromLow45, lowFromLow45;
    double first, second; ///< Wind along the building.
};
MonoPitchCoefficients monoPitchCoefficients(double pitch);

/// Slopes a, b, c, d, m, n, x and z of equal duo-pitch spans.
std::array<double, 8> multiSpanCoefficients(double pitch);

/// The six equal parts of the arc, from windward.
std::array<double, 6> vaultCoefficients(double riseRatio, double heightRatio);

/// The far half of a wall or roof under wind along it, from the zone before it.
double farCoefficient(double before, double planRatio);

} // namespace tesoura::loads
