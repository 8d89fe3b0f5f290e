#include "core/section/outline.h"

#include "core/section/centre_line.h"
#include "core/section/integrals.h"

#include <algorithm>

namespace tesoura {
namespace {

Polygon circle(double diameter, double radius, int chords)
{
    Polygon points;
    for (int chord = 0; chord < 4 * chords; ++chord) {
        points.push_back(Vec2{diameter, diameter} / 2 + rotated({radius, 0}, pi / 2 * chord / chords));
    }
    return points;
}

/// The underside of a flange and its fillet, from the web's face at x = 0 to the tip, with the outer face at y = 0.
Polygon flangeFace(const Profile& p, double outstand, double thickness, int chords)
{
    Polygon points;
    const double taper = p.flangeSlope * outstand / 2;
    for (int chord = 0; chord <= (p.radius > 0 ? chords : 0); ++chord) {
        points.push_back(Vec2{p.radius, thickness + taper + p.radius} +
                         rotated({-p.radius, 0}, pi / 2 * chord / chords));
    }
    points.insert(points.end(), {{outstand, thickness - taper}, {outstand, 0}});
    return points;
}

/// The side of an I, T or channel that faces +x, from the bottom up, with the web's face at x = `face`.
Polygon flangedSide(const Profile& p, double face, double topOutstand, double bottomOutstand, int chords)
{
    const double bottomThickness = p.bottomThickness > 0 ? p.bottomThickness : p.flangeThickness;
    Polygon side = bottomOutstand > 0 ? flangeFace(p, bottomOutstand, bottomThickness, chords) : Polygon{{0, 0}};
    std::ranges::reverse(side);
    for (const Vec2 point : flangeFace(p, topOutstand, p.flangeThickness, chords)) {
        side.push_back({point.x, p.depth - point.y});
    }
    for (Vec2& point : side) {
        point.x += face;
    }
    return side;
}

Polygon symmetricFlanged(const Profile& p, int chords)
{
    const double overall = std::max(p.width, p.bottomWidth);
    Polygon points = flangedSide(p, (overall + p.thickness) / 2, (p.width - p.thickness) / 2,
                                 (p.bottomWidth - p.thickness) / 2, chords);
    for (std::size_t index = points.size(); index-- > 0;) {
        points.push_back({overall - points[index].x, points[index].y});
    }
    return points;
}

/// Walks round the walls with the material on the left; each loop is the boundary or a hole.
Region thickened(const CentreLine& line)
{
    const std::size_t sides = 2 * line.walls.size();
    const auto start = [&](std::size_t side) {
        return side % 2 == 0 ? line.walls[side / 2].from : line.walls[side / 2].to;
    };
    const auto direction = [&](std::size_t side) {
        return unit(line.points[start(side ^ 1U)] - line.points[start(side)]);
    };
    const auto offset = [&](std::size_t side) {
        return -line.walls[side / 2].thickness / 2 * perpendicular(direction(side));
    };
    std::vector<std::vector<std::size_t>> leaving(line.points.size());
    for (std::size_t side = 0; side < sides; ++side) {
        leaving[start(side)].push_back(side);
    }
    const auto following = [&](std::size_t side) {
        const auto turn = [&](std::size_t next) {
            return next == (side ^ 1U)
                       ? pi
                       : std::atan2(cross(direction(side), direction(next)), dot(direction(side), direction(next)));
        };
        return std::ranges::min(leaving[start(side ^ 1U)], {}, turn);
    };

    Region region;
    std::vector<bool> walked(sides);
    for (std::size_t first = 0; first < sides; ++first) {
        Polygon loop;
        for (std::size_t side = first; !walked[side]; side = following(side)) {
            walked[side] = true;
            const std::size_t next = following(side);
            const Vec2 corner = line.points[start(next)];
            const double sine = cross(direction(side), direction(next));
            const bool even = line.walls[side / 2].thickness == line.walls[next / 2].thickness;
            if (std::abs(sine) > (even ? 1e-6 : 0.3)) {
                loop.push_back(corner + offset(side) +
                               cross(offset(next) - offset(side), direction(next)) / sine * direction(side));
            } else if (!even || dot(direction(side), direction(next)) < 0) {
                loop.insert(loop.end(), {corner + offset(side), corner + offset(next)});
            }
        }
        if (!loop.empty()) {
            (signedArea(loop) > 0 ? region.boundary : region.holes.emplace_back()) = loop;
        }
    }
    return region;
}

Region partOutline(const Profile& p, int chords)
{
    const double d = p.depth;
    const double b = p.width;
    switch (p.shape) {
    case Shape::RoundTube:
        return {circle(d, d / 2, chords), {circle(d, d / 2 - p.thickness, chords)}};
    case Shape::RoundBar:
    case Shape::ConcreteCircle:
        return {circle(d, d / 2, chords)};
    case Shape::RolledI:
    case Shape::WeldedI:
    case Shape::Tee:
        return {symmetricFlanged(p, chords)};
    case Shape::RolledChannel:
    case Shape::ConcreteU: {
        Polygon points = flangedSide(p, p.thickness, b - p.thickness, b - p.thickness, chords);
        points.insert(points.end(), {{0, d}, {0, 0}});
        return {points};
    }
    case Shape::RolledAngle:
    case Shape::ConcreteL: {
        const double level = p.shape == Shape::ConcreteL ? p.flangeThickness : p.thickness;
        return {{{0, 0}, {b, 0}, {b, level}, {p.thickness, level}, {p.thickness, d}, {0, d}}};
    }
    case Shape::ConcreteRectangle:
        return {{{0, 0}, {b, 0}, {b, d}, {0, d}}};
    case Shape::ConcretePolygon:
        return {p.drawn.points};
    default:
        return thickened(roundedCentreLine(p, chords));
    }
}

void place(Polygon& points, const Placement& placement, bool anticlockwise)
{
    std::ranges::transform(points, points.begin(), placement);
    if ((signedArea(points) > 0) != anticlockwise) {
        std::ranges::reverse(points);
    }
}

} // namespace

std::vector<Region> outline(const Profile& profile, int chordsPerRightAngle)
{
    std::vector<Region> regions;
    if (profile.shape == Shape::Generic) {
        return regions;
    }
    const Region part = partOutline(profile, chordsPerRightAngle);
    for (const Placement& placement : partPlacements(profile)) {
        Region& region = regions.emplace_back(part);
        place(region.boundary, placement, true);
        for (Polygon& hole : region.holes) {
            place(hole, placement, false);
        }
    }
    return regions;
}

} // namespace tesoura
