#include "core/concrete/bars.h"

#include "core/base/units.h"

#include <algorithm>
#include <limits>

namespace tesoura::concrete {
namespace {

/// 1.2 times the largest stone of the usual 19 mm aggregate (18.4.2.2).
constexpr double aggregateGap = 0.023;

/// The part of the bars' line from one corner to the next. Slight bends, as of a curve, are not corners.
struct Side {
    Polygon points;
    double length = 0;
    int gaps = 1;

    [[nodiscard]] double spacing() const { return length / gaps; }
};

std::vector<Side> sidesOf(const Polygon& corners)
{
    const std::size_t count = corners.size();
    const auto sharp = [&](std::size_t index) {
        const Vec2 corner = corners[index % count];
        return dot(unit(corner - corners[(index + count - 1) % count]), unit(corners[(index + 1) % count] - corner)) <
               std::cos(radians(25));
    };
    std::size_t first = 0;
    while (first < count && !sharp(first)) {
        ++first;
    }
    std::vector<Side> sides;
    for (std::size_t index = first; index < first + count; ++index) {
        if (sides.empty() || sharp(index)) {
            sides.push_back({.points = {corners[index % count]}});
        }
        sides.back().points.push_back(corners[(index + 1) % count]);
        sides.back().length += norm(corners[(index + 1) % count] - corners[index % count]);
    }
    return sides;
}

Vec2 pointAlong(const Side& side, double distance)
{
    std::size_t index = 0;
    while (index + 2 < side.points.size() && distance > norm(side.points[index + 1] - side.points[index])) {
        distance -= norm(side.points[index + 1] - side.points[index]);
        ++index;
    }
    return side.points[index] + distance * unit(side.points[index + 1] - side.points[index]);
}

std::vector<Vec2> barsOn(const Contour& line, const std::vector<Side>& sides)
{
    std::vector<Vec2> bars;
    for (const Side& side : sides) {
        for (int gap = 0; gap < side.gaps; ++gap) {
            bars.push_back(line.round() ? rotated({line.radius, 0}, 2 * pi * gap / side.gaps)
                                        : pointAlong(side, side.spacing() * gap));
        }
    }
    return bars;
}

double closestNeighbours(const std::vector<Vec2>& bars)
{
    double least = norm(bars.front() - bars.back());
    for (std::size_t index = 1; index < bars.size(); ++index) {
        least = std::min(least, norm(bars[index] - bars[index - 1]));
    }
    return least;
}

/// The distances along a straight side at which it has bars, from 0 to its length.
std::vector<double> barsAlong(const Cage& cage, Vec2 start, Vec2 end)
{
    std::vector<double> distances;
    const Vec2 direction = unit(end - start);
    for (const Vec2 bar : cage.bars) {
        const double along = dot(bar - start, direction);
        if (std::abs(cross(bar - start, direction)) < 1e-7 && along > -1e-7 && along < norm(end - start) + 1e-7) {
            distances.push_back(along);
        }
    }
    std::ranges::sort(distances);
    return distances;
}

/// A corner or a tie holds its own bar and two more on each side, if they are within 20 stirrup diameters.
void tieSide(const Cage& cage, Vec2 start, Vec2 end, std::vector<CrossTie>& ties)
{
    const Vec2 direction = unit(end - start);
    const std::vector<double> bars = barsAlong(cage, start, end);
    // Measured from the stirrup's bend, which lies beyond the bar in it.
    const double reach = 20 * cage.stirrupDiameter - (cage.diameter + cage.stirrupDiameter) / 2;
    std::vector<double> held{0, norm(end - start)};
    for (const CrossTie& tie : ties) {
        for (const Vec2 tip : {tie.from, tie.to}) {
            if (std::abs(cross(tip - start, direction)) < 1e-7) {
                held.push_back(dot(tip - start, direction));
            }
        }
    }
    const auto holds = [&](double anchor, double bar) {
        return std::abs(bar - anchor) <= reach &&
               std::ranges::count_if(bars, [&](double other) { return (other - anchor) * (other - bar) < -1e-9; }) < 2;
    };
    for (std::size_t index = 0; index < bars.size(); ++index) {
        if (std::ranges::any_of(held, [&](double anchor) { return holds(anchor, bars[index]); })) {
            continue;
        }
        std::size_t tied = index;
        while (tied + 2 < bars.size() && bars[tied + 1] < norm(end - start) - reach &&
               holds(bars[tied + 1], bars[index])) {
            ++tied;
        }
        held.push_back(bars[tied]);
        const Vec2 from = start + bars[tied] * direction;
        const Vec2 inward = perpendicular(direction);
        ties.push_back({from, from + cage.barLine.exitDistance(from, inward) * inward});
    }
}

} // namespace

Contour Cage::stirrupLine() const
{
    const double outward = (diameter + stirrupDiameter) / 2;
    return inset(barLine, -outward).value_or(barLine);
}

double Cage::stirrupLength() const
{
    const double hooks = 2 * std::max(0.05, 5 * stirrupDiameter);
    double length = stirrupLine().length() + hooks;
    for (const CrossTie& tie : ties) {
        length += norm(tie.to - tie.from) + diameter + stirrupDiameter + hooks;
    }
    return length;
}

double leastStirrup(double barDiameter)
{
    return *std::ranges::find_if(stirrupDiameters, [&](double size) { return size >= barDiameter / 4 - 1e-4; });
}

std::vector<Cage> barLayouts(const CrossSection& section, double cover, double diameter, double stirrupDiameter,
                             double mostArea)
{
    std::vector<Cage> layouts;
    const std::optional<Contour> line = inset(section.outline, cover + stirrupDiameter + diameter / 2);
    if (!line || diameter > section.leastSide / 8 + 1e-9) {
        return layouts;
    }
    std::vector<Side> sides = line->round() ? std::vector{Side{.length = line->length()}} : sidesOf(line->corners);
    const bool ring = sides.size() == 1;
    sides.front().gaps = ring ? 6 : 1;
    const double widestAllowed = std::min(2 * section.leastSide, 0.4) + 1e-9;
    while (layouts.empty() || layouts.back().area() <= mostArea) {
        const double widest = std::ranges::max_element(sides, {}, &Side::spacing)->spacing();
        if (widest <= widestAllowed) {
            Cage cage{diameter, barsOn(*line, sides), *line, stirrupDiameter};
            if (closestNeighbours(cage.bars) < diameter + std::max(diameter, aggregateGap)) {
                break;
            }
            layouts.push_back(std::move(cage));
        }
        // Equal sides gain a bar together, which keeps the section's symmetry.
        for (Side& side : sides) {
            side.gaps += side.spacing() > widest * (1 - 1e-9) ? (ring ? 2 : 1) : 0;
        }
    }
    return layouts;
}

std::vector<CrossTie> crossTies(const Cage& cage)
{
    std::vector<CrossTie> ties;
    const Polygon& corners = cage.barLine.corners;
    const std::size_t count = corners.size();
    for (std::size_t index = 0; index < count; ++index) {
        // A stirrup bent round a re-entrant corner would burst the cover: each side runs on to the far face.
        if (cage.barLine.reentrant(index)) {
            for (const Vec2 neighbour : {corners[(index + count - 1) % count], corners[(index + 1) % count]}) {
                const Vec2 onward = unit(corners[index] - neighbour);
                ties.push_back(
                    {corners[index], corners[index] + cage.barLine.exitDistance(corners[index], onward) * onward});
            }
        }
    }
    for (std::size_t index = 0; index < count; ++index) {
        tieSide(cage, corners[index], corners[(index + 1) % count], ties);
    }
    return ties;
}

Text barsText(const Cage& cage)
{
    return Text::joined({toText(cage.bars.size()), toText(cage.diameter / si::mm)}, " Ø");
}

Text stirrupsText(const Cage& cage)
{
    const Text stirrups = msg("Ø{0} at {1} cm", cage.stirrupDiameter / si::mm, cage.stirrupSpacing / si::cm);
    if (cage.ties.empty()) {
        return stirrups;
    }
    return cage.ties.size() == 1 ? msg("{0} + 1 tie", stirrups) : msg("{0} + {1} ties", stirrups, cage.ties.size());
}

} // namespace tesoura::concrete
