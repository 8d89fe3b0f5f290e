#include "gui/sizing/member_edits.h"

#include "core/base/error.h"
#include "core/model/index.h"
#include "core/optimise/sizing.h"
#include "core/section/designation.h"
#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/sizing/user_stock.h"

#include <algorithm>

namespace tesoura::gui {
namespace {

std::set<std::string> groupsOf(const Model& model, const MemberSet& members)
{
    std::set<std::string> groups;
    for (const std::size_t place : placesOf(model, members)) {
        groups.insert(model.members[place].group);
    }
    groups.erase("");
    return groups;
}

} // namespace

std::vector<std::size_t> placesOf(const Model& model, const MemberSet& members)
{
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < model.members.size(); ++place) {
        if (members.contains(model.members[place].id)) {
            places.push_back(place);
        }
    }
    return places;
}

MemberSet withTheirGroups(const Model& model, MemberSet members)
{
    const std::set<std::string> groups = groupsOf(model, members);
    for (const Member& member : model.members) {
        if (groups.contains(member.group)) {
            members.insert(member.id);
        }
    }
    return members;
}

void editMembers(Document& document, const QString& name, const MemberSet& members,
                 const std::function<void(Member&)>& change)
{
    document.edit(name, [&](Model& model) {
        for (const std::size_t place : placesOf(model, members)) {
            change(model.members[place]);
        }
    });
}

void setProfile(Document& document, const MemberSet& members, const Profile& profile)
{
    document.edit(ui("Change profile"),
                  [&](Model& model) { optimise::assignProfile(model, placesOf(model, members), profile); });
}

void typeProfile(Document& document, const MemberSet& members, const QString& text)
{
    const std::string name = text.trimmed().toStdString();
    const std::vector<Section>& sections = document.model().sections;
    const auto named = std::ranges::find(sections, name, sectionName);
    if (named != sections.end() && designation(named->profile).empty()) {
        editMembers(document, ui("Change profile"), members, [&](Member& member) { member.section = name; });
    } else {
        setProfile(document, members, parseDesignation(name));
    }
}

void stepProfiles(Document& document, const MemberSet& members, bool heavier)
{
    const Model& before = document.model();
    const ModelIndex index(before);
    std::map<std::pair<std::string, std::string>, std::vector<std::size_t>> alike;
    for (const std::size_t place : placesOf(before, members)) {
        alike[{before.members[place].section, before.members[place].group}].push_back(place);
    }
    std::vector<std::pair<std::vector<std::size_t>, Profile>> steps;
    for (const auto& [key, places] : alike) {
        const Member& first = before.members[places.front()];
        const Profile& present = index.section(first).profile;
        optimise::CandidateFilter filter = optimise::filterFor(before, first);
        filter.stockedOnly = usesOnlyStocked();
        if (const auto next =
                optimise::nextProfile(present, optimise::candidatesFor(present, userStock(), filter), heavier)) {
            steps.emplace_back(places, *next);
        }
    }
    if (steps.empty()) {
        throw Error(heavier ? msg("The catalogue has no heavier profile of this kind")
                            : msg("The catalogue has no lighter profile of this kind"));
    }
    document.edit(ui("Change profile"), [&](Model& model) {
        for (const auto& [places, profile] : steps) {
            optimise::assignProfile(model, places, profile);
        }
    });
}

void lockGroups(Document& document, const MemberSet& members, bool locked)
{
    document.edit(locked ? ui("Lock group") : ui("Unlock group"), [&](Model& model) {
        for (const std::string& name : groupsOf(model, members)) {
            const auto group = std::ranges::find(model.groups, name, &Group::name);
            (group == model.groups.end() ? model.groups.emplace_back(Group{name}) : *group).locked = locked;
        }
    });
}

} // namespace tesoura::gui
