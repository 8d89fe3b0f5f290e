// The geometric properties of a profile, in SI units.
#pragma once

#include "core/section/profile.h"

namespace tesoura {

enum class Symmetry { None, Point, AboutX, AboutY, Diagonal, Double };

/// Distances from the centroid to the outermost material, all positive.
struct Fibres {
    double left = 0;
    double right = 0;
    double bottom = 0;
    double top = 0;
};

struct SectionProperties {
    double area = 0;
    Vec2 centroid;
    double ix = 0; ///< ∫y² dA, about the centroid.
    double iy = 0;
    double ixy = 0; ///< ∫xy dA
    double i1 = 0;  ///< The larger principal inertia.
    double i2 = 0;
    double j = 0;
    double cw = 0;
    Vec2 shearCentre; ///< In the same coordinates as the centroid.
    Fibres fibres;
    double zx = 0; ///< Plastic moduli.
    double zy = 0;
    double shearAreaY = 0; ///< For shear deformation along y.
    double shearAreaX = 0;
    double perimeter = 0; ///< Of the outside, to paint or to form.
    Symmetry symmetry = Symmetry::None;

    /// The axes that buckling lengths refer to. They are x and y themselves where Ixy is zero; otherwise x is the
    /// major principal axis.
    struct Principal {
        double angle = 0; ///< From the section's x to this one, anticlockwise.
        double ix = 0;
        double iy = 0;
        Vec2 shearCentre; ///< From the centroid, along these axes: (x0, y0).
        Fibres fibres;
        double betaX = 0; ///< Monosymmetry: ∫y(x² + y²) dA / Ix − 2 y0.
        double betaY = 0; ///< ∫x(x² + y²) dA / Iy − 2 x0.
    } principal;

    /// The smaller elastic moduli about x and y.
    [[nodiscard]] double wx() const;
    [[nodiscard]] double wy() const;
    /// r0², about the shear centre.
    [[nodiscard]] double polarRadiusSquared() const;
};

/// Cold-formed shapes are taken on their centre line with true bends, as in NBR 6355; others on their outline.
/// It takes tens of microseconds: compute it once for a section, not for each member.
SectionProperties sectionProperties(const Profile& profile);

} // namespace tesoura
