// The loads along a bar, cut into cells within which they vary linearly.
#pragma once

#include "core/frame/element/bar.h"

#include <span>

namespace tesoura::frame {

enum class Zone : unsigned char { ArmI, Flexible, ArmJ };

/// In the bar's axes. A point load at the end of a zone has a cell of no length.
struct Cell {
    double start = 0;
    double length = 0;
    Zone zone = Zone::Flexible;
    Vec3 q;
    Vec3 slope; ///< Of q.
    Vec3 force; ///< At its start.
    Vec3 couple;
    double axial = 0; ///< How far the axial force just past its start is above the mean of the flexible zone.
    double torque = 0;

    [[nodiscard]] bool jumps() const { return force != Vec3{} || couple != Vec3{}; }
};

/// What acts on a bar besides its cells' transverse loads.
struct BarActions {
    std::array<double, 4> clamped{}; ///< The first four end forces, when the mean axial force and torque are zero.
    double stretch = 0;              ///< Free thermal elongation.
    std::array<double, 2> curvature{};
    std::array<double, 2> axialRange{}; ///< The least and the greatest departure from the mean axial force.
    std::array<bool, 2> bent{};         ///< Whether anything loads each plane.
};

struct BarLoads {
    std::span<const Cell> cells; ///< None for a truss bar.
    const BarActions& actions;
};

/// In the bar's axes.
struct LineLoad {
    double from = 0;
    double to = 0;
    Vec3 q1;
    Vec3 q2;
};

struct SpotLoad {
    double at = 0;
    Vec3 force;
    Vec3 couple;
};

/// Appends the bar's cells, and fills in what they add to its actions.
void appendCells(const Bar& bar, std::span<const LineLoad> lines, std::span<const SpotLoad> spots,
                 std::vector<Cell>& cells, BarActions& actions);

/// The component that bends a plane, of a force and of a couple.
constexpr double across(Vec3 force, std::size_t plane)
{
    return plane == 0 ? force.y : force.z;
}

constexpr double turning(Vec3 couple, std::size_t plane)
{
    return plane == 0 ? couple.z : -couple.y;
}

} // namespace tesoura::frame
