// Members, nodes, hinges, braces, floors and their names.
#include "core/drawing/view_sketch.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

std::vector<Vec2> convexOutline(std::vector<Vec2> points)
{
    std::ranges::sort(points, {}, [](Vec2 point) { return std::pair(point.x, point.y); });
    std::vector<Vec2> hull;
    for (int half = 0; half < 2 && !points.empty(); ++half) {
        const std::size_t base = hull.size();
        for (const Vec2 point : points) {
            while (hull.size() > base + 1 && cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

void sketchFloors(ViewSketch& sketch)
{
    for (const Diaphragm& floor : sketch.model.diaphragms) {
        std::vector<Vec2> corners;
        bool inSight = false;
        for (const NodeId id : floor.nodes) {
            const std::size_t node = sketch.scene.index().of(id);
            corners.push_back(sketch.points[node]);
            inSight = inSight || sketch.nodeInSight[node];
        }
        if (inSight) {
            sketch.add(Path{.points = convexOutline(corners),
                            .closed = true,
                            .pen = {.width = 0},
                            .fill = translucent(sketch.colours.support, 22)});
        }
    }
}

void sketchMemberEnds(ViewSketch& sketch, std::size_t position)
{
    const Member& member = sketch.model.members[position];
    const double seen = norm(sketch.to(position) - sketch.from(position));
    for (std::size_t side = 0; side < 2 && seen > 5 * sketch.mm; ++side) {
        const MemberEnd& end = member.ends[side];
        const std::size_t node = sketch.scene.ends()[position][side];
        const Vec2 run = sketch.points[sketch.scene.ends()[position][1 - side]] - sketch.points[node];
        const Vec2 face = sketch.points[node] + end.rigidLength / sketch.scene.length(position) * run;
        if (end.rigidLength > 0) {
            sketch.line(sketch.points[node], face, {sketch.colours.support, 1.3});
        }
        const bool truss = member.type == MemberType::Truss;
        const Vec2 inside = face + 1.6 * sketch.mm / seen * run;
        if (truss ? sketch.scene.joints()[node].bends && seen > 14 * sketch.mm : end.hinged) {
            sketch.dot(inside, truss ? 0.55 : 0.85, {}, sketch.colours.paper);
        } else if (!truss && (end.springX || end.springY)) {
            sketch.dot(inside, 0.95, {}, sketch.colours.paper);
            sketch.dot(inside, 0.35, {}, sketch.colours.support);
        }
    }
}

void sketchBrace(ViewSketch& sketch, Vec2 at, Bracing bracing)
{
    const double arm = 1.05 * sketch.mm;
    const Pen pen{sketch.colours.brace, 0.25};
    const std::vector corners{at + Vec2{arm, arm}, at + Vec2{-arm, arm}, at - Vec2{arm, arm}, at + Vec2{arm, -arm}};
    sketch.line(corners[0], corners[2], pen);
    sketch.line(corners[1], corners[3], pen);
    if (bracing == Bracing::Full) {
        sketch.add(Path{.points = corners, .closed = true, .pen = pen});
    }
}

void sketchLocalAxes(ViewSketch& sketch, std::size_t member)
{
    const Axes axes = sketch.scene.axes(member);
    const Vec2 middle = (sketch.from(member) + sketch.to(member)) / 2;
    sketch.arrow(middle, middle + 5 * sketch.mm * sketch.project(axes.x), sketch.colours.negative);
    sketch.arrow(middle, middle + 4 * sketch.mm * sketch.project(axes.y), sketch.colours.brace, 1.4);
}

} // namespace

void sketchMembers(ViewSketch& sketch, std::optional<Colour> colour)
{
    if (sketch.options.display == Display::Model && !sketch.crowded()) {
        sketch.begin("floors");
        sketchFloors(sketch);
    }
    sketch.begin("members");
    sketch.reserve(sketch.members.size());
    if (sketch.crowded()) {
        const Pen pen{colour.value_or(sketch.colours.support), hairline};
        for (const std::size_t member : sketch.members) {
            sketch.line(sketch.from(member), sketch.to(member), pen);
        }
        return;
    }
    for (const std::size_t position : sketch.members) {
        const Member& member = sketch.model.members[position];
        const double width = colour || member.tensionOnly ? 0.25 : member.type == MemberType::Truss ? 0.35 : 0.5;
        sketch.line(sketch.from(position), sketch.to(position),
                    {colour, width, member.tensionOnly ? Dash::Dashed : Dash::Solid});
    }
}

void sketchJoints(ViewSketch& sketch)
{
    sketch.begin("joints");
    const bool editing = sketch.options.display == Display::Model;
    for (std::size_t node = 0; node < sketch.points.size(); ++node) {
        const Scene::Joint& joint = sketch.scene.joints()[node];
        if (!sketch.nodeInSight[node] || (!sketch.roomy() && (joint.members > 0 || sketch.points.size() > 2000))) {
            continue;
        }
        if (joint.members == 0 || (joint.bends && editing)) {
            sketch.dot(sketch.points[node], 0.6, {.width = 0}, sketch.colours.support);
        } else if (editing) {
            sketch.dot(sketch.points[node], 0.55, {}, sketch.colours.paper);
        }
        if (const Bracing bracing = sketch.model.nodes[node].bracing; bracing != Bracing::None && editing) {
            sketchBrace(sketch, sketch.points[node], bracing);
        }
    }
    if (!sketch.roomy() || sketch.options.display == Display::Deformed) {
        return;
    }
    for (const std::size_t member : sketch.members) {
        if (editing || sketch.model.members[member].type == MemberType::Frame) {
            sketchMemberEnds(sketch, member);
        }
        if (sketch.options.localAxes) {
            sketchLocalAxes(sketch, member);
        }
    }
}

void sketchNames(ViewSketch& sketch)
{
    if (sketch.crowded()) {
        return;
    }
    for (std::size_t node = 0; sketch.options.nodeNumbers && node < sketch.points.size(); ++node) {
        if (sketch.nodeInSight[node]) {
            const Vec2 away = -sketch.project(sketch.scene.joints()[node].towardsMembers);
            sketch.labelBeside(sketch.points[node], norm(away) > 0.3 ? away : Vec2{1, 1},
                               std::to_string(number(sketch.model.nodes[node].id)), sketch.colours.brace,
                               label_rank::number, true);
        }
    }
    for (const std::size_t position : sketch.members) {
        const Member& member = sketch.model.members[position];
        if (sketch.options.memberNumbers) {
            sketch.labelAlong(position, std::to_string(number(member.id)), sketch.colours.number, label_rank::number);
        }
        if (sketch.options.profiles) {
            sketch.labelAlong(position, sectionName(sketch.scene.index().section(member)), sketch.colours.number,
                              label_rank::profile);
        }
    }
}

} // namespace tesoura::drawing
