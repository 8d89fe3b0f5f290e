#include "gui/canvas/selecting.h"

#include "core/model/edit/point_grid.h"
#include "core/model/edit/renumber.h"

namespace tesoura::gui {
namespace {

Selection alikeIn(std::string Member::* field, const Model& model, const Selection& selection)
{
    std::set<std::string> wanted;
    for (const Member& member : model.members) {
        if (selection.members.contains(member.id) && !(member.*field).empty()) {
            wanted.insert(member.*field);
        }
    }
    return membersWhere(model, [&](const Member& member) {
        return wanted.contains(member.*field) || selection.members.contains(member.id);
    });
}

} // namespace

Selection membersWhere(const Model& model, const std::function<bool(const Member&)>& test)
{
    Selection found;
    for (const Member& member : model.members) {
        if (test(member)) {
            found.members.insert(member.id);
        }
    }
    return found;
}

Selection sameGroup(const Model& model, const Selection& selection)
{
    return alikeIn(&Member::group, model, selection);
}

Selection sameProfile(const Model& model, const Selection& selection)
{
    return alikeIn(&Member::section, model, selection);
}

edit::Parts partsOf(const Selection& selection)
{
    return {selection.nodes, selection.members};
}

Selection selectionOf(const edit::Parts& parts)
{
    return {parts.nodes, parts.members};
}

edit::Parts partsToDelete(const Model& model, const Selection& selection)
{
    edit::Parts parts = partsOf(selection);
    for (const Member& member : model.members) {
        if (!parts.members.empty() && !parts.members.contains(member.id)) {
            parts.nodes.erase(member.i);
            parts.nodes.erase(member.j);
        }
    }
    return parts;
}

void weld(Model& model, const std::set<NodeId>& moved)
{
    edit::PointGrid grid(edit::sameSpot);
    std::vector<NodeId> ids;
    for (const Node& node : model.nodes) {
        if (moved.contains(node.id)) {
            grid.add(node.position);
            ids.push_back(node.id);
        }
    }
    std::set<NodeId> meeting;
    for (const Node& node : model.nodes) {
        if (const std::optional<std::size_t> found =
                moved.contains(node.id) ? std::nullopt : grid.near(node.position)) {
            meeting.insert({node.id, ids[*found]});
        }
    }
    if (!meeting.empty()) {
        edit::mergeNodes(model, edit::sameSpot, meeting);
    }
}

} // namespace tesoura::gui
