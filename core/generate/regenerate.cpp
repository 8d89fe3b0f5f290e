// Generates a model again, and carries over what the user chose in it.
#include "core/base/error.h"
#include "core/concrete/effective_spans.h"
#include "core/generate/fingerprint.h"
#include "core/generate/generate.h"
#include "core/generate/roles.h"
#include "core/model/index.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

struct GroupMake {
    Section section;
    Material material;
};

using Makes = std::map<std::string, GroupMake>;

/// What most members of each group are made of.
Makes makesOf(const Model& model)
{
    const ModelIndex index(model);
    std::map<std::string_view, std::map<std::pair<std::string_view, std::string_view>, int>> votes;
    for (const Member& member : model.members) {
        ++votes[member.group][{member.section, member.material}];
    }
    Makes makes;
    for (const auto& [group, counts] : votes) {
        const auto [section, material] =
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
        makes[groupNameNow(std::string(group))] = {model.sections[index.ofSection(section)],
                                                   model.materials[index.ofMaterial(material)]};
    }
    return makes;
}

/// The old model as it left its generator, or nothing if that cannot be known.
std::optional<Model> asGenerated(const Model& old)
{
    try {
        return old.recipe ? std::optional(generate(*old.recipe)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool sameFamily(const Profile& a, const Profile& b)
{
    const auto family = [](Shape shape) { return shape == Shape::WeldedI ? Shape::RolledI : shape; };
    return family(a.shape) == family(b.shape) && a.pairing.arrangement == b.pairing.arrangement;
}

/// Adds it under its own id, or under a new one if that names something else.
template <typename Item>
std::string adopt(std::vector<Item>& items, Item item)
{
    const std::string name = item.id;
    for (int count = 2;; ++count) {
        const auto found = std::ranges::find(items, item.id, &Item::id);
        if (found == items.end()) {
            items.push_back(item);
        } else if (*found != item) {
            item.id = name + " #" + std::to_string(count);
            continue;
        }
        return item.id;
    }
}

/// A choice is kept unless the new parameters ask for something else: another family of profiles, or another material.
void keepMakes(Model& model, const Model& old, const Model& start)
{
    const Makes chosen = makesOf(old);
    const Makes before = makesOf(start);
    const Model fresh = model;
    const ModelIndex index(fresh);
    const Makes now = makesOf(fresh);
    model.sections.clear();
    model.materials.clear();
    for (Member& member : model.members) {
        const Section* section = &index.section(member);
        const Material* material = &index.material(member);
        if (const auto kept = chosen.find(member.group); kept != chosen.end()) {
            const GroupMake& is = now.at(member.group);
            const GroupMake& was = before.contains(member.group) ? before.at(member.group) : is;
            // The sides of concrete members are parameters themselves.
            const bool asked = isConcrete(is.section.profile.shape)
                                   ? was.section.profile != is.section.profile
                                   : !sameFamily(was.section.profile, is.section.profile);
            section = asked ? section : &kept->second.section;
            material = was.material == is.material ? &kept->second.material : material;
        }
        member.section = adopt(model.sections, *section);
        member.material = adopt(model.materials, *material);
    }
    // Sections that the user drew are kept though no group has them.
    for (const Section& section : old.sections) {
        if (section.profile.shape == Shape::Drawn || section.profile.shape == Shape::Generic) {
            adopt(model.sections, section);
        }
    }
}

void keepGroupSettings(Model& model, const Model& old, const Model& start)
{
    // The generator's series are for its own family of profiles.
    const Makes makes = makesOf(model);
    for (Group& group : model.groups) {
        if (makes.at(group.name).section.profile.shape != Shape::Channel) {
            group.series.clear();
        }
    }
    for (Group group : old.groups) {
        group.name = groupNameNow(group.name);
        const bool untouched = std::ranges::count(start.groups, group) > 0;
        if (!untouched && std::ranges::count(model.members, group.name, &Member::group) > 0) {
            std::erase_if(model.groups, [&](const Group& other) { return other.name == group.name; });
            model.groups.push_back(group);
        }
    }
}

} // namespace

Model regenerate(const Model& old, const Recipe& recipe)
{
    Model model = generate(recipe);
    const Model start = asGenerated(old).value_or(model);
    const std::vector<concrete::BeamSeat> seats = concrete::effectiveSeats(model);
    keepMakes(model, old, start);
    concrete::setEffectiveSpans(model, seats);
    keepGroupSettings(model, old, start);
    const auto keep = [&](auto field) {
        if (old.*field != start.*field) {
            model.*field = old.*field;
        }
    };
    keep(&Model::title);
    keep(&Model::notes);
    keep(&Model::project);
    keep(&Model::units);
    keep(&Model::analysis);
    keep(&Model::steel);
    keep(&Model::concrete);
    model.recipe = Recipe{recipe.kind, recipe.parameters, fingerprint(model)};
    return model;
}

} // namespace tesoura::generate
