#include "gui/canvas/tools/selector.h"

#include "gui/canvas/drafter.h"

#include <algorithm>

namespace tesoura::gui {

bool Selector::boxing(const Pointer& pointer) const
{
    return corner_ && (pointer.pixel - *corner_).manhattanLength() > 6;
}

Selection Selector::under(QPointF pixel, bool nodes, bool members) const
{
    const Picker picker = drafter_.picker();
    if (const std::optional<std::size_t> node = nodes ? picker.nodeAt(pixel) : std::nullopt) {
        return {.nodes = {drafter_.model().nodes[*node].id}};
    }
    const std::vector<MemberHit> hits = members ? picker.membersAt(pixel) : std::vector<MemberHit>();
    return hits.empty() ? Selection{} : Selection{.members = {drafter_.model().members[hits.front().member].id}};
}

Selection Selector::release(const Pointer& pointer, bool nodes, bool members)
{
    const bool box = boxing(pointer);
    const std::optional<QPointF> corner = std::exchange(corner_, std::nullopt);
    if (!box) {
        return corner ? under(*corner, nodes, members) : Selection{};
    }
    Selection taken =
        drafter_.picker().within(QRectF(*corner, pointer.pixel).normalized(), pointer.pixel.x() < corner->x());
    return {nodes ? std::move(taken.nodes) : std::set<NodeId>(),
            members ? std::move(taken.members) : std::set<MemberId>()};
}

void Selector::paint(Marks& marks, const Pointer& pointer, bool nodes, bool members) const
{
    if (boxing(pointer)) {
        marks.selectionBox(QRectF(*corner_, pointer.pixel).normalized(), pointer.pixel.x() < corner_->x());
        return;
    }
    const Selection hovered = under(pointer.pixel, nodes, members);
    const ModelIndex& index = drafter_.scene().index();
    for (const NodeId id : hovered.nodes) {
        marks.hoverNode(index.position(id));
    }
    for (const MemberId id : hovered.members) {
        marks.hoverMember(index.position(index.member(id).i), index.position(index.member(id).j));
    }
}

Selection toggled(Selection selection, const Selection& taken)
{
    if (std::ranges::includes(selection.nodes, taken.nodes) &&
        std::ranges::includes(selection.members, taken.members)) {
        std::erase_if(selection.nodes, [&](NodeId id) { return taken.nodes.contains(id); });
        std::erase_if(selection.members, [&](MemberId id) { return taken.members.contains(id); });
    } else {
        selection.nodes.insert(taken.nodes.begin(), taken.nodes.end());
        selection.members.insert(taken.members.begin(), taken.members.end());
    }
    return selection;
}

} // namespace tesoura::gui
