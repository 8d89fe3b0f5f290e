#include "core/generate/layout.h"

#include "core/base/error.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

Footing footingOf(const Values& values)
{
    return values.is("base", "pinned") ? Footing::Pinned : Footing::Fixed;
}

void addPortalRafters(Layout& layout, const Values& values)
{
    const loads::Building building = buildingOf(values);
    const bool mono = building.roof == loads::RoofShape::MonoPitch;
    const int slopes = values.count("spans") * (mono ? 1 : 2);
    const double run = building.width / slopes;
    const int panels = partsOf(run / std::cos(building.pitch()), values.si("purlin-spacing"));
    for (int purlin = 0; purlin <= slopes * panels; ++purlin) {
        const double x = building.width * purlin / (slopes * panels);
        layout.roof.push_back(layout.addJoint({x, building.heightAt(x)}, Bracing::Lateral));
        if (purlin > 0) {
            layout.addBar({.i = layout.roof.back() - 1, .j = layout.roof.back(), .role = Role::Rafter, .bends = true});
        }
    }
    for (int slope = 0; slope < slopes; ++slope) {
        const auto left = static_cast<std::size_t>(slope) * static_cast<std::size_t>(panels);
        const std::size_t right = left + static_cast<std::size_t>(panels);
        layout.slopes.push_back(mono || slope % 2 == 0 ? Slope{left, right} : Slope{right, left});
        if (slope == 0) {
            layout.columns.push_back({.head = left, .edge = left, .continuous = true});
        }
        if (mono || slope % 2 == 1) {
            layout.columns.push_back({.head = right, .edge = right, .continuous = true});
        }
    }
    layout.under.resize(layout.roof.size());
    const auto any = [](std::size_t) { return true; };
    layout.flyBraced = stationsAlong(layout, values.si("brace-spacing"), any);
    for (const std::size_t purlin : layout.flyBraced) {
        layout.joints[layout.roof[purlin]].bracing = Bracing::Full;
    }
    if (values.has("post-spacing")) {
        layout.posted = stationsAlong(layout, values.si("post-spacing"), any);
    }
}

/// The end post becomes the top of the column, and the chords are pinned to it.
void continueColumn(Layout& layout, ColumnLine& line)
{
    line.continuous = true;
    for (Bar& bar : layout.bars) {
        if (bar.i == line.head && bar.j == line.edge) {
            bar = {.i = bar.i, .j = bar.j, .role = Role::Column, .bends = true};
        } else if (bar.role == Role::TopChord || bar.role == Role::BottomChord) {
            bar.hinged[0] = bar.hinged[0] || bar.i == line.head || bar.i == line.edge;
            bar.hinged[1] = bar.hinged[1] || bar.j == line.head || bar.j == line.edge;
        }
    }
}

void addSolidColumns(Layout& layout, const Values& values)
{
    const bool rigid = values.is("column-joint", "rigid");
    for (ColumnLine& line : layout.columns) {
        if (rigid && !line.continuous) {
            continueColumn(layout, line);
        }
        line.base = layout.addJoint({layout.at(line.head).x, 0});
        const bool last = &line == &layout.columns.back();
        const Role role = last || &line == &layout.columns.front() ? Role::Column : Role::InnerColumn;
        // Round the frame clockwise, as the thesis numbers its pavilion.
        layout.addBar(last ? Bar{line.head, line.base, role, {}, true, {!line.continuous, false}}
                           : Bar{line.base, line.head, role, {}, true, {false, !line.continuous}});
        layout.footings.emplace_back(line.base, footingOf(values));
    }
}

/// The first joint of the bottom chord that lies well inside the column.
std::size_t kneeJoint(const Layout& layout, double columnX, double columnDepth)
{
    std::size_t best = 0;
    double nearest = std::numeric_limits<double>::max();
    for (const Bar& bar : layout.bars) {
        for (const std::size_t joint : {bar.i, bar.j}) {
            const double distance = std::abs(layout.at(joint).x - columnX);
            if (bar.role == Role::BottomChord && distance > 1.2 * columnDepth && distance < nearest) {
                nearest = distance;
                best = joint;
            }
        }
    }
    return best;
}

/// The outer chord runs up to the truss. The inner one closes in on it, and with a rigid joint sends a knee brace too.
void addLacedColumn(Layout& layout, ColumnLine& line, Vec2 inward, const Values& values)
{
    const double depth = values.si("column-depth");
    const Vec2 head = layout.at(line.head);
    const double module = values.has("girt-spacing") ? values.si("column-height") / girtCount(values) / 2 : head.y;
    const double panel = module / std::max(1.0, std::floor(module / (1.15 * depth)));
    const double unbraced = head.y / partsOf(head.y, values.si("brace-spacing"));
    const int braceEvery = std::max(1, static_cast<int>(std::lround(unbraced / panel)));
    std::vector<std::size_t> outer;
    std::vector<std::size_t> inner;
    for (int level = 0; level == 0 || level * panel < head.y - depth + 1e-6; ++level) {
        const Bracing bracing = level > 0 && level % braceEvery == 0 ? Bracing::Full : Bracing::None;
        outer.push_back(layout.addJoint({head.x, level * panel}, bracing));
        inner.push_back(layout.addJoint(layout.at(outer.back()) + depth * inward, bracing));
    }
    for (const auto& [chord, facing] : {std::pair{&outer, inward}, {&inner, -inward}}) {
        for (std::size_t level = 0; level < chord->size(); ++level) {
            const bool closing = level + 1 == chord->size();
            layout.addBar({.i = (*chord)[level],
                           .j = closing ? line.head : (*chord)[level + 1],
                           .role = Role::ColumnChord,
                           .facing = facing,
                           .hinged = {false, closing}});
        }
        layout.footings.emplace_back(chord->front(), Footing::Pinned);
    }
    for (std::size_t level = 1; level < outer.size(); ++level) {
        layout.addBar(level % 2 == 1 ? Bar{outer[level - 1], inner[level], Role::Lacing}
                                     : Bar{inner[level - 1], outer[level], Role::Lacing});
        layout.addBar({outer[level], inner[level], Role::Lacing});
    }
    if (values.is("column-joint", "rigid")) {
        const std::size_t knee = kneeJoint(layout, head.x, depth);
        layout.addBar(
            {.i = inner.back(), .j = knee, .role = Role::ColumnChord, .facing = {0, 1}, .hinged = {true, true}});
        layout.joints[knee].bracing = Bracing::Full;
        if (const auto purlin = std::ranges::find(layout.under, knee); purlin != layout.under.end()) {
            layout.flyBraced.push_back(static_cast<std::size_t>(purlin - layout.under.begin()));
        }
    }
    line.base = outer.front();
}

void addBearings(Layout& layout, const Values& values)
{
    const bool thrusts = isArch(formOf(values)) && values.is("tie", "none");
    for (ColumnLine& line : layout.columns) {
        line.base = line.head;
        layout.footings.emplace_back(line.base, thrusts || layout.footings.empty() ? Footing::Pinned : Footing::Roller);
    }
}

/// A rigid tie hangs from the arch at its braced nodes, and is braced there itself.
void addTie(Layout& layout, const Values& values)
{
    std::size_t last = layout.columns.front().head;
    const bool strut = values.is("tie", "strut");
    std::vector<Bar> hangers;
    for (std::size_t purlin = 0; strut && purlin < layout.roof.size(); ++purlin) {
        if (const auto above = layout.under[purlin]; above && std::ranges::count(layout.flyBraced, purlin) > 0) {
            const std::size_t hung = layout.addJoint({layout.at(*above).x, layout.at(last).y}, Bracing::Full);
            layout.addBar({last, hung, Role::TieStrut});
            hangers.push_back({hung, *above, Role::Hanger});
            last = hung;
        }
    }
    layout.addBar({last, layout.columns.back().head, strut ? Role::TieStrut : Role::TieRod});
    layout.bars.insert(layout.bars.end(), hangers.begin(), hangers.end());
}

/// The tip of the roof's line, propped from the column's head or, with no depth for a prop, cantilevered.
std::size_t addOverhang(Layout& layout, const ColumnLine& line, std::size_t neighbour, double reach)
{
    const Vec2 along = layout.at(line.edge) - layout.at(neighbour);
    const std::size_t tip =
        layout.addJoint(layout.at(line.edge) + reach / std::abs(along.x) * along, layout.joints[neighbour].bracing);
    Bar& inside = *std::ranges::find_if(
        layout.bars, [&](const Bar& bar) { return std::minmax(bar.i, bar.j) == std::minmax(line.edge, neighbour); });
    const bool propped = layout.at(line.edge).y - layout.at(line.head).y > reach / 5;
    inside.bends = inside.bends || (!propped && !line.continuous);
    layout.addBar({.i = along.x < 0 ? tip : line.edge,
                   .j = along.x < 0 ? line.edge : tip,
                   .role = inside.role,
                   .facing = inside.facing,
                   .bends = !propped});
    if (propped) {
        layout.addBar({line.head, tip, Role::OuterDiagonal});
    }
    return tip;
}

void addOverhangs(Layout& layout, double reach)
{
    const std::size_t left = addOverhang(layout, layout.columns.front(), layout.roof[1], reach);
    const std::size_t right = addOverhang(layout, layout.columns.back(), layout.roof[layout.roof.size() - 2], reach);
    layout.roof.insert(layout.roof.begin(), left);
    layout.roof.push_back(right);
    layout.under.insert(layout.under.begin(), std::nullopt);
    layout.under.emplace_back();
    for (std::vector<std::size_t>* positions : {&layout.flyBraced, &layout.posted}) {
        std::ranges::for_each(*positions, [](std::size_t& position) { ++position; });
    }
    std::ranges::for_each(layout.slopes, [](Slope& slope) { slope = {slope.eaves + 1, slope.ridge + 1}; });
}

void refuseMechanisms(const Values& values)
{
    const bool columns = values.si("column-height") > 0;
    if (columns && values.is("column-joint", "rigid") && values.is("column-type", "solid") &&
        endDepthOf(values) < 0.3) {
        throw Error(
            msg("A rigid joint (--column-joint) needs a truss at least 0.3 m deep at the column, and this one is {0} m",
                endDepthOf(values)));
    }
    if (isArch(formOf(values)) && !columns && values.count("hinges") == 3 && values.is("tie", "rod")) {
        throw Error(msg(
            "A three-hinged arch on a roller would fold when uplift slackens its rod; allowed for --tie: strut, none"));
    }
}

} // namespace

std::size_t Layout::addJoint(Vec2 at, Bracing bracing, int number)
{
    if (number == 0) {
        number = joints.empty() ? 1 : std::ranges::max(joints, {}, &Joint::number).number + 1;
    }
    joints.push_back({number, at, bracing});
    return joints.size() - 1;
}

void Layout::addBar(const Bar& bar)
{
    const auto same = [&](const Bar& other) { return std::minmax(other.i, other.j) == std::minmax(bar.i, bar.j); };
    if (bar.i != bar.j && std::ranges::none_of(bars, same)) {
        bars.push_back(bar);
    }
}

int partsOf(double length, double spacing)
{
    return std::max(1, static_cast<int>(std::ceil(length / spacing - 1e-6)));
}

int girtCount(const Values& values)
{
    return partsOf(values.si("column-height"), values.si("girt-spacing"));
}

std::vector<std::size_t> stationsAlong(const Layout& layout, double spacing,
                                       const std::function<bool(std::size_t)>& allowed)
{
    std::vector<std::size_t> stations;
    for (const auto [eaves, ridge] : layout.slopes) {
        const auto x = [&](std::size_t purlin) { return layout.at(layout.roof[purlin]).x; };
        const int parts = partsOf(std::abs(x(ridge) - x(eaves)), spacing);
        for (int part = 0; part <= parts; ++part) {
            const double wanted = std::lerp(x(eaves), x(ridge), static_cast<double>(part) / parts);
            // From the eaves up, so that two slopes settle a tie alike.
            std::size_t best = eaves;
            for (std::size_t purlin = eaves; purlin != ridge;) {
                purlin = eaves < ridge ? purlin + 1 : purlin - 1;
                best =
                    allowed(purlin) && std::abs(x(purlin) - wanted) < std::abs(x(best) - wanted) - 1e-6 ? purlin : best;
            }
            stations.push_back(best);
        }
    }
    std::ranges::sort(stations);
    stations.erase(std::ranges::unique(stations).begin(), stations.end());
    return stations;
}

Layout layoutOf(const Values& values)
{
    const Form form = formOf(values);
    const double height = values.si("column-height");
    Layout layout;
    if (form == Form::Portal) {
        addPortalRafters(layout, values);
    } else {
        refuseMechanisms(values);
        layout = latticeOf(values, height);
    }
    if (isArch(form) && !values.is("tie", "none")) {
        addTie(layout, values);
    }
    if (height == 0) {
        addBearings(layout, values);
    } else if (values.is("column-type", "laced")) {
        addLacedColumn(layout, layout.columns.front(), {1, 0}, values);
        addLacedColumn(layout, layout.columns.back(), {-1, 0}, values);
    } else {
        addSolidColumns(layout, values);
    }
    if (const double reach = values.optionalSi("overhang").value_or(0); reach > 0) {
        addOverhangs(layout, reach);
    }
    return layout;
}

} // namespace tesoura::generate
