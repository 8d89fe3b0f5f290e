#include "core/concrete/capacity.h"

#include "core/concrete/root.h"

namespace tesoura::concrete {
namespace {

/// resistance(state, area) = factor × load
struct Balance {
    UltimateState state;
    double area = 0;
    double factor = 1;
};

/// What Newton's method seeks besides the state.
enum class Sought { Area, Factor };

/// The state of a typical section at this load's eccentricity.
UltimateState firstGuess(Vec3 load)
{
    const double slope = std::atan2(std::hypot(load.x, load.y), load.z);
    const double stage = slope < 0.3      ? lastStage - std::sqrt(slope / 0.3)
                         : slope < pi / 2 ? 2 - 1.1 * (slope - 0.3) / (pi / 2 - 0.3)
                                          : 0.9 * (pi - slope) / (pi / 2);
    return {std::atan2(load.y, load.x), std::clamp(stage, 0.05, lastStage - 0.05)};
}

/// The changes of the angle, the stage and the sought value that cancel the residual, by Cramer's rule.
Vec3 newtonStep(const FailureSurface& surface, const Balance& now, Vec3 resisted, Vec3 bySought, Vec3 residual)
{
    constexpr double nudge = 1e-7;
    const auto [angle, stage] = now.state;
    const Vec3 byAngle = (surface.at({angle + nudge, stage}).with(now.area) - resisted) / nudge;
    const Vec3 byStage = (surface.at({angle, stage + nudge}).with(now.area) - resisted) / nudge;
    const Vec3 normal = cross(byAngle, byStage);
    return Vec3{dot(residual, cross(byStage, bySought)), dot(residual, cross(bySought, byAngle)),
                dot(residual, normal)} /
           -dot(normal, bySought);
}

/// Every step is short, stays inside the strain domains with positive steel, and lowers the residual. Where no such
/// step exists it gives up, and the caller turns to brackets.
std::optional<Balance> newton(const FailureSurface& surface, Vec3 load, Balance now, Sought sought, double tolerance)
{
    FailureSurface::Point point = surface.at(now.state);
    if (sought == Sought::Factor) {
        now.factor = std::max(dot(point.with(now.area), load) / dot(load, load), 1e-9);
    }
    for (int iteration = 0; iteration < 25; ++iteration) {
        const Vec3 residual = point.with(now.area) - now.factor * load;
        if (norm(residual) <= tolerance * now.factor * norm(load)) {
            return now;
        }
        const Vec3 step =
            newtonStep(surface, now, point.with(now.area), sought == Sought::Area ? point.steel : -load, residual);
        if (!std::isfinite(norm(step))) {
            return std::nullopt;
        }
        double share = 0.5 / std::max({std::abs(step.x), std::abs(step.y), 0.5});
        for (int halving = 0;; ++halving, share /= 2) {
            if (halving == 8) {
                return std::nullopt;
            }
            Balance next = now;
            next.state = {now.state.angle + share * step.x, now.state.stage + share * step.y};
            double& value = sought == Sought::Area ? next.area : next.factor;
            value += share * step.z;
            if (value <= 0 || next.state.stage <= 0 || next.state.stage >= lastStage - 1e-6) {
                continue;
            }
            point = surface.at(next.state);
            if (norm(point.with(next.area) - next.factor * load) < norm(residual)) {
                now = next;
                break;
            }
        }
    }
    return std::nullopt;
}

SteelNeed steelByBrackets(const FailureSurface& surface, Vec3 load, double least, double grossArea)
{
    const auto margin = [&](double area) { return surface.margin(load, area).value; };
    // A trace of steel gives the surface a pole in tension.
    double low = std::max(least, 1e-12 * grossArea);
    if (margin(low) >= 0) {
        return {least};
    }
    double high = 2 * low + 0.02 * grossArea;
    while (margin(high) < 0 && high < 1e9 * grossArea) {
        low = high;
        high *= 3;
    }
    const double area = rootBetween(low, high, 1e-12 * high, margin);
    return {area, surface.margin(load, area).state};
}

} // namespace

SectionUse sectionUse(const Reinforced& reinforced, double area, const Load& load)
{
    const FailureSurface surface(reinforced);
    const Vec3 scaled = surface.scaled(load);
    if (norm(scaled) < 1e-12) {
        return {0, {0, lastStage}};
    }
    if (const auto found = newton(surface, scaled, {firstGuess(scaled), area}, Sought::Factor, 1e-9)) {
        return {1 / found->factor, found->state};
    }
    const auto margin = [&](double factor) { return surface.margin(factor * scaled, area).value; };
    double high = 1 / norm(scaled);
    while (margin(high) > 0) {
        high *= 2;
    }
    const double factor = rootBetween(0, high, 1e-11 * high, margin);
    return {1 / factor, surface.margin(factor * scaled, area).state};
}

SteelNeed steelNeeded(const Reinforced& reinforced, const Load& load, double least)
{
    const FailureSurface surface(reinforced);
    const Vec3 scaled = surface.scaled(load);
    if (norm(scaled) < 1e-12) {
        return {least};
    }
    // With next to no steel the surface passes through the origin, and a ray from there may miss it.
    const double probe = std::max(least, 1e-3 * reinforced.section.area);
    if (auto ray = newton(surface, scaled, {firstGuess(scaled), probe}, Sought::Factor, 1e-7)) {
        if (ray->factor >= 1 && probe == least) {
            return {least};
        }
        ray->factor = 1;
        if (const auto found = newton(surface, scaled, *ray, Sought::Area, 1e-12)) {
            return found->area > least ? SteelNeed{found->area, found->state} : SteelNeed{least};
        }
    }
    return steelByBrackets(surface, scaled, least, reinforced.section.area);
}

SteelNeed steelNeeded(const Reinforced& reinforced, const InscribedSurface& inscribed, std::span<const Load> loads,
                      double least)
{
    // The surface is not quite convex, so the polyhedron may stand a little outside it.
    constexpr double surelyInside = 0.97;
    const FailureSurface surface(reinforced);
    std::vector<std::pair<double, std::size_t>> doubtful;
    for (std::size_t index = 0; index < loads.size(); ++index) {
        if (const double ratio = inscribed.momentRatio(surface.scaled(loads[index]), least); ratio > surelyInside) {
            doubtful.emplace_back(-ratio, index);
        }
    }
    std::ranges::sort(doubtful);
    SteelNeed need{least};
    for (const auto& [order, index] : doubtful) {
        if (need.state && inscribed.momentRatio(surface.scaled(loads[index]), need.area) <= surelyInside) {
            continue;
        }
        if (const SteelNeed more = steelNeeded(reinforced, loads[index], need.area); more.state) {
            need = {more.area, more.state, index};
        }
    }
    return need;
}

double steelNeededNear(const Reinforced& reinforced, const Load& load, const SteelNeed& before)
{
    const FailureSurface surface(reinforced);
    const auto found = newton(surface, surface.scaled(load), {*before.state, before.area}, Sought::Area, 1e-12);
    return found ? found->area : steelNeeded(reinforced, load).area;
}

std::vector<Load> momentEnvelope(const Reinforced& reinforced, double area, double n, int points)
{
    const FailureSurface surface(reinforced);
    const double force = surface.scaled({.n = n}).z;
    std::vector<Load> curve;
    if (force < surface.at({0, 0}).with(area).z || force > surface.at({0, lastStage}).with(area).z) {
        return curve;
    }
    for (int point = 0; point <= points; ++point) {
        curve.push_back(surface.unscaled(surface.at(surface.level(2 * pi * point / points, force, area)).with(area)));
    }
    return curve;
}

std::vector<Load> axialEnvelope(const Reinforced& reinforced, double area, Vec2 direction, int points)
{
    const FailureSurface surface(reinforced);
    const Vec3 bending = unit(surface.scaled(loadOf(0, direction)));
    std::vector<Load> curve;
    for (int point = 0; point <= points; ++point) {
        const double slope = 2 * pi * point / points;
        const Vec3 ray = 0.7 * std::sin(slope) * bending + Vec3{0, 0, std::cos(slope)};
        curve.push_back(surface.unscaled(ray / sectionUse(reinforced, area, surface.unscaled(ray)).utilisation));
    }
    return curve;
}

} // namespace tesoura::concrete
