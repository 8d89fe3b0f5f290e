// The imperfect column as eight-node shells.
#pragma once

#include "core/solid/collapse/column.h"

#include <array>

namespace tesoura::collapse {

struct Shell {
    std::array<std::size_t, 8> nodes; ///< The corners in turn, then the middles of the sides that follow them.
    double thickness = 0;
    bool rigid = false; ///< Part of an end plate: the first and last rows, which reach the pins.
};

/// The origin is the centroid at one pin. z runs along the column, and y is the minor axis.
struct ShellMesh {
    std::vector<Vec3> perfect;
    std::vector<Vec3> nodes; ///< With the imperfections.
    std::vector<Shell> shells;
    std::array<std::vector<std::size_t>, 2> ends;
};

inline constexpr std::size_t mostShells = 20'000;

/// What is left between the rigid ends, which are at least four thicknesses long.
double flexibleLength(const Column& column);

/// `sign` is that of the bow along x, and of the other imperfections with it.
ShellMesh shellMesh(const Column& column, double sign);

/// The signs that the column's Sense asks for; one if its section makes no difference between them.
std::vector<double> signsOf(const Column& column);

} // namespace tesoura::collapse
