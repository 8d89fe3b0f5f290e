#include "core/generate/shed.h"

#include "core/base/error.h"
#include "core/generate/steel_kinds.h"

#include <algorithm>
#include <numeric>

namespace tesoura::generate {
namespace {

/// Beyond this the window could not follow a drag, and combinations would fill the memory.
constexpr std::size_t mostShedMembers = 60'000;

void addFrames(Shed& shed, int bays)
{
    Layout endFrame = shed.layout;
    for (const std::size_t purlin : endFrame.posted) {
        if (postReplacesVertical(endFrame, purlin)) {
            std::erase_if(endFrame.bars,
                          [&](const Bar& bar) { return bar.role == Role::Vertical && bar.j == endFrame.roof[purlin]; });
        }
    }
    for (int frame = 0; frame <= bays; ++frame) {
        shed.frameAt.push_back(shed.values->si("length") * frame / bays);
        shed.frames.push_back(
            shed.builder.place(frame == 0 || frame == bays ? endFrame : shed.layout, shed.frameAt.back()));
    }
}

void addCross(Shed& shed, std::size_t bay, std::size_t joint, std::size_t other, Role role)
{
    shed.builder.addBar(shed.frames[bay][joint], shed.frames[bay + 1][other], role);
    shed.builder.addBar(shed.frames[bay + 1][joint], shed.frames[bay][other], role);
}

/// A column that stops under its truss is held at its head by a line of struts.
bool needsHeadStrut(const ColumnLine& line)
{
    return !line.continuous && line.head != line.edge;
}

void addBracing(Shed& shed)
{
    const Layout& layout = shed.layout;
    for (const ColumnLine& line : layout.columns) {
        for (std::size_t bay = 0; bay < shed.bays() && needsHeadStrut(line); ++bay) {
            shed.builder.addBar(shed.frames[bay][line.head], shed.frames[bay + 1][line.head], Role::ColumnStrut);
        }
    }
    // A straight rod follows a curved roof only from one purlin to the next.
    std::vector<std::size_t> crossed = layout.posted;
    if (isCurved(formOf(*shed.values))) {
        crossed.resize(layout.roof.size());
        std::iota(crossed.begin(), crossed.end(), 0);
    }
    const int braced = shed.values->count("braced-bays");
    for (int k = 0; k < braced; ++k) {
        const auto bay =
            static_cast<std::size_t>(std::lround(static_cast<double>(shed.bays() - 1) * k / std::max(1, braced - 1)));
        for (std::size_t node = 1; node < crossed.size(); ++node) {
            addCross(shed, bay, layout.roof[crossed[node - 1]], layout.roof[crossed[node]], Role::RoofBrace);
        }
        for (const ColumnLine& line : layout.columns) {
            addCross(shed, bay, line.base, needsHeadStrut(line) ? line.head : line.edge, Role::WallBrace);
            if (needsHeadStrut(line)) {
                addCross(shed, bay, line.head, line.edge, Role::WallBrace);
            }
        }
    }
}

} // namespace

bool postReplacesVertical(const Layout& layout, std::size_t purlin)
{
    const std::optional<std::size_t> under = layout.under[purlin];
    return under && std::ranges::count(layout.posted, purlin) > 0 &&
           std::abs(layout.at(*under).x - layout.at(layout.roof[purlin]).x) < 1e-9;
}

Rail Shed::addRail(const RailPlan& plan)
{
    const Vec3 start = builder.position(plan.from);
    const Vec3 run = builder.position(plan.to) - start;
    const double length = norm(run);
    const double unbraced = length / (plan.sagRods + 1);
    std::vector<std::pair<double, bool>> stops;
    for (int rod = 1; rod <= plan.sagRods; ++rod) {
        stops.emplace_back(rod * unbraced, true);
    }
    std::ranges::transform(plan.extras, std::back_inserter(stops), [](double at) { return std::pair{at, false}; });
    std::ranges::sort(stops);

    Rail rail{.nodes = {plan.from}};
    for (const auto& [at, sag] : stops) {
        rail.nodes.push_back(builder.addNode(start + at / length * run));
        if (sag) {
            rail.sagNodes.push_back(rail.nodes.back());
        }
    }
    rail.nodes.push_back(plan.to);
    // A channel's flanges point along -z, so the way that it runs decides which way it faces.
    const bool forward = dot(cross(plan.outward, run), plan.toes) >= 0;
    for (std::size_t piece = 0; piece + 1 < rail.nodes.size(); ++piece) {
        const NodeId near = rail.nodes[piece];
        const NodeId far = rail.nodes[piece + 1];
        Member& member =
            builder.member(builder.addBeam(forward ? near : far, forward ? far : near, plan.role, plan.outward));
        member.ends[0].hinged = member.i == plan.from || member.i == plan.to;
        member.ends[1].hinged = member.j == plan.from || member.j == plan.to;
        member.lengths = {.klx = length, .kly = unbraced, .klz = unbraced, .lb = unbraced};
        rail.members.push_back(member.id);
    }
    return rail;
}

void Shed::clad(const Rail& rail, Sheet sheet, double breadth)
{
    const bool onGable = sheet.on == loads::Face::Front || sheet.on == loads::Face::Back;
    sheet.spanEnds = {rail.nodes.front(), rail.nodes.back()};
    for (std::size_t piece = 0; piece < rail.members.size(); ++piece) {
        const Vec3 from = builder.position(rail.nodes[piece]);
        const Vec3 to = builder.position(rail.nodes[piece + 1]);
        const loads::Interval extent = onGable ? loads::Interval{from.x, to.x} : loads::Interval{from.y, to.y};
        (onGable ? sheet.x : sheet.y) = extent;
        sheet.carrier = rail.members[piece];
        sheet.area = breadth * extent.length();
        sheets.push_back(sheet);
    }
}

void Shed::hang(const std::vector<Rail>& rails, bool anchored)
{
    for (std::size_t upper = 1; upper < rails.size(); ++upper) {
        const Rail& above = rails[upper];
        const Rail& below = rails[upper - 1];
        const bool anchor = anchored && upper + 1 == rails.size() && !below.sagNodes.empty();
        for (std::size_t rod = 0; rod < below.sagNodes.size(); ++rod) {
            builder.addBar(below.sagNodes[rod], above.sagNodes[rod], anchor ? Role::SagStrut : Role::SagRod);
        }
        if (anchor) {
            builder.addBar(below.sagNodes.front(), above.nodes.front(), Role::SagRod);
            builder.addBar(below.sagNodes.back(), above.nodes.back(), Role::SagRod);
        }
    }
}

Model buildShed(const Values& values)
{
    Shed shed{
        .values = &values, .layout = layoutOf(values), .builder = Builder(Space::Three, values, proportionsOf(values))};
    const int bays = partsOf(values.si("length"), values.si("bay"));
    const auto rails = shed.layout.roof.size() + 2 * static_cast<std::size_t>(girtCount(values));
    const std::size_t perBay =
        shed.layout.bars.size() + rails * static_cast<std::size_t>(2 * values.count("sag-rods") + 2);
    if (perBay * static_cast<std::size_t>(bays) > mostShedMembers) {
        throw Error(
            msg("With these spacings the shed would have more than {0} members; --length may be up to {1} m",
                mostShedMembers,
                std::floor(static_cast<double>(mostShedMembers) / static_cast<double>(perBay)) * values.si("bay")));
    }
    addFrames(shed, bays);
    addRoof(shed);
    addWalls(shed);
    addBracing(shed);
    Model model = std::move(shed.builder).finish();
    const Layout& layout = shed.layout;
    model.coveredArea = (layout.at(layout.roof.back()).x - layout.at(layout.roof.front()).x) * values.si("length");
    model.title = msg("Shed, {0} × {1} m", buildingOf(values).width, values.si("length")).str();
    loadBuilding(model, shed.sheets, values);
    return model;
}

} // namespace tesoura::generate
