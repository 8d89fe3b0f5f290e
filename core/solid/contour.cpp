#include "core/solid/contour.h"

#include "core/section/properties.h"

#include <algorithm>

namespace tesoura::solid {
namespace {

constexpr int chordsPerQuarter = 16;
constexpr double samePoint = 1e-6; // m; OpenCASCADE takes no shorter edge.

/// Whether points `first` to `last` are chords of one circle, of no more than half a turn.
bool isArc(const Polygon& points, std::size_t first, std::size_t last)
{
    constexpr double widestChord = 1.6 * pi / 2 / chordsPerQuarter;
    const Vec2 origin = points[first];
    const Vec2 middle = points[(first + last) / 2] - origin;
    const Vec2 end = points[last] - origin;
    if (std::abs(cross(middle, end)) < 1e-3 * dot(end, end)) {
        return false;
    }
    const Vec2 centre =
        origin + perpendicular(dot(end, end) * middle - dot(middle, middle) * end) / (2 * cross(middle, end));
    const double radius = norm(origin - centre);
    double sweep = 0;
    for (std::size_t point = first + 1; point <= last; ++point) {
        const double angle = norm(points[point] - points[point - 1]) / radius;
        sweep += angle;
        if (angle > widestChord || std::abs(norm(points[point] - centre) - radius) > 0.005 * radius) {
            return false;
        }
    }
    return sweep <= 1.01 * pi;
}

Contour contourOf(const Polygon& polygon, Vec2 centroid)
{
    Polygon points;
    for (std::size_t point = 0; point < polygon.size(); ++point) {
        if (norm(polygon[point] - polygon[(point + 1) % polygon.size()]) > samePoint) {
            points.push_back(polygon[point] - centroid);
        }
    }
    if (points.size() < 3) {
        return {};
    }
    // The longest side is straight if any is, so no bend is cut by starting there.
    std::size_t longest = 0;
    const auto side = [&](std::size_t from) { return norm(points[(from + 1) % points.size()] - points[from]); };
    for (std::size_t point = 1; point < points.size(); ++point) {
        longest = side(point) > side(longest) ? point : longest;
    }
    std::ranges::rotate(points, points.begin() + static_cast<std::ptrdiff_t>(longest));
    points.push_back(points.front());

    Contour contour;
    for (std::size_t first = 0; first + 1 < points.size();) {
        std::size_t last = first + 1;
        for (std::size_t next = first + 3; next < points.size() && isArc(points, first, next); ++next) {
            last = next;
        }
        contour.push_back({points[first], last > first + 1 ? std::optional(points[(first + last) / 2]) : std::nullopt});
        first = last;
    }
    return contour;
}

} // namespace

std::vector<std::vector<Contour>> contoursOf(const Profile& profile)
{
    const Vec2 centroid = sectionProperties(profile).centroid;
    std::vector<std::vector<Contour>> parts;
    for (const Region& region : outline(profile, chordsPerQuarter)) {
        std::vector<Contour>& contours = parts.emplace_back(1, contourOf(region.boundary, centroid));
        for (const Polygon& hole : region.holes) {
            contours.push_back(contourOf(hole, centroid));
        }
    }
    return parts;
}

} // namespace tesoura::solid
