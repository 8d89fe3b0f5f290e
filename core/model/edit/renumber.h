// Edits that change ids: renumbering, and making one node of several.
#pragma once

#include "core/model/edit/parts.h"

#include <map>

namespace tesoura::edit {

/// Ids that are not in a map stay as they are.
struct NewIds {
    std::map<NodeId, NodeId> nodes;
    std::map<MemberId, MemberId> members;

    [[nodiscard]] NodeId operator()(NodeId id) const;
    [[nodiscard]] MemberId operator()(MemberId id) const;
};

/// Changes the ids, and every mention of them.
void applyIds(Model& model, const NewIds& ids);

/// From 1: nodes from left to right in a plane and by level in space, and members group by group.
NewIds renumber(Model& model);

/// Makes one node of those within `tolerance` of each other, and returns how many went. With no `nodes`, it looks at
/// all. Loads add up, and supports and bracing combine. Members that shrink to nothing go, leaving their point loads
/// on the node, and so do unloaded members that come to lie on an equal one.
std::size_t mergeNodes(Model& model, double tolerance, const std::set<NodeId>& nodes = {});

} // namespace tesoura::edit
