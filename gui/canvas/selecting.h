// Selections made by a rule, and what an edit should make of a selection.
#pragma once

#include "core/model/edit/parts.h"
#include "gui/document/selection.h"

#include <functional>

namespace tesoura::gui {

Selection membersWhere(const Model& model, const std::function<bool(const Member&)>& test);
/// The members of the selected members' groups. Those with no group bring no others.
Selection sameGroup(const Model& model, const Selection& selection);
Selection sameProfile(const Model& model, const Selection& selection);

edit::Parts partsOf(const Selection& selection);
Selection selectionOf(const edit::Parts& parts);

/// A window round a member takes its nodes too, but deleting it must not take the members that were left outside.
edit::Parts partsToDelete(const Model& model, const Selection& selection);

/// Makes one node of each of these and any other that it has come to lie on.
void weld(Model& model, const std::set<NodeId>& moved);

} // namespace tesoura::gui
