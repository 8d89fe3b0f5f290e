#include "core/frame/element/cells.h"

#include <algorithm>

namespace tesoura::frame {
namespace {

constexpr double sameSpot = 1e-9; // Of the length: rounding must not leave slivers.

/// Cuts one zone wherever a load begins, ends or stands.
void cutZone(Zone zone, double from, double to, double tolerance, std::span<const LineLoad> lines,
             std::span<const SpotLoad> spots, std::vector<Cell>& cells)
{
    for (double start = from; start < to;) {
        double end = to;
        const auto stopAt = [&](double at) { end = at > start + tolerance && at < end - tolerance ? at : end; };
        for (const LineLoad& line : lines) {
            stopAt(line.from);
            stopAt(line.to);
        }
        for (const SpotLoad& spot : spots) {
            stopAt(spot.at);
        }
        Cell& cell = cells.emplace_back(Cell{.start = start, .length = end - start, .zone = zone});
        for (const LineLoad& line : lines) {
            if (const double middle = (start + end) / 2; line.from < middle && middle < line.to) {
                const Vec3 slope = (line.q2 - line.q1) * (1 / (line.to - line.from));
                cell.q += line.q1 + slope * (start - line.from);
                cell.slope += slope;
            }
        }
        start = end;
    }
    // A load on the face of a rigid zone belongs to the flexible zone, at either end.
    const auto standsAtEnd = [&](const SpotLoad& spot) { return std::abs(spot.at - to) <= 2 * tolerance; };
    if (zone != Zone::ArmI && from < to && std::ranges::any_of(spots, standsAtEnd)) {
        cells.push_back({.start = to, .zone = zone});
    }
}

void placeSpots(std::span<Cell> cells, std::span<const SpotLoad> spots)
{
    for (const SpotLoad& spot : spots) {
        Cell& nearest =
            *std::ranges::min_element(cells, {}, [&](const Cell& cell) { return std::abs(cell.start - spot.at); });
        nearest.force += spot.force;
        nearest.couple += spot.couple;
    }
}

/// The axial force and the torque follow by statics from their means, which alone depend on the displacements.
void spreadAlong(const Bar& bar, std::span<Cell> cells, BarActions& actions)
{
    double axial = 0;
    double torque = 0;
    double meanAxial = 0;
    double meanTorque = 0;
    for (Cell& cell : cells) {
        cell.axial = axial -= cell.force.x;
        cell.torque = torque -= cell.couple.x;
        const double h = cell.length;
        if (cell.zone == Zone::Flexible) {
            const double share = h / bar.flexibleLength();
            meanAxial += share * (axial - cell.q.x * h / 2 - cell.slope.x * h * h / 6);
            meanTorque += share * torque;
        }
        axial -= cell.q.x * h + cell.slope.x * h * h / 2;
    }
    actions.clamped = {meanAxial, axial - meanAxial, meanTorque, torque - meanTorque};
    for (Cell& cell : cells) {
        cell.axial -= meanAxial;
        cell.torque -= meanTorque;
        const double turn = cell.slope.x == 0 ? 0 : std::clamp(-cell.q.x / cell.slope.x, 0.0, cell.length);
        for (const double x : {0.0, turn, cell.length}) {
            if (const double value = cell.axial - cell.q.x * x - cell.slope.x * x * x / 2; cell.length > 0) {
                actions.axialRange = {std::min(actions.axialRange[0], value), std::max(actions.axialRange[1], value)};
            }
        }
    }
}

} // namespace

void appendCells(const Bar& bar, std::span<const LineLoad> lines, std::span<const SpotLoad> spots,
                 std::vector<Cell>& cells, BarActions& actions)
{
    const std::size_t first = cells.size();
    const double tolerance = sameSpot * bar.length;
    const double face = bar.length - bar.arms[1];
    cutZone(Zone::ArmI, 0, bar.arms[0], tolerance, lines, spots, cells);
    cutZone(Zone::Flexible, bar.arms[0], face, tolerance, lines, spots, cells);
    cutZone(Zone::ArmJ, face, bar.length, tolerance, lines, spots, cells);
    const std::span<Cell> own(cells.data() + first, cells.size() - first);
    placeSpots(own, spots);
    if (!lines.empty() || !spots.empty()) {
        spreadAlong(bar, own, actions);
    }
    for (std::size_t plane = 0; plane < bar.planes; ++plane) {
        actions.bent[plane] = actions.curvature[plane] != 0 || std::ranges::any_of(own, [&](const Cell& cell) {
                                  return across(cell.q, plane) != 0 || across(cell.slope, plane) != 0 ||
                                         across(cell.force, plane) != 0 || turning(cell.couple, plane) != 0;
                              });
    }
}

} // namespace tesoura::frame
