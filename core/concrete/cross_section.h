// The geometry of a concrete section, about its centroid, and the lines that its steel follows.
#pragma once

#include "core/section/outline.h"

#include <array>
#include <optional>

namespace tesoura::concrete {

/// A closed line: an anticlockwise polygon or, with no corners, a circle about the origin.
struct Contour {
    Polygon corners;
    double radius = 0;

    [[nodiscard]] bool round() const { return corners.empty(); }
    [[nodiscard]] double length() const;
    /// The largest coordinate along a unit vector.
    [[nodiscard]] double reach(Vec2 direction) const;
    [[nodiscard]] double extent(Vec2 direction) const { return reach(direction) + reach(-direction); }
    /// Whether the inside angle at this corner is over 180°.
    [[nodiscard]] bool reentrant(std::size_t corner) const;
    /// How far a ray runs before it leaves the inside, from a point inside or on the line.
    [[nodiscard]] double exitDistance(Vec2 from, Vec2 direction) const;
};

struct CrossSection {
    Shape shape = Shape::ConcreteRectangle;
    Contour outline;
    double area = 0;
    std::array<Vec2, 2> axes;      ///< The principal axes nearest to x and to y.
    std::array<double, 2> radii{}; ///< Of gyration, for deflection along each of `axes`.
    double leastSide = 0;          ///< The thinnest part.
    double greatestSide = 0;

    /// Whether the signs of the moments make no difference.
    [[nodiscard]] bool doublySymmetric() const
    {
        return shape == Shape::ConcreteRectangle || shape == Shape::ConcreteCircle;
    }
};

/// The profile must be a valid concrete one.
CrossSection crossSection(const Profile& profile);

/// The line at a constant distance inside, with sharp corners. Absent if some part is too thin for it.
std::optional<Contour> inset(const Contour& contour, double distance);

} // namespace tesoura::concrete
