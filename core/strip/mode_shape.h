// The buckled shape of a cross-section at one half-wavelength.
#pragma once

#include "core/section/profile.h"
#include "core/strip/loading.h"

#include <vector>

namespace tesoura::strip {

/// Amplitudes. Along a half-wave of length L, `across` and `rotation` vary as sin(πz/L) and `along` as cos(πz/L).
struct NodeMotion {
    Vec2 across;
    double along = 0;
    double rotation = 0; ///< Anticlockwise.
};

/// Scaled so that the largest displacement in the section's plane is 1.
struct ModeShape {
    CentreLine mesh; ///< In the section's coordinates; each wall is a strip. Of a pair, the part that buckles.
    std::vector<NodeMotion> motions; ///< For each point of the mesh.
    std::vector<double> stresses;    ///< For each point, at buckling; compression is positive.
    double length = 0;
    double stress = 0;
};

/// The lowest mode. Throws an Error as signature() does, or if nothing buckles at this length.
ModeShape modeShape(const Profile& profile, const Elastic& elastic, const Loading& loading, double length);

/// The displacement in the section's plane at a fraction of a strip's width, by the strip's own cubic.
Vec2 displacementIn(const ModeShape& shape, std::size_t strip, double fraction);

/// The same at the point of the mesh that is nearest to `point`.
Vec2 displacementNear(const ModeShape& shape, Vec2 point);

} // namespace tesoura::strip
