// Shapes that the finite strip tests share, in millimetres.
#pragma once

#include "core/base/units.h"
#include "core/strip/signature.h"

namespace tesoura::test {

inline Profile chainMm(std::vector<Vec2> points, double thickness, double radius = 0, bool closed = false)
{
    for (Vec2& point : points) {
        point = point * si::mm;
    }
    return drawnProfile(std::move(points), thickness * si::mm, radius * si::mm, closed);
}

inline Profile lippedChannel(double web, double flange, double lip, double thickness, double radius = 0)
{
    return chainMm({{flange, lip}, {flange, 0}, {0, 0}, {0, web}, {flange, web}, {flange, web - lip}}, thickness,
                   radius);
}

/// In MPa, at a half-wavelength in mm.
inline double stressAt(const Profile& profile, double length, const strip::Loading& loading = strip::compression)
{
    return strip::signature(profile, {}, loading, {{length * si::mm}, 0, true}).curve.at(0).stress / si::MPa;
}

/// π²E / (12 (1 − ν²) (b/t)²) in MPa, for E = 200 GPa and ν = 0.3.
inline double plateStress(double width, double thickness)
{
    return square(pi) * 200e3 / (12 * 0.91 * square(width / thickness));
}

} // namespace tesoura::test
