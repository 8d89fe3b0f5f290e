// The stiffness of one plane of a bar: short panels, end joints and rigid zones, condensed to the two nodes.
#pragma once

#include "core/frame/element/series.h"

namespace tesoura::frame {

/// A force or an inner displacement as a function of (v at i, θ at i, v at j, θ at j, 1).
using Row = std::array<double, 5>;
using PlaneValues = std::array<double, 4>;

constexpr double valueOf(const Row& row, const double* displacements)
{
    return row[0] * displacements[0] + row[1] * displacements[1] + row[2] * displacements[2] +
           row[3] * displacements[3] + row[4];
}

struct PlaneStiffness {
    std::array<Row, 4> forces{};
    int buckled = 0; ///< How many buckling loads it has passed with its nodes held: Wittrick and Williams's J0.
};

/// Counts as the J0 of a bar past its shear buckling load, below which there are infinitely many.
inline constexpr int countless = 1000;

/// How many panels keep μh under 3: the series then lose no digits, and no panel can buckle by itself.
struct Panelling {
    int count = 1;
    double ei = 0; ///< Raised for a taut string that would need thousands, whose bending no longer matters.
    bool shearBuckled = false;
};

Panelling panelling(const Bar& bar, std::size_t plane, const BarActions& actions, Axial axial);

/// With `taylorTerms`, Silva's (2022) series in the mean axial force stands for the exact stiffness.
PlaneStiffness planeStiffness(const Bar& bar, std::size_t plane, const BarLoads& loads, Axial axial,
                              int taylorTerms = 0);

/// Fills `starts` with the state at the start of each panel, and returns the forces at the nodes.
PlaneValues panelStarts(const BeamColumn& beam, int panels, const PlaneValues& displacements,
                        std::vector<SectionState<double>>& starts);

} // namespace tesoura::frame
