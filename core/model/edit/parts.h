// The nodes and members that an edit works on, and the edits that take them out of a model.
//
// Every edit takes a valid model and leaves loads, supports, hinges and bracing where they belong. One that cannot be
// done throws an Error and may leave the model half changed, so callers edit a copy and validate it.
#pragma once

#include "core/model/model.h"

#include <set>

namespace tesoura::edit {

/// Points closer than this are one point, unless an edit is told otherwise.
inline constexpr double sameSpot = 1e-5;

struct Parts {
    std::set<NodeId> nodes;
    std::set<MemberId> members;
};

Parts everything(const Model& model);

/// With the end nodes of its members, and the members that join two of its own nodes if it names no member.
Parts completed(const Model& model, Parts parts);

/// Members go with their nodes, and so do nodes that are left with no member, support or load.
void erase(Model& model, const Parts& parts);

/// A model of just these parts, with what is on them.
Model extract(const Model& model, const Parts& parts);

/// Removes just these, with their supports and loads. No member may be left without a node.
void removeExactly(Model& model, const Parts& parts);

} // namespace tesoura::edit
