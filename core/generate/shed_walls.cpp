// A shed's girts and gable posts.
#include "core/generate/shed.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

using loads::Face;

/// The members that stand on one plumb line.
class Upright {
public:
    Upright(Builder& builder, Vec3 foot) : builder_(&builder)
    {
        const auto onIt = [&](NodeId node) {
            const Vec3 offset = builder.position(node) - foot;
            return std::abs(offset.x) + std::abs(offset.y) < 1e-9;
        };
        for (const Member& member : builder.members()) {
            if (onIt(member.i) && onIt(member.j)) {
                members_.push_back(member.id);
            }
        }
    }

    /// A node that is already about there, or a new one.
    NodeId nodeAt(double z)
    {
        constexpr double near = 0.05;
        const auto miss = [&](MemberId id) {
            const Member& member = builder_->member(id);
            const double a = builder_->position(member.i).z;
            const double b = builder_->position(member.j).z;
            return std::max(std::min(a, b) - z, z - std::max(a, b));
        };
        const Member member = builder_->member(std::ranges::min(members_, {}, miss));
        for (const NodeId end : {member.i, member.j}) {
            if (std::abs(builder_->position(end).z - z) < near) {
                return end;
            }
        }
        const Vec3 end = builder_->position(member.i);
        const NodeId node = builder_->split(member.id, {end.x, end.y, z});
        members_.push_back(builder_->members().back().id);
        return node;
    }

private:
    Builder* builder_;
    std::vector<MemberId> members_;
};

/// The heights of the girts on a wall that reaches `top`.
std::vector<double> girtLevels(const Shed& shed, double top)
{
    const double spacing = shed.values->si("column-height") / girtCount(*shed.values);
    std::vector<double> levels;
    while ((static_cast<double>(levels.size()) + 0.8) * spacing < top) {
        levels.push_back((static_cast<double>(levels.size()) + 0.5) * spacing);
    }
    return levels;
}

/// Girts between two uprights. Each takes the wall half-way to the next, and the lowest takes it to the ground. Returns
/// the height above which the wall is left to the roof's edge.
double addGirts(Shed& shed, Upright& from, Upright& to, const Sheet& wall, double top)
{
    const std::vector<double> levels = girtLevels(shed, top);
    std::vector<Rail> girts;
    double covered = 0;
    for (std::size_t k = 0; k < levels.size(); ++k) {
        girts.push_back(shed.addRail({.from = from.nodeAt(levels[k]),
                                      .to = to.nodeAt(levels[k]),
                                      .role = isAcross(wall.on) ? Role::Girt : Role::GableGirt,
                                      .outward = -wall.inward,
                                      .toes = {0, 0, -1},
                                      .sagRods = levels.size() > 1 ? shed.values->count("sag-rods") : 0}));
        const double reach = (levels[k] + (k + 1 < levels.size() ? levels[k + 1] : top)) / 2;
        shed.clad(girts.back(), wall, reach - covered);
        covered = reach;
    }
    shed.hang(girts, true);
    return covered;
}

void addSideWall(Shed& shed, Face side)
{
    const bool left = side == Face::Left;
    const Vec2 edge = shed.layout.at((left ? shed.layout.columns.front() : shed.layout.columns.back()).edge);
    const Sheet wall{.on = side, .x = {edge.x, edge.x}, .inward = {left ? 1.0 : -1.0, 0, 0}};
    Upright from(shed.builder, {edge.x, 0, 0});
    for (std::size_t bay = 0; bay < shed.bays(); ++bay) {
        Upright to(shed.builder, {edge.x, shed.frameAt[bay + 1], 0});
        const double covered = addGirts(shed, from, to, wall, edge.y);
        shed.clad(shed.eaves[bay].at(left ? 0 : 1), wall, edge.y - covered);
        from = to;
    }
}

/// Pinned at both ends, with its web along the shed.
void addGablePost(Shed& shed, std::size_t frame, std::size_t purlin)
{
    Builder& builder = shed.builder;
    const NodeId top = shed.roofNode(frame, purlin);
    NodeId foot = builder.addNode({builder.position(top).x, shed.frameAt[frame], 0});
    builder.addSupport(foot, {Ux, Uy, Uz, Rz});
    if (postReplacesVertical(shed.layout, purlin)) {
        const NodeId chord = shed.frames[frame][shed.layout.under[purlin].value_or(0)];
        builder.addBeam(foot, chord, Role::GablePost, {0, 1, 0});
        foot = chord;
    }
    builder.member(builder.addBeam(foot, top, Role::GablePost, {0, 1, 0})).ends[1].hinged = true;
}

/// The sheeting between the highest girt's strip and the roof bears on the purlins' ends.
void cladGableTop(Shed& shed, std::size_t frame, std::size_t panel, Sheet wall, double covered)
{
    const Vec2 left = shed.layout.at(shed.layout.roof[panel]);
    const Vec2 right = shed.layout.at(shed.layout.roof[panel + 1]);
    const Vec2 middle = (left + right) / 2;
    for (const auto& [purlin, end] : {std::pair{panel, left}, {panel + 1, right}}) {
        wall.carrier = shed.roofNode(frame, purlin);
        wall.x = {std::min(end.x, middle.x), std::max(end.x, middle.x)};
        wall.area = wall.x.length() * ((end.y + middle.y) / 2 - covered);
        shed.sheets.push_back(wall);
    }
}

void addGable(Shed& shed, Face gable)
{
    const Layout& layout = shed.layout;
    const std::size_t frame = gable == Face::Front ? 0 : shed.bays();
    const double y = shed.frameAt[frame];
    const Sheet wall{.on = gable, .y = {y, y}, .inward = {0, frame == 0 ? 1.0 : -1.0, 0}};
    const auto top = [&](std::size_t post) { return layout.at(layout.roof[layout.posted[post]]); };
    std::vector<Upright> posts;
    for (std::size_t post = 0; post < layout.posted.size(); ++post) {
        if (std::ranges::count(layout.columns, layout.roof[layout.posted[post]], &ColumnLine::edge) == 0) {
            addGablePost(shed, frame, layout.posted[post]);
        }
        posts.emplace_back(shed.builder, Vec3{top(post).x, y, 0});
    }
    for (std::size_t post = 1; post < posts.size(); ++post) {
        const double covered =
            addGirts(shed, posts[post - 1], posts[post], wall, std::min(top(post - 1).y, top(post).y));
        for (std::size_t panel = layout.posted[post - 1]; panel < layout.posted[post]; ++panel) {
            cladGableTop(shed, frame, panel, wall, covered);
        }
    }
}

} // namespace

void addWalls(Shed& shed)
{
    addSideWall(shed, Face::Left);
    addSideWall(shed, Face::Right);
    addGable(shed, Face::Front);
    addGable(shed, Face::Back);
}

} // namespace tesoura::generate
