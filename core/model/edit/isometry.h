// Moves, turns and reflections of space.
#pragma once

#include "core/base/geometry.h"

namespace tesoura::edit {

struct Isometry {
    Axes images; ///< Of the global axes; left-handed for a reflection.
    Vec3 shift;

    [[nodiscard]] Vec3 ofVector(Vec3 vector) const { return images.toGlobal(vector); }
    [[nodiscard]] Vec3 ofPoint(Vec3 point) const { return ofVector(point) + shift; }
    /// Of a moment or a rotation, whose sense a mirror reverses.
    [[nodiscard]] Vec3 ofAxial(Vec3 vector) const { return mirrors() ? -ofVector(vector) : ofVector(vector); }
    [[nodiscard]] bool mirrors() const { return dot(cross(images.x, images.y), images.z) < 0; }
};

Isometry translation(Vec3 by);
/// Right-handed about `axis`, which is (0, 0, 1) in a plane model.
Isometry rotation(Vec3 centre, Vec3 axis, double angle);
/// In the plane through `point` with this normal. In a plane model the normal has no z.
Isometry reflection(Vec3 point, Vec3 normal);

/// The global axes turned by a rotation vector, and back.
Axes axesOfRotation(Vec3 rotationVector);
Vec3 rotationOfAxes(const Axes& axes);

} // namespace tesoura::edit
