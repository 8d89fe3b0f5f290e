// A member as the analysis sees it, and the twelve values at its ends.
#pragma once

#include "core/model/structure.h"

#include <limits>

namespace tesoura::frame {

inline constexpr double rigidJoint = std::numeric_limits<double>::infinity();

/// One of a bar's two planes of bending.
struct Flexure {
    double ei = 0;
    double shearFlexibility = 0;                          ///< 1 / (G As), or 0.
    std::array<double, 2> joints{rigidJoint, rigidJoint}; ///< N·m/rad at the faces of the rigid zones; 0 is a hinge.
};

struct Bar {
    std::array<std::size_t, 2> nodes{};
    Axes axes;           ///< It bends in x-y and in x-z independently, so y and z need not be the section's.
    Vec2 sectionY{1, 0}; ///< The section's y, along these y and z.
    double length = 0;
    std::array<double, 2> arms{}; ///< Rigid zones.
    double ea = 0;
    double gj = 0;
    std::size_t planes = 0; ///< 0 for a truss bar, 1 in a plane model.
    std::array<Flexure, 2> flexure;
    std::size_t firstAxis = 0; ///< The principal axis that the first plane bends about: 0 for x, 1 for y.
    double weight = 0;         ///< N/m
    double expansion = 0;
    bool tensionOnly = false;

    [[nodiscard]] double flexibleLength() const { return length - arms[0] - arms[1]; }
    [[nodiscard]] double axialStiffness() const { return ea / flexibleLength(); }
};

/// Displacements or forces at the ends, in the bar's axes: along it at i and j, twist at i and j, and then for each
/// plane the deflection and the slope at i and at j.
using EndValues = std::array<double, 12>;

constexpr std::size_t planeStart(std::size_t plane)
{
    return 4 + 4 * plane;
}

constexpr Vec3 translationOf(const Vec6& values)
{
    return {values[Ux], values[Uy], values[Uz]};
}

constexpr Vec3 rotationOf(const Vec6& values)
{
    return {values[Rx], values[Ry], values[Rz]};
}

constexpr Vec6 sixOf(Vec3 translation, Vec3 rotation)
{
    return {translation.x, translation.y, translation.z, rotation.x, rotation.y, rotation.z};
}

constexpr void addTo(Vec6& sum, const Vec6& values, double factor = 1)
{
    for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
        sum[freedom] += factor * values[freedom];
    }
}

constexpr double inner(const Vec6& a, const Vec6& b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
}

constexpr EndValues endValues(const Bar& bar, const Vec6& atI, const Vec6& atJ)
{
    const Vec3 ui = bar.axes.toLocal(translationOf(atI));
    const Vec3 ri = bar.axes.toLocal(rotationOf(atI));
    const Vec3 uj = bar.axes.toLocal(translationOf(atJ));
    const Vec3 rj = bar.axes.toLocal(rotationOf(atJ));
    return {ui.x, uj.x, ri.x, rj.x, ui.y, ri.z, uj.y, rj.z, ui.z, -ri.y, uj.z, -rj.y};
}

/// The values at one end, in global axes.
constexpr Vec6 atNode(const Bar& bar, const EndValues& values, std::size_t end)
{
    return sixOf(bar.axes.toGlobal({values[end], values[4 + 2 * end], values[8 + 2 * end]}),
                 bar.axes.toGlobal({values[2 + end], -values[9 + 2 * end], values[5 + 2 * end]}));
}

} // namespace tesoura::frame
