// A shed's purlins, eaves struts, sag rods and fly braces.
#include "core/generate/shed.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

Vec3 inShed(Vec2 point)
{
    return {point.x, 0, point.y};
}

/// From a purlin to the next on its right.
Vec2 roofPanel(const Layout& layout, std::size_t panel)
{
    return layout.at(layout.roof[panel + 1]) - layout.at(layout.roof[panel]);
}

/// Along the roof at a purlin, to the right: the mean of the panels on its two sides.
Vec2 roofTangent(const Layout& layout, std::size_t purlin)
{
    return unit(unit(roofPanel(layout, purlin == 0 ? 0 : purlin - 1)) +
                unit(roofPanel(layout, std::min(purlin, layout.roof.size() - 2))));
}

Role purlinRole(const Layout& layout, std::size_t purlin)
{
    if (std::ranges::count(layout.columns, layout.roof[purlin], &ColumnLine::edge) > 0) {
        return Role::EavesStrut;
    }
    return std::ranges::count(layout.posted, purlin) > 0 ? Role::StrutPurlin : Role::Purlin;
}

bool hasFlyBrace(const Shed& shed, std::size_t frame, std::size_t purlin)
{
    const bool heldByPost = (frame == 0 || frame == shed.bays()) && postReplacesVertical(shed.layout, purlin);
    return shed.layout.under[purlin] && std::ranges::count(shed.layout.flyBraced, purlin) > 0 && !heldByPost;
}

Rail addPurlin(Shed& shed, std::size_t bay, std::size_t purlin)
{
    const Layout& layout = shed.layout;
    const Vec2 tangent = roofTangent(layout, purlin);
    RailPlan plan{.from = shed.roofNode(bay, purlin),
                  .to = shed.roofNode(bay + 1, purlin),
                  .role = purlinRole(layout, purlin),
                  .outward = inShed(perpendicular(tangent)),
                  .toes = inShed(tangent.y < -1e-9 ? -tangent : tangent),
                  .sagRods = shed.values->count("sag-rods")};
    const std::size_t under = layout.under[purlin].value_or(layout.roof[purlin]);
    const double length = shed.frameAt[bay + 1] - shed.frameAt[bay];
    // At 45° where the truss is shallow, and never so far out that it props the purlin's span.
    const double reach = std::min(norm(layout.at(under) - layout.at(layout.roof[purlin])), length / 6);
    const bool atStart = hasFlyBrace(shed, bay, purlin);
    const bool atEnd = hasFlyBrace(shed, bay + 1, purlin);
    if (atStart) {
        plan.extras.push_back(reach);
    }
    if (atEnd) {
        plan.extras.push_back(length - reach);
    }
    Rail rail = shed.addRail(plan);
    if (atStart) {
        shed.builder.addBar(shed.frames[bay][under], rail.nodes[1], Role::FlyBrace);
    }
    if (atEnd) {
        shed.builder.addBar(shed.frames[bay + 1][under], rail.nodes[rail.nodes.size() - 2], Role::FlyBrace);
    }
    return rail;
}

/// Each purlin takes half of the panel on either side of it.
void cladPanel(Shed& shed, std::size_t panel, const Rail& left, const Rail& right)
{
    const Vec2 run = roofPanel(shed.layout, panel);
    const double x = shed.layout.at(shed.layout.roof[panel]).x;
    const Vec3 inward = -inShed(perpendicular(unit(run)));
    shed.clad(left, {.x = {x, x + run.x / 2}, .inward = inward}, norm(run) / 2);
    shed.clad(right, {.x = {x + run.x / 2, x + run.x}, .inward = inward}, norm(run) / 2);
}

} // namespace

void addRoof(Shed& shed)
{
    const Layout& layout = shed.layout;
    const auto over = [&](const ColumnLine& line) {
        return static_cast<std::size_t>(std::ranges::find(layout.roof, line.edge) - layout.roof.begin());
    };
    const bool mono = buildingOf(*shed.values).roof == loads::RoofShape::MonoPitch;
    for (std::size_t bay = 0; bay < shed.bays(); ++bay) {
        std::vector<Rail> purlins;
        for (std::size_t purlin = 0; purlin < layout.roof.size(); ++purlin) {
            purlins.push_back(addPurlin(shed, bay, purlin));
            if (purlin > 0) {
                cladPanel(shed, purlin - 1, purlins[purlin - 1], purlins[purlin]);
            }
        }
        // The rods of two slopes balance each other over the ridge.
        shed.hang(purlins, mono);
        shed.eaves.push_back({purlins[over(layout.columns.front())], purlins[over(layout.columns.back())]});
    }
}

} // namespace tesoura::generate
