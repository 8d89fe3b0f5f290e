// The ultimate forces of a section as a surface of two parameters, in coordinates that make every section look alike.
#pragma once

#include "core/concrete/resultants.h"

namespace tesoura::concrete {

/// A point of the surface.
struct UltimateState {
    double angle = 0; ///< Of the strain's gradient, once the section is stretched to equal radii of gyration.
    double stage = 0; ///< As ultimateStrain() takes it.
};

/// Forces are scaled to (moment along each principal axis / radius of gyration, axial force) / concrete's squash load.
/// The section must outlive it.
class FailureSurface {
public:
    explicit FailureSurface(const Reinforced& reinforced) : reinforced_(&reinforced) {}

    /// The forces are linear in the area of steel.
    struct Point {
        Vec3 concrete;
        Vec3 steel; ///< For a unit area.

        [[nodiscard]] Vec3 with(double area) const { return concrete + area * steel; }
    };

    [[nodiscard]] Vec3 scaled(const Load& load) const;
    [[nodiscard]] Load unscaled(Vec3 load) const;
    [[nodiscard]] StrainPlane strain(UltimateState state) const;
    [[nodiscard]] Point at(UltimateState state) const;

    /// The state at this angle that has this scaled axial force.
    [[nodiscard]] UltimateState level(double angle, double force, double area) const;

    struct Margin {
        double value = 0; ///< Positive inside the surface, and continuous.
        UltimateState state;
    };

    /// By brackets alone, so it always ends: slow, but the safeguard of Newton's method.
    [[nodiscard]] Margin margin(Vec3 load, double area) const;

private:
    const Reinforced* reinforced_;
};

/// A polyhedron inscribed in the surface, which tells in a few operations that a load is far from governing.
class InscribedSurface {
public:
    explicit InscribedSurface(const FailureSurface& surface);

    /// The scaled load's moment over the polyhedron's at the same axial force: under 1 inside, and never much below
    /// the true ratio.
    [[nodiscard]] double momentRatio(Vec3 load, double area) const;

private:
    static constexpr std::size_t meridianCount = 16;
    static constexpr std::size_t stageCount = 25;

    [[nodiscard]] Vec2 momentAt(std::size_t meridian, double force, double area) const;

    std::vector<FailureSurface::Point> points_;
};

} // namespace tesoura::concrete
