#include "core/model/edit/renumber.h"

#include "core/base/error.h"
#include "core/model/edit/point_grid.h"
#include "core/model/edit/transform.h"
#include "core/model/index.h"

#include <algorithm>

namespace tesoura::edit {
namespace {

/// To the nearest tenth of a millimetre, so that rounding does not decide the order.
std::array<long long, 3> readingOrder(Space space, Vec3 point)
{
    const auto rounded = [](double value) { return std::llround(value * 1e4); };
    return space == Space::Plane ? std::array{rounded(point.x), rounded(point.y), 0LL}
                                 : std::array{rounded(point.z), rounded(point.y), rounded(point.x)};
}

void combineSupports(Model& model)
{
    std::vector<Support> supports;
    std::unordered_map<NodeId, std::size_t> places;
    for (const Support& support : model.supports) {
        const auto [place, fresh] = places.emplace(support.node, supports.size());
        if (fresh) {
            supports.push_back(support);
            continue;
        }
        Support& kept = supports[place->second];
        if (kept.rotation != support.rotation) {
            throw Error(msg("The supports that meet at node {0} have different inclinations", support.node));
        }
        for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
            kept.fixed[freedom] = kept.fixed[freedom] || support.fixed[freedom];
            kept.springs[freedom] += support.springs[freedom];
        }
    }
    model.supports = std::move(supports);
}

/// Forces on one node add up, but it settles once.
void dropRepeats(Model& model)
{
    for (LoadCase& loadCase : model.loadCases) {
        std::vector<Settlement> settlements;
        for (const Settlement& settlement : loadCase.settlements) {
            if (std::ranges::find(settlements, settlement) == settlements.end()) {
                settlements.push_back(settlement);
            }
        }
        loadCase.settlements = std::move(settlements);
    }
    std::set<NodeId> tied;
    for (Diaphragm& diaphragm : model.diaphragms) {
        std::erase_if(diaphragm.nodes, [&](NodeId id) { return !tied.insert(id).second; });
    }
}

std::set<MemberId> loadedMembers(const Model& model)
{
    std::set<MemberId> loaded;
    const auto note = [&](const auto& load) { loaded.insert(load.member); };
    for (const LoadCase& loadCase : model.loadCases) {
        std::ranges::for_each(loadCase.point, note);
        std::ranges::for_each(loadCase.distributed, note);
        std::ranges::for_each(loadCase.temperature, note);
    }
    return loaded;
}

void removeSuperfluous(Model& model, const NewIds& ids)
{
    const std::set<MemberId> loaded = loadedMembers(model);
    std::multimap<std::pair<NodeId, NodeId>, const Member*> spans;
    Parts doomed;
    std::map<MemberId, NodeId> collapsed;
    for (const Member& member : model.members) {
        const std::pair<NodeId, NodeId> span = std::minmax({ids(member.i), ids(member.j)});
        const auto [first, last] = spans.equal_range(span);
        const auto twin = std::find_if(first, last, [&](const auto& entry) {
            const Member& other = *entry.second;
            return std::minmax(other.i, other.j) != std::minmax(member.i, member.j) &&
                   other.section == member.section && other.type == member.type && !doomed.members.contains(other.id);
        });
        if (span.first == span.second) {
            doomed.members.insert(member.id);
            collapsed[member.id] = span.first;
        } else if (twin != last && !(loaded.contains(member.id) && loaded.contains(twin->second->id))) {
            doomed.members.insert(loaded.contains(member.id) ? twin->second->id : member.id);
        }
        spans.emplace(span, &member);
    }
    for (LoadCase& loadCase : model.loadCases) {
        for (const PointLoad& load : loadCase.point) {
            if (collapsed.contains(load.member)) {
                loadCase.nodal.push_back({collapsed.at(load.member), load.force});
            }
        }
    }
    removeExactly(model, doomed);
}

} // namespace

NodeId NewIds::operator()(NodeId id) const
{
    const auto found = nodes.find(id);
    return found == nodes.end() ? id : found->second;
}

MemberId NewIds::operator()(MemberId id) const
{
    const auto found = members.find(id);
    return found == members.end() ? id : found->second;
}

void applyIds(Model& model, const NewIds& ids)
{
    const auto onNode = [&](auto& part) { part.node = ids(part.node); };
    const auto onMember = [&](auto& load) { load.member = ids(load.member); };
    for (Node& node : model.nodes) {
        node.id = ids(node.id);
    }
    for (Member& member : model.members) {
        member.id = ids(member.id);
        member.i = ids(member.i);
        member.j = ids(member.j);
    }
    std::ranges::for_each(model.supports, onNode);
    for (Diaphragm& diaphragm : model.diaphragms) {
        std::ranges::for_each(diaphragm.nodes, [&](NodeId& id) { id = ids(id); });
    }
    for (LoadCase& loadCase : model.loadCases) {
        std::ranges::for_each(loadCase.nodal, onNode);
        std::ranges::for_each(loadCase.settlements, onNode);
        std::ranges::for_each(loadCase.point, onMember);
        std::ranges::for_each(loadCase.distributed, onMember);
        std::ranges::for_each(loadCase.temperature, onMember);
    }
}

NewIds renumber(Model& model)
{
    std::ranges::stable_sort(model.nodes, {},
                             [&](const Node& node) { return readingOrder(model.space, node.position); });
    std::map<std::string, std::size_t> ranks;
    for (const Member& member : model.members) {
        ranks.emplace(member.group, ranks.size());
    }
    const ModelIndex index(model);
    std::ranges::stable_sort(model.members, {}, [&](const Member& member) {
        return std::pair(ranks.at(member.group),
                         readingOrder(model.space, (index.position(member.i) + index.position(member.j)) / 2));
    });
    NewIds ids;
    for (const Node& node : model.nodes) {
        ids.nodes.emplace(node.id, NodeId{static_cast<int>(ids.nodes.size()) + 1});
    }
    for (const Member& member : model.members) {
        ids.members.emplace(member.id, MemberId{static_cast<int>(ids.members.size()) + 1});
    }
    applyIds(model, ids);
    return ids;
}

std::size_t mergeNodes(Model& model, double tolerance, const std::set<NodeId>& nodes)
{
    PointGrid grid(tolerance);
    std::vector<Node*> kept;
    NewIds ids;
    std::map<NodeId, Vec3> positions;
    for (Node& node : model.nodes) {
        if (!nodes.empty() && !nodes.contains(node.id)) {
            continue;
        }
        if (const std::optional<std::size_t> near = grid.near(node.position)) {
            Node& target = *kept[*near];
            target.bracing = std::max(target.bracing, node.bracing);
            ids.nodes[node.id] = target.id;
            positions[node.id] = target.position;
        } else {
            grid.add(node.position);
            kept.push_back(&node);
        }
    }
    if (ids.nodes.empty()) {
        return 0;
    }
    removeSuperfluous(model, ids);
    moveNodes(model, positions);
    std::erase_if(model.nodes, [&](const Node& node) { return ids.nodes.contains(node.id); });
    applyIds(model, ids);
    combineSupports(model);
    dropRepeats(model);
    return ids.nodes.size();
}

} // namespace tesoura::edit
