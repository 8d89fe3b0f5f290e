#include "core/frame/system/bars.h"

#include "core/section/properties.h"

namespace tesoura::frame {
namespace {

/// The flexure of a section that deflects along `way`, which is given along the section's y and its local z.
Flexure flexureAlong(Vec2 way, const Member& member, const SectionProperties& section, double e, double shearModulus)
{
    const double alongY = square(way.x);
    const double alongX = square(way.y);
    Flexure flexure{.ei = e * (section.ix * alongY + section.iy * alongX - 2 * section.ixy * way.x * way.y)};
    if (shearModulus > 0) {
        const auto flexibility = [&](double area) { return area > 0 ? 1 / (shearModulus * area) : 0; };
        flexure.shearFlexibility = alongY * flexibility(section.shearAreaY) + alongX * flexibility(section.shearAreaX);
    }
    for (std::size_t end = 0; end < 2; ++end) {
        const MemberEnd& joint = member.ends[end];
        flexure.joints[end] =
            joint.hinged ? 0 : (alongY >= alongX - 1e-9 ? joint.springX : joint.springY).value_or(rigidJoint);
    }
    return flexure;
}

/// The direction of the first plane of bending, along the section's y and local z.
Vec2 firstPlane(Space space, const Member& member, const Axes& local, const SectionProperties& section)
{
    if (space == Space::Plane) {
        const Vec3 inPlane{-local.x.y, local.x.x, 0};
        return {dot(inPlane, local.y), dot(inPlane, local.z)};
    }
    // Sheeting holds a Z purlin to the plane of its web; anything else bends about its principal axes.
    const double angle = member.sheeting == Sheeting::None ? section.principal.angle : 0;
    return {std::cos(angle), std::sin(angle)};
}

} // namespace

std::vector<Bar> makeBars(const ModelIndex& index, double stiffnessFactor)
{
    const Model& model = index.model();
    std::vector<std::optional<SectionProperties>> properties(model.sections.size());
    std::vector<Bar> bars;
    bars.reserve(model.members.size());
    for (const Member& member : model.members) {
        const std::size_t which = index.ofSection(member.section);
        if (!properties[which]) {
            properties[which] = sectionProperties(model.sections[which].profile);
        }
        const SectionProperties& section = *properties[which];
        const Material& material = index.material(member);
        Bar bar{.nodes = {index.of(member.i), index.of(member.j)},
                .arms = {member.ends[0].rigidLength, member.ends[1].rigidLength},
                .ea = stiffnessFactor * material.e * section.area,
                .weight = material.density * si::gravity * section.area,
                .expansion = material.thermalExpansion,
                .tensionOnly = member.tensionOnly};
        const Vec3 i = model.nodes[bar.nodes[0]].position;
        const Vec3 j = model.nodes[bar.nodes[1]].position;
        bar.length = norm(j - i);
        const Axes local = memberAxes(model.space, i, j, member.roll);
        const Vec2 way = firstPlane(model.space, member, local, section);
        const Vec3 y = way.x * local.y + way.y * local.z;
        bar.axes = {local.x, y, cross(local.x, y)};
        bar.sectionY = {way.x, -way.y};
        if (member.type == MemberType::Frame) {
            bar.planes = model.space == Space::Plane ? 1 : 2;
            bar.gj = model.space == Space::Plane ? 0 : member.torsionFactor * material.g * section.j;
            const double e = stiffnessFactor * member.stiffnessFactor * material.e;
            const double g = model.analysis.shearDeformation ? material.g : 0;
            bar.flexure = {flexureAlong(way, member, section, e, g),
                           flexureAlong(perpendicular(way), member, section, e, g)};
            bar.firstAxis = square(rotated(way, -section.principal.angle).x) >= 0.5 - 1e-9 ? 0 : 1;
        }
        bars.push_back(bar);
    }
    return bars;
}

} // namespace tesoura::frame
