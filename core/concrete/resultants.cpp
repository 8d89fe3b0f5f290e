#include "core/concrete/resultants.h"

#include <algorithm>

namespace tesoura::concrete {
namespace {

/// ∫ f s^k ds, for k from 0 to 2.
using Moments = std::array<double, 3>;

struct GaussPoint {
    double at;
    double weight;
};

/// On 0 to 1. It is exact for a parabola times the square of a coordinate.
constexpr std::array<GaussPoint, 3> threePoints{
    {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};

/// One half of the eight-point rule on -1 to 1.
constexpr std::array<GaussPoint, 4> eightPoints{{{0.1834346424956498, 0.3626837833783620},
                                                 {0.5255324099163290, 0.3137066458778873},
                                                 {0.7966664774136267, 0.2223810344533745},
                                                 {0.9602898564975363, 0.1012285362903763}}};

/// A line whose strain runs from `first` to `last` is cut where it passes `low` and `high`. Calls `piece(from, to)`.
template <typename Piece>
void forEachPiece(double first, double last, double low, double high, Piece piece)
{
    if (first == last) {
        piece(0.0, 1.0);
        return;
    }
    const double atLow = std::clamp((low - first) / (last - first), 0.0, 1.0);
    const double atHigh = std::clamp((high - first) / (last - first), 0.0, 1.0);
    const std::array cuts{0.0, std::min(atLow, atHigh), std::max(atLow, atHigh), 1.0};
    for (std::size_t index = 0; index < 3; ++index) {
        if (cuts[index + 1] > cuts[index]) {
            piece(cuts[index], cuts[index + 1]);
        }
    }
}

/// What is left of the peak strain, from 1 in tension to 0 on the plateau.
double slackOf(const Laws& laws, double strain)
{
    return std::clamp(1 - strain / laws.peakStrain, 0.0, 1.0);
}

double raised(double base, double exponent)
{
    return exponent == 2 ? base * base : std::pow(base, exponent);
}

double steelStress(const Laws& laws, double strain)
{
    return std::clamp(steelModulus * strain, -laws.fyd, laws.fyd);
}

/// Of u^n on 0 to 1, with u linear from `first` to `last`.
Moments powerMoments(double first, double last, double n)
{
    const double rise = last - first;
    // The closed form cancels where u hardly changes, and there the rule is exact to rounding.
    if (n == 2 || std::abs(rise) <= 0.02 * std::max(first, last)) {
        Moments sums{};
        for (const auto& [at, weight] : threePoints) {
            const double value = weight * raised(first + rise * at, n);
            sums = {sums[0] + value, sums[1] + value * at, sums[2] + value * at * at};
        }
        return sums;
    }
    const auto primitives = [&](double u) {
        const double once = std::pow(u, n + 1) / ((n + 1) * rise);
        const double twice = once * u / ((n + 2) * rise);
        return Moments{once, twice, twice * u / ((n + 3) * rise)};
    };
    const Moments a = primitives(first);
    const Moments b = primitives(last);
    return {b[0] - a[0], b[0] - (b[1] - a[1]), b[0] - 2 * b[1] + 2 * (b[2] - a[2])};
}

/// Across and along the direction of the strain's gradient, as a right-handed pair.
Vec2 turned(Vec2 point, Vec2 direction)
{
    return {cross(point, direction), dot(point, direction)};
}

Load polygonConcrete(const Polygon& corners, const Laws& laws, const StrainPlane& strain)
{
    double force = 0;
    Vec2 moment;
    Vec2 start = turned(corners.back(), strain.direction);
    for (const Vec2 corner : corners) {
        const Vec2 end = turned(corner, strain.direction);
        forEachPiece(strain.at(start.y), strain.at(end.y), 0, laws.peakStrain, [&](double from, double to) {
            const Vec2 p = start + from * (end - start);
            const Vec2 d = (to - from) * (end - start);
            const double middle = strain.at(p.y + d.y / 2);
            if (middle <= 0) {
                return;
            }
            const Moments lost =
                middle >= laws.peakStrain
                    ? Moments{}
                    : powerMoments(slackOf(laws, strain.at(p.y)), slackOf(laws, strain.at(p.y + d.y)), laws.exponent);
            const Moments s{1 - lost[0], 0.5 - lost[1], 1.0 / 3 - lost[2]};
            force += d.y * (p.x * s[0] + d.x * s[1]);
            moment.x += d.y / 2 * (p.x * p.x * s[0] + 2 * p.x * d.x * s[1] + d.x * d.x * s[2]);
            moment.y += d.y * (p.x * p.y * s[0] + (p.x * d.y + p.y * d.x) * s[1] + d.x * d.y * s[2]);
        });
        start = end;
    }
    return loadOf(laws.peak * force,
                  laws.peak * (moment.y * strain.direction - moment.x * perpendicular(strain.direction)));
}

/// Integrates `density(strain, sin²φ)` over the angle φ from the top of a circle, between the kinks of a law.
template <typename Density>
Load aroundCircle(double radius, const StrainPlane& strain, double low, double high, Density density)
{
    double force = 0;
    double moment = 0;
    forEachPiece(strain.at(radius), strain.at(-radius), low, high, [&](double from, double to) {
        const double first = std::acos(1 - 2 * from);
        const double quarter = (std::acos(1 - 2 * to) - first) / 4;
        for (const auto& [at, weight] : eightPoints) {
            for (const double place : {1 - at, 1 + at, 3 - at, 3 + at}) {
                const double cosine = std::cos(first + quarter * place);
                const double part = weight * quarter * density(strain.at(radius * cosine), 1 - cosine * cosine);
                force += part;
                moment += part * radius * cosine;
            }
        }
    });
    return loadOf(force, moment * strain.direction);
}

Load smearedSteel(const Polygon& corners, const Laws& laws, const StrainPlane& strain)
{
    const auto strainAt = [&](Vec2 point) { return strain.at(dot(point, strain.direction)); };
    double length = 0;
    double force = 0;
    Vec2 moment;
    Vec2 start = corners.back();
    for (const Vec2 end : corners) {
        const double side = norm(end - start);
        const double yield = laws.yieldStrain();
        forEachPiece(strainAt(start), strainAt(end), -yield, yield, [&](double from, double to) {
            const Vec2 a = start + from * (end - start);
            const Vec2 b = start + to * (end - start);
            const double atA = steelStress(laws, strainAt(a)) * side * (to - from);
            const double atB = steelStress(laws, strainAt(b)) * side * (to - from);
            force += (atA + atB) / 2;
            moment += (2 * atA + atB) / 6 * a + (atA + 2 * atB) / 6 * b;
        });
        length += side;
        start = end;
    }
    return loadOf(force / length, moment / length);
}

} // namespace

double Reinforced::steelReach(Vec2 direction) const
{
    double most = bars.empty() ? steelLine.reach(direction) : dot(bars.front(), direction);
    for (const Vec2 bar : bars) {
        most = std::max(most, dot(bar, direction));
    }
    return most;
}

StrainPlane ultimateStrain(const Reinforced& reinforced, Vec2 direction, double stage)
{
    const Laws& laws = reinforced.laws;
    const double top = reinforced.section.outline.reach(direction);
    const double height = top + reinforced.section.outline.reach(-direction);
    const double depth = top + reinforced.steelReach(-direction);
    const auto plane = [&](double atTop, double curvature) {
        return StrainPlane{direction, atTop - curvature * top, curvature};
    };
    if (stage < 1) {
        // All planes with every bar yielding and no concrete compressed give the same forces: start at the last.
        const double steelDepth = depth - top + reinforced.steelReach(direction);
        const double spare = std::max(steelStrainLimit - laws.yieldStrain(), 0.0);
        const double first = std::min(spare * depth / steelDepth - steelStrainLimit, 0.0);
        const double atTop = std::lerp(first, laws.ultimateStrain, stage);
        return plane(atTop, (atTop + steelStrainLimit) / depth);
    }
    if (stage < 2) {
        const double first = depth * laws.ultimateStrain / (laws.ultimateStrain + steelStrainLimit);
        return plane(laws.ultimateStrain, laws.ultimateStrain / std::lerp(first, height, stage - 1));
    }
    const double left = lastStage - stage;
    return plane(std::lerp(laws.peakStrain, laws.ultimateStrain, left), left * laws.ultimateStrain / height);
}

std::string_view domainOf(const Reinforced& reinforced, const StrainPlane& strain)
{
    const double steel = strain.at(-reinforced.steelReach(-strain.direction));
    if (steel <= -steelStrainLimit * (1 - 1e-9)) {
        return strain.at(reinforced.section.outline.reach(strain.direction)) <= 1e-9 ? "1" : "2";
    }
    if (steel < 0) {
        return steel <= -reinforced.laws.yieldStrain() ? "3" : "4";
    }
    return strain.at(-reinforced.section.outline.reach(-strain.direction)) < 0 ? "4a" : "5";
}

Load concreteResultant(const Reinforced& reinforced, const StrainPlane& strain)
{
    const Contour& outline = reinforced.section.outline;
    const Laws& laws = reinforced.laws;
    if (!outline.round()) {
        return polygonConcrete(outline.corners, laws, strain);
    }
    return aroundCircle(outline.radius, strain, 0, laws.peakStrain, [&](double shortening, double sineSquared) {
        return 2 * square(outline.radius) * sineSquared * laws.peak *
               (1 - raised(slackOf(laws, shortening), laws.exponent));
    });
}

Load steelResultant(const Reinforced& reinforced, const StrainPlane& strain)
{
    const Laws& laws = reinforced.laws;
    if (!reinforced.bars.empty()) {
        double force = 0;
        Vec2 moment;
        for (const Vec2 bar : reinforced.bars) {
            const double stress = steelStress(laws, strain.at(dot(bar, strain.direction)));
            force += stress;
            moment += stress * bar;
        }
        const auto count = static_cast<double>(reinforced.bars.size());
        return loadOf(force / count, moment / count);
    }
    if (!reinforced.steelLine.round()) {
        return smearedSteel(reinforced.steelLine.corners, laws, strain);
    }
    return aroundCircle(reinforced.steelLine.radius, strain, -laws.yieldStrain(), laws.yieldStrain(),
                        [&](double shortening, double) { return steelStress(laws, shortening) / pi; });
}

} // namespace tesoura::concrete
