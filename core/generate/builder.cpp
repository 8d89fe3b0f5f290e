#include "core/generate/builder.h"

#include <algorithm>

namespace tesoura::generate {

Builder::Builder(Space space, const Values& values, const Proportions& proportions)
    : values_(&values), proportions_(proportions), model_(newModel(space))
{
    model_.materials.clear();
    model_.sections.clear();
    model_.loadCases.clear();
}

const Builder::Make& Builder::makeOf(Role role)
{
    std::optional<Make>& make = makes_.at(static_cast<std::size_t>(role));
    if (!make) {
        const Profile profile = startingProfile(role, proportions_);
        const Material steel = steelFor(profile, *values_);
        if (std::ranges::count(model_.materials, steel) == 0) {
            model_.materials.push_back(steel);
        }
        make =
            Make{titleOf(role).str(), sectionFor(model_, profile), steel.id, profile.shape, usualConnection(profile)};
        const Group group{
            .name = make->group, .series = sizingSeries(profile), .deflectionLimit = deflectionLimit(role)};
        if (group != Group{.name = group.name} && std::ranges::count(model_.groups, group) == 0) {
            model_.groups.push_back(group);
        }
    }
    return *make;
}

void Builder::addNumbered(int number, Vec3 at, Bracing bracing)
{
    positions_.resize(std::max(positions_.size(), static_cast<std::size_t>(number) + 1));
    positions_[static_cast<std::size_t>(number)] = at;
    model_.nodes.push_back({NodeId{number}, at, bracing});
}

NodeId Builder::addNode(Vec3 at, Bracing bracing)
{
    addNumbered(static_cast<int>(positions_.size()), at, bracing);
    return model_.nodes.back().id;
}

MemberId Builder::addBeam(NodeId i, NodeId j, Role role, Vec3 depthAlong)
{
    const Make& make = makeOf(role);
    Member& added = model_.members.emplace_back(Member{.id = MemberId{static_cast<int>(model_.members.size()) + 1},
                                                       .i = i,
                                                       .j = j,
                                                       .section = make.section,
                                                       .material = make.material,
                                                       .group = make.group});
    added.connection = make.connection;
    turn(added, depthAlong);
    return added.id;
}

MemberId Builder::addBar(NodeId i, NodeId j, Role role)
{
    Member& added = member(addBeam(i, j, role));
    added.type = MemberType::Truss;
    added.tensionOnly = isRod(role);
    return added.id;
}

void Builder::turn(Member& member, Vec3 depthAlong) const
{
    const Axes axes = memberAxes(model_.space, position(member.i), position(member.j), 0);
    if (depthAlong != Vec3{}) {
        // To a millionth of a degree, so that quarter turns are whole in the file.
        const double angle =
            std::round(degrees(std::atan2(dot(depthAlong, axes.z), dot(depthAlong, axes.y))) * 1e6) / 1e6;
        member.roll = radians(angle == -180 ? 180 : angle + 0.0);
    }
}

void Builder::addSupport(NodeId node, std::initializer_list<Freedom> fixed)
{
    Support& support = model_.supports.emplace_back(Support{.node = node});
    for (const Freedom freedom : fixed) {
        support.fixed.at(freedom) = true;
    }
}

Vec3 Builder::inModel(Vec2 point) const
{
    return model_.space == Space::Plane ? Vec3{point.x, point.y, 0} : Vec3{point.x, 0, point.y};
}

void Builder::placeBar(const Bar& bar, NodeId i, NodeId j)
{
    const Vec3 facing = inModel(bar.facing);
    // In space a chord has to be continuous: nothing else holds its nodes between braces.
    const bool chord = facing != Vec3{} || bar.welded;
    const bool bends = bar.bends || (model_.space == Space::Three && chord);
    Member& added = member(bends ? addBeam(i, j, bar.role) : addBar(i, j, bar.role));
    // A channel's flanges lie along its x axis, so its web stands square to the frame.
    turn(added, makeOf(bar.role).shape == Shape::Channel ? cross(unit(position(j) - position(i)), facing) : facing);
    added.loadsAtNodes = !bends && facing != Vec3{};
    added.ends[0].hinged = bends && bar.hinged[0];
    added.ends[1].hinged = bends && bar.hinged[1];
}

void Builder::placeFooting(NodeId node, Footing footing)
{
    if (model_.space == Space::Three) {
        footing == Footing::Fixed ? addSupport(node, {Ux, Uy, Uz, Rx, Ry, Rz}) : addSupport(node, {Ux, Uy, Uz, Rz});
    } else if (footing == Footing::Roller) {
        addSupport(node, {Uy});
    } else {
        footing == Footing::Fixed ? addSupport(node, {Ux, Uy, Rz}) : addSupport(node, {Ux, Uy});
    }
}

std::vector<NodeId> Builder::place(const Layout& layout, double y)
{
    const int before = static_cast<int>(positions_.size()) - 1;
    // A shed has its braces as members, except those to the bottom flange of a solid rafter.
    const bool marked = model_.space == Space::Plane || proportions_.portal;
    std::vector<NodeId> nodes;
    for (const Joint& joint : layout.joints) {
        addNumbered(before + joint.number, inModel(joint.at) + Vec3{0, y, 0}, marked ? joint.bracing : Bracing::None);
        nodes.push_back(model_.nodes.back().id);
    }
    for (const Bar& bar : layout.bars) {
        placeBar(bar, nodes[bar.i], nodes[bar.j]);
    }
    for (const auto& [joint, footing] : layout.footings) {
        placeFooting(nodes[joint], footing);
    }
    return nodes;
}

NodeId Builder::split(MemberId id, Vec3 at)
{
    const NodeId node = addNode(at);
    Member rest = member(id);
    rest.id = MemberId{static_cast<int>(model_.members.size()) + 1};
    rest.i = node;
    rest.ends[0] = {};
    member(id).j = node;
    member(id).ends[1] = {};
    model_.members.push_back(std::move(rest));
    return node;
}

Model Builder::finish() &&
{
    std::ranges::sort(model_.nodes, {}, &Node::id);
    return std::move(model_);
}

Proportions proportionsOf(const Values& values)
{
    const Form form = formOf(values);
    const loads::Building building = buildingOf(values);
    const double span = values.si("span");
    const double bay = values.si("bay");
    const double columns = values.si("column-height");
    const double depth = form == Form::Portal ? 0.4 : values.si(isPitchedTruss(form) ? "ridge-depth" : "depth");
    // Design uplift is about 1 kN/m², and an arch keeps about half of a beam's moment.
    const double moment = si::kN * bay * square(span) / (isArch(form) ? 16 : 8);
    const double leverArm = isPitchedTruss(form) && values.is("roof", "mono") ? depth / 2 : depth;
    return {.family = familyOf(values),
            .chordForce = moment / leverArm,
            .columnChordForce = 0.6 * si::kN * bay * square(columns) / values.optionalSi("column-depth").value_or(1),
            .span = span,
            .depth = depth,
            .bay = bay,
            .columnHeight = columns,
            .height = building.eaves + building.rise,
            .portal = form == Form::Portal};
}

} // namespace tesoura::generate
