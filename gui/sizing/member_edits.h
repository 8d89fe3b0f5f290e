// The edits that the sizing table, the inspector and the picker share. Each is one undo step, or throws an Error.
#pragma once

#include "core/model/model.h"

#include <QString>
#include <functional>
#include <set>

namespace tesoura::gui {

class Document;

using MemberSet = std::set<MemberId>;

/// Positions in the model's list, of those that it has.
std::vector<std::size_t> placesOf(const Model& model, const MemberSet& members);

/// With all the others of their groups.
MemberSet withTheirGroups(const Model& model, MemberSet members);

void editMembers(Document& document, const QString& name, const MemberSet& members,
                 const std::function<void(Member&)>& change);

void setProfile(Document& document, const MemberSet& members, const Profile& profile);

/// From a designation, or from the id of one of the model's sections.
void typeProfile(Document& document, const MemberSet& members, const QString& text);

/// Each member goes to the next heavier, or lighter, profile of its kind.
void stepProfiles(Document& document, const MemberSet& members, bool heavier);

/// Of the groups of these members.
void lockGroups(Document& document, const MemberSet& members, bool locked);

} // namespace tesoura::gui
