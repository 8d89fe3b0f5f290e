// The beam-column's equations, integrated along a piece of a cell as power series that converge to rounding:
//
//     V' = q,   M' = V + N v',   θ' = M / EI + κ,   v' = θ − M' / GAs      (Engesser's shear)
//
// With N constant they sum to Silva's (2022) sines or hyperbolic sines, and with N = 0 they end at the usual
// polynomials. Unlike the closed forms they lose no digits as μL nears 0, and they stay exact when N varies.
#pragma once

#include "core/frame/element/cells.h"

#include <algorithm>

namespace tesoura::frame {

/// The axial force that bends a bar: mean + spread · (what its axial loads add). Both are 0 in first order.
struct Axial {
    double mean = 0;
    double spread = 0;
};

/// One plane of one bar, with what acts on it.
struct BeamColumn {
    const Bar& bar;
    std::size_t plane;
    const BarLoads& loads;
    Axial axial;
    double ei;
};

/// A stretch of one cell, with ξ from 0 to 1 along it.
struct Piece {
    const Cell* cell = nullptr;
    double offset = 0; ///< From the start of the cell.
    double length = 0;
    bool opensCell = false; ///< The cell's point load acts at its start.
};

/// V is normal to the undeformed axis.
template <typename Number>
struct SectionState {
    Number v, rotation, moment, shear;
};

inline constexpr std::size_t mostTerms = 64;

/// The coefficients of 1, ξ and ξ².
inline std::array<double, 3> axialAlong(const Piece& piece, Axial axial)
{
    const Cell& cell = *piece.cell;
    const double x = piece.offset;
    return {axial.mean + axial.spread * (cell.axial - cell.q.x * x - cell.slope.x * x * x / 2),
            -axial.spread * (cell.q.x + cell.slope.x * x) * piece.length,
            -axial.spread * cell.slope.x * square(piece.length) / 2};
}

/// Calls `visit` for the pieces of the flexible zone that lie in one of its equal panels.
template <typename Visit>
void forEachPiece(const Bar& bar, std::span<const Cell> cells, int panel, int panels, Visit visit)
{
    const double step = bar.flexibleLength() / panels;
    const double from = bar.arms[0] + panel * step;
    const double to = panel + 1 == panels ? 2 * bar.length : bar.arms[0] + (panel + 1) * step;
    for (const Cell& cell : cells) {
        const bool opens = cell.start >= from;
        if (cell.zone == Zone::Flexible && cell.start < to && (opens || cell.start + cell.length > from)) {
            const double offset = opens ? 0 : from - cell.start;
            visit(Piece{&cell, offset, std::min(cell.length, to - cell.start) - offset, opens});
        }
    }
}

/// How many terms bring the series to rounding, from a series that bounds it. z is N h² / EI by powers of ξ, and r is
/// the same of N / GAs.
std::size_t termsNeeded(const std::array<double, 3>& z, double r1, double r2);

inline constexpr std::array<double, mostTerms> reciprocals = [] {
    std::array<double, mostTerms> values{};
    for (std::size_t k = 0; k < mostTerms; ++k) {
        values[k] = 1.0 / static_cast<double>(k + 1);
    }
    return values;
}();

/// Carries `state` to the piece's end. The loads count `loaded` times, so that a vector of numbers can carry several
/// solutions at once. `term` gets the coefficients of ξ⁰, ξ¹... in v, M and M'.
template <typename Number, typename Term>
void integrate(const BeamColumn& beam, const Piece& piece, const Number& loaded, SectionState<Number>& state, Term term)
{
    const Cell& cell = *piece.cell;
    if (piece.opensCell) {
        state.shear += loaded * across(cell.force, beam.plane);
        state.moment -= loaded * turning(cell.couple, beam.plane);
    }
    const double h = piece.length;
    const bool flexible = cell.zone == Zone::Flexible;
    const double bend = flexible ? h / beam.ei : 0;
    const double f = flexible ? beam.bar.flexure[beam.plane].shearFlexibility : 0;
    const auto [n0, n1, n2] = axialAlong(piece, beam.axial);
    const double softening = f == 0 ? 1 : 1 / (1 + f * n0);
    const double z = bend * h * softening;
    const std::size_t count = termsNeeded({z * n0, z * n1, z * n2}, f * n1 * softening, f * n2 * softening);

    const double slope = across(cell.slope, beam.plane);
    const std::array<double, 3> shearTerms{0, (across(cell.q, beam.plane) + slope * piece.offset) * h,
                                           slope * h * h / 2};
    const Number zero = loaded * 0.0;
    SectionState<Number> now = state;
    Number previous = zero; // The last two coefficients of v'.
    Number earlier = zero;
    for (std::size_t k = 0; k < count; ++k) {
        const Number known = now.shear + n1 * previous + n2 * earlier;
        earlier = previous;
        previous = (now.rotation - f * known) * softening;
        const Number gradient = known + n0 * previous;
        term(now.v, now.moment, gradient);
        now.rotation = now.moment * (bend * reciprocals[k]);
        if (k == 0 && flexible) {
            now.rotation += loaded * (h * beam.loads.actions.curvature[beam.plane]);
        }
        now.v = previous * (h * reciprocals[k]);
        now.moment = gradient * (h * reciprocals[k]);
        now.shear = loaded * (k < 2 ? shearTerms[k + 1] : 0.0);
        state.v += now.v;
        state.rotation += now.rotation;
        state.moment += now.moment;
        state.shear += now.shear;
    }
}

} // namespace tesoura::frame
