// A bar's end forces as a linear function of its end displacements, under a given axial force.
#pragma once

#include "core/frame/element/chain.h"

namespace tesoura::frame {

/// How the axial force acts on bending.
struct Theory {
    bool chordOnly = false; ///< Only through the turn of the chord, as in the P-Delta method.
    int taylorTerms = 0;
};

struct Element {
    double axial = 0; ///< Stiffnesses.
    double torsion = 0;
    std::array<double, 4> clamped{}; ///< The first four end forces when nothing moves.
    std::array<std::array<Row, 4>, 2> planes{};
    int buckled = 0;
};

/// What a slack member keeps of its axial stiffness, so that a frame whose braces are all slack still has a solution.
inline constexpr double slackStiffness = 1e-9;

Element formElement(const Bar& bar, const BarLoads& loads, Axial axial, Theory theory = {});

void setSlack(Element& element, const Bar& bar, const BarActions& actions, bool slack);

/// On the bar, from its nodes. The loads count `loaded` times.
inline EndValues endForces(const Element& element, const EndValues& moved, double loaded = 1)
{
    const double axial = element.axial * (moved[1] - moved[0]);
    const double torque = element.torsion * (moved[3] - moved[2]);
    EndValues forces{loaded * element.clamped[0] - axial, loaded * element.clamped[1] + axial,
                     loaded * element.clamped[2] - torque, loaded * element.clamped[3] + torque};
    for (std::size_t plane = 0; plane < 2; ++plane) {
        const double* const d = &moved[planeStart(plane)];
        for (std::size_t row = 0; row < 4; ++row) {
            const Row& k = element.planes[plane][row];
            forces[planeStart(plane) + row] = k[0] * (d[0] - d[2]) + k[1] * d[1] + k[3] * d[3] + loaded * k[4];
        }
    }
    return forces;
}

} // namespace tesoura::frame
