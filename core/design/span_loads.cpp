#include "core/design/span_loads.h"

#include <algorithm>

namespace tesoura::design {
namespace {

/// What a load of one unit is, per metre of the member.
Vec3 unitLoad(LoadDirection direction, const Axes& axes)
{
    const auto index = static_cast<std::size_t>(direction);
    const Vec3 global = std::array<Vec3, 3>{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}[index % 3];
    if (direction >= LoadDirection::ProjectedX) {
        return norm(cross(global, axes.x)) * global;
    }
    return direction >= LoadDirection::LocalX ? axes.toGlobal(global) : global;
}

/// The loads up to a section, as a force and its moment about that section.
struct Resultant {
    Vec3 force;
    Vec3 moment;
    Vec3 lever; ///< The sum of each force times its distance past the section.
};

Resultant resultantUpTo(const SpanLoads& loads, Vec3 axis, double at)
{
    Resultant sum;
    for (const SpreadLoad& load : loads.spread) {
        const double reach = std::min(at, load.to) - load.from;
        if (reach > 0) {
            const Vec3 rise = reach / (load.to - load.from) * (load.last - load.first);
            const Vec3 force = reach * (load.first + rise / 2);
            sum.force += force;
            sum.lever += (load.from - at) * force + square(reach) * (load.first / 2 + rise / 3);
        }
    }
    for (const PointLoad& load : loads.points) {
        if (load.at <= at) {
            const Vec3 force{load.force[Ux], load.force[Uy], load.force[Uz]};
            sum.force += force;
            sum.lever += (load.at - at) * force;
            sum.moment += Vec3{load.force[Rx], load.force[Ry], load.force[Rz]};
        }
    }
    sum.moment += cross(axis, sum.lever);
    return sum;
}

} // namespace

SpreadLoad spreadOf(const DistributedLoad& load, const PlacedMember& member)
{
    const Vec3 direction = unitLoad(load.direction, member.axes);
    return {load.from, std::min(load.to.value_or(member.length), member.length), load.q1 * direction,
            load.q2 * direction};
}

void SpanLoads::add(const SpanLoads& other, double factor)
{
    for (const SpreadLoad& load : other.spread) {
        spread.push_back({load.from, load.to, factor * load.first, factor * load.last});
    }
    for (PointLoad load : other.points) {
        std::ranges::for_each(load.force, [&](double& component) { component *= factor; });
        points.push_back(load);
    }
}

frame::Forces simpleBeamForces(const SpanLoads& loads, const PlacedMember& member, double at)
{
    const Axes& axes = member.axes;
    const Resultant all = resultantUpTo(loads, axes.x, member.length);
    const Vec3 whole = axes.toLocal(all.moment) / member.length;
    const Resultant part = resultantUpTo(loads, axes.x, at);
    const Vec3 force = axes.toLocal(part.force);
    const Vec3 moment = axes.toLocal(part.moment);
    return {.n = -dot(all.lever, axes.x) / member.length - force.x,
            .vy = whole.z + force.y,
            .vx = whole.y - force.z,
            .mx = whole.z * at - moment.z,
            .my = whole.y * at - moment.y};
}

void simpleBeamStations(const SpanLoads& loads, const PlacedMember& member, int divisions,
                        std::vector<frame::Station>& into)
{
    // A load at an end goes straight to the node, so the ends are read just inside.
    const double hair = 1e-9 * member.length;
    std::vector<double> places;
    for (int division = 0; division <= divisions; ++division) {
        places.push_back(member.length * division / divisions);
    }
    for (const PointLoad& load : loads.points) {
        places.insert(places.end(), {load.at - hair, load.at});
    }
    for (const SpreadLoad& load : loads.spread) {
        places.insert(places.end(), {load.from, load.to});
    }
    std::ranges::sort(places);
    const auto station = [&](double at) {
        at = std::clamp(at, 0.0, member.length - hair);
        return frame::Station{at, simpleBeamForces(loads, member, at)};
    };
    into.assign(1, station(0));
    for (const double at : places) {
        const frame::Station before = into.back();
        const frame::Station next = station(at);
        for (const auto shear : {&frame::Forces::vy, &frame::Forces::vx}) {
            if (before.forces.*shear * next.forces.*shear < 0) {
                const double share = before.forces.*shear / (before.forces.*shear - next.forces.*shear);
                into.push_back(station(std::lerp(before.at, next.at, share)));
            }
        }
        if (next.at > before.at) {
            into.push_back(next);
        }
    }
}

} // namespace tesoura::design
