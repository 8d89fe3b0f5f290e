#include "core/concrete/lifts.h"

#include <algorithm>
#include <map>
#include <set>

namespace tesoura::concrete {
namespace {

bool isUpright(const ModelIndex& index, const Member& member)
{
    const Vec3 along = index.position(member.j) - index.position(member.i);
    return std::abs(dot(along, upward(index.model().space))) > std::cos(radians(15)) * norm(along);
}

/// What meets at each node, and so what holds a column there.
class Joints {
public:
    explicit Joints(const ModelIndex& index) : index_(index), model_(index.model()), joints_(model_.nodes.size())
    {
        for (const Member& member : model_.members) {
            joints_[index.of(member.i)].members.push_back(&member);
            joints_[index.of(member.j)].members.push_back(&member);
        }
        for (const Support& support : model_.supports) {
            joints_[index.of(support.node)].support = &support;
        }
        for (const Diaphragm& floor : model_.diaphragms) {
            for (const NodeId node : floor.nodes) {
                joints_[index.of(node)].onFloor = true;
            }
        }
    }

    /// From this node along the column, up or down, to the first that is held along `direction`.
    struct Reach {
        std::size_t node = 0;
        bool held = false;
        double halfBeam = 0;
    };

    [[nodiscard]] Reach reach(std::size_t node, double sense, Vec3 direction, bool sideways) const
    {
        for (;;) {
            if (const std::optional<double> halfBeam = holds(node, direction, sideways)) {
                return {node, true, *halfBeam};
            }
            const std::vector<const Member*>& members = joints_[node].members;
            const auto next = std::ranges::find_if(members, [&](const Member* member) {
                return isUpright(index_, *member) && sense * dot(away(*member, node), upward(model_.space)) > 0;
            });
            if (next == members.end()) {
                return {node};
            }
            node = farEnd(**next, node);
        }
    }

private:
    struct Joint {
        std::vector<const Member*> members;
        const Support* support = nullptr;
        bool onFloor = false;
    };

    [[nodiscard]] std::size_t farEnd(const Member& member, std::size_t node) const
    {
        return index_.of(member.i == model_.nodes[node].id ? member.j : member.i);
    }

    [[nodiscard]] Vec3 away(const Member& member, std::size_t node) const
    {
        return unit(model_.nodes[farEnd(member, node)].position - model_.nodes[node].position);
    }

    [[nodiscard]] bool supportHolds(const Support& support, Vec3 direction) const
    {
        const std::array components{direction.x, direction.y, direction.z};
        double share = 0;
        for (const Freedom freedom : {Ux, Uy, Uz}) {
            if (support.fixed[freedom] || support.springs[freedom] > 0 || !hasFreedom(model_.space, freedom)) {
                share += square(components[freedom]);
            }
        }
        return share > 0.5;
    }

    [[nodiscard]] bool liesAlong(const Member& member, std::size_t node, Vec3 direction) const
    {
        return std::abs(dot(away(member, node), direction)) > 0.5;
    }

    /// Whether members that lie along `direction` lead from a node to one that is `wanted`, as it may be itself.
    template <typename Test>
    [[nodiscard]] bool leadsTo(std::size_t start, Vec3 direction, Test wanted) const
    {
        std::set<std::size_t> seen{start};
        for (std::vector<std::size_t> open{start}; !open.empty();) {
            const std::size_t node = open.back();
            open.pop_back();
            if (wanted(node)) {
                return true;
            }
            for (const Member* member : joints_[node].members) {
                if (liesAlong(*member, node, direction) && seen.insert(farEnd(*member, node)).second) {
                    open.push_back(farEnd(*member, node));
                }
            }
        }
        return false;
    }

    /// Whether a column and a beam along `direction` are fixed to each other here. A corbel makes no frame: it stands
    /// on nothing else.
    [[nodiscard]] bool framed(std::size_t node, Vec3 direction) const
    {
        bool column = false;
        bool beam = false;
        for (const Member* member : joints_[node].members) {
            if (member->type == MemberType::Frame && !member->ends[member->i == model_.nodes[node].id ? 0 : 1].hinged) {
                column = column || isUpright(index_, *member);
                beam = beam || liesAlong(*member, node, direction);
            }
        }
        return column && beam && leadsTo(node, direction, [&](std::size_t other) {
                   const auto upright = [&](const Member* member) { return isUpright(index_, *member); };
                   return other != node &&
                          (joints_[other].support || std::ranges::any_of(joints_[other].members, upright));
               });
    }

    /// Cantilevers that are only pinned to each other sway together, and hold nothing.
    [[nodiscard]] bool anchored(std::size_t start, Vec3 direction) const
    {
        return leadsTo(start, direction, [&](std::size_t node) {
            const Joint& joint = joints_[node];
            return joint.onFloor || (joint.support && supportHolds(*joint.support, direction)) ||
                   framed(node, direction);
        });
    }

    /// If the node is held: half the depth of the shallowest concrete beam in that direction, or 0.
    [[nodiscard]] std::optional<double> holds(std::size_t node, Vec3 direction, bool sideways) const
    {
        if (!(sideways && model_.nodes[node].bracing != Bracing::None) && !anchored(node, direction)) {
            return std::nullopt;
        }
        std::optional<double> halfBeam;
        for (const Member* member : joints_[node].members) {
            if (liesAlong(*member, node, direction)) {
                const Profile& profile = index_.section(*member).profile;
                const double half =
                    profile.shape == Shape::ConcreteRectangle && member->roll == 0 ? profile.depth / 2 : 0;
                halfBeam = std::min(halfBeam.value_or(half), half);
            }
        }
        return halfBeam.value_or(0);
    }

    const ModelIndex& index_;
    const Model& model_;
    std::vector<Joint> joints_;
};

void restrain(const ModelIndex& index, const Joints& joints, Lift& lift)
{
    const Model& model = index.model();
    const Member& member = model.members[lift.member];
    const Axes axes = index.axes(member);
    double shortest = 0;
    for (std::size_t direction = 0; direction < 2; ++direction) {
        const Vec3 along = direction == 0 ? axes.z : axes.y;
        const bool sideways = model.space == Space::Plane ? std::abs(along.z) > 0.7 : direction == 0;
        const Joints::Reach foot = joints.reach(lift.foot, -1, along, sideways);
        const Joints::Reach head = joints.reach(lift.head, 1, along, sideways);
        const double length = norm(model.nodes[head.node].position - model.nodes[foot.node].position);
        lift.restraints[direction] = {.length = length,
                                      .clearLength = std::max(length - foot.halfBeam - head.halfBeam, 0.0),
                                      .cantilever = !foot.held || !head.held,
                                      .wholeLength = foot.node == lift.foot && head.node == lift.head,
                                      .given = direction == 0 ? member.lengths.kly : member.lengths.klx};
        if (direction == 0 || length < shortest) {
            shortest = length;
            lift.storeyFoot = foot.node;
            lift.storeyHead = head.node;
        }
    }
}

void stack(const Model& model, std::vector<Lift>& lifts)
{
    std::map<std::size_t, std::size_t> byHead;
    for (std::size_t place = 0; place < lifts.size(); ++place) {
        byHead[lifts[place].head] = place;
    }
    for (Lift& lift : lifts) {
        if (const auto found = byHead.find(lift.foot); found != byHead.end()) {
            lift.below = found->second;
        }
    }
    const auto placeOnPlan = [&](const Lift* lift) {
        while (lift->below) {
            lift = &lifts[*lift->below];
        }
        const Vec3 base = model.nodes[lift->foot].position;
        return std::tuple(model.space == Space::Three ? -std::round(base.y * 10) : 0, base.x, lift->foot);
    };
    std::vector<std::tuple<double, double, std::size_t>> places;
    std::map<std::tuple<double, double, std::size_t>, int> numbers;
    for (const Lift& lift : lifts) {
        numbers[places.emplace_back(placeOnPlan(&lift))] = 0;
    }
    int count = 0;
    for (auto& [place, column] : numbers) {
        column = ++count;
    }
    for (std::size_t place = 0; place < lifts.size(); ++place) {
        lifts[place].column = numbers[places[place]];
    }
}

} // namespace

bool isColumn(const ModelIndex& index, const Member& member)
{
    return index.material(member).fck && isConcrete(index.section(member).profile.shape) && isUpright(index, member);
}

std::vector<Lift> findLifts(const Model& model)
{
    std::vector<Lift> lifts;
    if (std::ranges::none_of(model.materials, [](const Material& material) { return material.fck.has_value(); })) {
        return lifts;
    }
    const ModelIndex index(model);
    const Joints joints(index);
    std::set<MemberId> loaded;
    for (const LoadCase& loadCase : model.loadCases) {
        std::ranges::transform(loadCase.point, std::inserter(loaded, loaded.end()), &PointLoad::member);
        std::ranges::transform(loadCase.distributed, std::inserter(loaded, loaded.end()), &DistributedLoad::member);
    }
    for (std::size_t place = 0; place < model.members.size(); ++place) {
        const Member& member = model.members[place];
        if (!isColumn(index, member)) {
            continue;
        }
        const double rise = dot(index.axes(member).x, upward(model.space));
        Lift lift{.member = place,
                  .foot = index.of(rise > 0 ? member.i : member.j),
                  .head = index.of(rise > 0 ? member.j : member.i),
                  .length = index.length(member),
                  // A leaning column is bent by its own weight.
                  .loaded = loaded.contains(member.id) || std::abs(rise) < std::cos(radians(1))};
        restrain(index, joints, lift);
        lifts.push_back(lift);
    }
    stack(model, lifts);
    return lifts;
}

} // namespace tesoura::concrete
