// Integrals over outlines and along centre lines, from which section properties are made.
#pragma once

#include "core/section/outline.h"

namespace tesoura {

/// Moments of area about the origin, up to the third order.
struct AreaMoments {
    double area = 0;
    Vec2 first;    ///< ∫x dA and ∫y dA
    double xx = 0; ///< ∫x² dA
    double yy = 0;
    double xy = 0;
    Vec2 third; ///< ∫x(x² + y²) dA and ∫y(x² + y²) dA

    void add(Vec2 point, double weight);
};

double signedArea(const Polygon& polygon);

/// About `origin`.
AreaMoments moments(const std::vector<Region>& regions, Vec2 origin);
AreaMoments moments(const CentreLine& line, Vec2 origin);

/// For bending that stresses the section in proportion to the distance along `direction`, a unit vector.
double plasticModulus(const std::vector<Region>& regions, Vec2 direction);

/// Vlasov's theory for open, branched and closed thin walls.
struct Warping {
    Vec2 shearCentre;
    double j = 0; ///< Of the walls, plus that of the closed cells.
    double cw = 0;
    std::vector<double> sectorial; ///< At each point, about the shear centre, with a mean of zero.
};

Warping warping(const CentreLine& line);

} // namespace tesoura
