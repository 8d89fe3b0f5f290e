// The forces that a plane of strain gives in a reinforced section, integrated along its outline by Green's theorem
// (Werner, 1974; Rodrigues, 2005, section 4.1).
#pragma once

#include "core/concrete/cross_section.h"
#include "core/concrete/materials.h"

namespace tesoura::concrete {

/// About the gross centroid. Compression is positive; mx compresses the +y side, and my the +x side.
struct Load {
    double n = 0;
    double mx = 0;
    double my = 0;

    /// The moments as a vector that points to the compressed side.
    [[nodiscard]] Vec2 moment() const { return {my, mx}; }
};

inline Load loadOf(double n, Vec2 moment)
{
    return {n, moment.y, moment.x};
}

/// A section with its steel placed but not yet measured. The concrete is the gross area.
struct Reinforced {
    CrossSection section;
    Laws laws;
    Contour steelLine;      ///< The steel is smeared evenly along it, unless there are bars.
    std::vector<Vec2> bars; ///< All of one size.

    /// The largest coordinate of any steel along a unit vector.
    [[nodiscard]] double steelReach(Vec2 direction) const;
};

/// Shortening is positive.
struct StrainPlane {
    Vec2 direction{0, 1}; ///< Towards the most compressed fibre.
    double atCentroid = 0;
    double curvature = 0;

    [[nodiscard]] double at(double height) const { return atCentroid + curvature * height; }
};

/// The last of the stages by which ultimateStrain() counts the strain domains.
inline constexpr double lastStage = 3;

/// The ultimate states of 17.2.2 in order. From stage 0 (pure tension) to 1 the plane turns about the steel at 10 ‰;
/// to 2, about the crushed face, until the neutral axis leaves the section; to 3 (pure compression), about the point
/// at εc2.
StrainPlane ultimateStrain(const Reinforced& reinforced, Vec2 direction, double stage);

/// The standard's name for the domain: "1" to "5", or "4a".
std::string_view domainOf(const Reinforced& reinforced, const StrainPlane& strain);

Load concreteResultant(const Reinforced& reinforced, const StrainPlane& strain);

/// For a unit area of steel.
Load steelResultant(const Reinforced& reinforced, const StrainPlane& strain);

} // namespace tesoura::concrete
