// Parallel projections of a model onto a drawing. Drawing units are the model's metres.
#pragma once

#include "core/base/geometry.h"

namespace tesoura::drawing {

/// The default is the X-Y plane: a plane model as it is drawn, or the plan of a space model.
struct Projection {
    Vec3 right{1, 0, 0};
    Vec3 up{0, 1, 0};

    [[nodiscard]] constexpr Vec2 operator()(Vec3 point) const { return {dot(point, right), dot(point, up)}; }
    [[nodiscard]] constexpr Vec3 towardsViewer() const { return cross(right, up); }

    bool operator==(const Projection&) const = default;
};

/// A space model seen from `elevation` above the horizon. At azimuth 0 the viewer looks along +Y, with X to the right;
/// a larger one walks anticlockwise round the model.
inline Projection orbit(double azimuth, double elevation)
{
    const Vec3 right{std::cos(azimuth), std::sin(azimuth), 0};
    const Vec3 ahead{-right.y, right.x, 0};
    return {right, std::sin(elevation) * ahead + Vec3{0, 0, std::cos(elevation)}};
}

inline constexpr Projection planView{};
inline constexpr Projection frontView{{1, 0, 0}, {0, 0, 1}};
inline constexpr Projection sideView{{0, 1, 0}, {0, 0, 1}};

/// A little off the true isometric, in which the nodes of a regular grid hide one another.
inline Projection obliqueView()
{
    return orbit(radians(32), radians(24));
}

} // namespace tesoura::drawing
