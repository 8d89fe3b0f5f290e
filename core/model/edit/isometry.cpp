#include "core/model/edit/isometry.h"

#include "core/base/error.h"

#include <algorithm>

namespace tesoura::edit {
namespace {

/// Makes quarter turns exact.
Vec3 snapped(Vec3 vector)
{
    const auto snap = [](double value) {
        return std::abs(value - std::round(value)) < 1e-14 ? std::round(value) + 0.0 : value;
    };
    return {snap(vector.x), snap(vector.y), snap(vector.z)};
}

template <typename Map>
Isometry about(Vec3 fixed, Map map)
{
    const Axes global;
    const Axes images{snapped(map(global.x)), snapped(map(global.y)), snapped(map(global.z))};
    return {images, fixed - images.toGlobal(fixed)};
}

Vec3 direction(Vec3 vector)
{
    if (!(norm(vector) > 0)) {
        throw Error(msg("Two different points are needed to give the axis"));
    }
    return unit(vector);
}

} // namespace

Isometry translation(Vec3 by)
{
    return {{}, by};
}

Isometry rotation(Vec3 centre, Vec3 axis, double angle)
{
    const Vec3 k = direction(axis);
    return about(centre, [&](Vec3 v) {
        return std::cos(angle) * v + std::sin(angle) * cross(k, v) + (1 - std::cos(angle)) * dot(k, v) * k;
    });
}

Isometry reflection(Vec3 point, Vec3 normal)
{
    const Vec3 n = direction(normal);
    return about(point, [&](Vec3 v) { return v - 2 * dot(n, v) * n; });
}

Axes axesOfRotation(Vec3 rotationVector)
{
    return rotationVector == Vec3{} ? Axes{} : rotation({}, rotationVector, norm(rotationVector)).images;
}

Vec3 rotationOfAxes(const Axes& a)
{
    const Vec3 sine = Vec3{a.y.z - a.z.y, a.z.x - a.x.z, a.x.y - a.y.x} / 2;
    const double cosine = (a.x.x + a.y.y + a.z.z - 1) / 2;
    if (norm(sine) > 1e-9) {
        return std::atan2(norm(sine), cosine) * unit(sine);
    }
    // A half turn leaves its axis as the sum of any vector and its image.
    const Axes global;
    const Vec3 axis =
        std::ranges::max({a.x + global.x, a.y + global.y, a.z + global.z}, {}, [](Vec3 sum) { return norm(sum); });
    return cosine > 0 ? Vec3{} : pi * unit(axis);
}

} // namespace tesoura::edit
