// The true boundary of a profile, for drawings, solids and concrete.
#pragma once

#include "core/section/profile.h"

#include <vector>

namespace tesoura {

using Polygon = std::vector<Vec2>;

/// One connected piece of material. The boundary runs anticlockwise, and the holes clockwise.
struct Region {
    Polygon boundary;
    std::vector<Polygon> holes;
};

/// In the section's coordinates, in which SectionProperties gives the centroid. A pair has two regions, and a generic
/// section none. Curves are chords, `chordsPerRightAngle` to a quarter turn.
std::vector<Region> outline(const Profile& profile, int chordsPerRightAngle = 6);

} // namespace tesoura
