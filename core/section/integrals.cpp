#include "core/section/integrals.h"

#include <algorithm>
#include <limits>

namespace tesoura {
namespace {

template <typename Visit>
void forEachEdge(const std::vector<Region>& regions, Visit visit)
{
    const auto visitLoop = [&](const Polygon& loop) {
        for (std::size_t index = 0; index < loop.size(); ++index) {
            visit(loop[index], loop[index + 1 == loop.size() ? 0 : index + 1]);
        }
    };
    for (const Region& region : regions) {
        visitLoop(region.boundary);
        std::ranges::for_each(region.holes, visitLoop);
    }
}

/// The area above a level, and its first moment about that level.
std::pair<double, double> above(const std::vector<Region>& regions, Vec2 direction, double level)
{
    double area = 0;
    double moment = 0;
    forEachEdge(regions, [&](Vec2 from, Vec2 to) {
        const double start = dot(from, direction) - level;
        const double end = dot(to, direction) - level;
        const double a = std::max(start, 0.0);
        const double b = std::max(end, 0.0);
        if (a + b > 0) {
            const double run = cross(direction, to - from) * (start * end < 0 ? (a + b) / std::abs(end - start) : 1);
            area += run * (a + b) / 2;
            moment += run * (a * a + a * b + b * b) / 6;
        }
    });
    return {area, moment};
}

} // namespace

void AreaMoments::add(Vec2 point, double weight)
{
    area += weight;
    first += weight * point;
    xx += weight * point.x * point.x;
    yy += weight * point.y * point.y;
    xy += weight * point.x * point.y;
    third += weight * dot(point, point) * point;
}

double signedArea(const Polygon& polygon)
{
    double twice = 0;
    for (std::size_t index = 2; index < polygon.size(); ++index) {
        twice += cross(polygon[index - 1] - polygon[0], polygon[index] - polygon[0]);
    }
    return twice / 2;
}

AreaMoments moments(const std::vector<Region>& regions, Vec2 origin)
{
    // A triangle from the origin to each edge, by the four-point rule that is exact for cubics.
    AreaMoments sum;
    forEachEdge(regions, [&](Vec2 from, Vec2 to) {
        const Vec2 a = from - origin;
        const Vec2 b = to - origin;
        const double area = cross(a, b) / 2;
        sum.add((a + b) / 3, -27.0 / 48 * area);
        for (const Vec2 corner : {Vec2{}, a, b}) {
            sum.add(0.2 * (a + b) + 0.4 * corner, 25.0 / 48 * area);
        }
    });
    return sum;
}

AreaMoments moments(const CentreLine& line, Vec2 origin)
{
    // Simpson's rule, which is exact for cubics.
    AreaMoments sum;
    for (const Wall& wall : line.walls) {
        const Vec2 a = line.points[wall.from] - origin;
        const Vec2 b = line.points[wall.to] - origin;
        const double area = norm(b - a) * wall.thickness;
        sum.add(a, area / 6);
        sum.add((a + b) / 2, 4 * area / 6);
        sum.add(b, area / 6);
    }
    return sum;
}

double plasticModulus(const std::vector<Region>& regions, Vec2 direction)
{
    double low = std::numeric_limits<double>::max();
    double high = -low;
    forEachEdge(regions, [&](Vec2 from, Vec2) {
        low = std::min(low, dot(from, direction));
        high = std::max(high, dot(from, direction));
    });
    // The modulus is stationary at the axis that halves the area, so that few bisections give many digits.
    const double half = above(regions, direction, low).first / 2;
    double level = (low + high) / 2;
    for (int bisection = 0; bisection < 20; ++bisection) {
        const double excess = above(regions, direction, level).first - half;
        if (std::abs(excess) < 1e-9 * half) {
            break;
        }
        (excess > 0 ? low : high) = level;
        level = (low + high) / 2;
    }
    return above(regions, direction, level).second + above(regions, -direction, -level).second;
}

} // namespace tesoura
