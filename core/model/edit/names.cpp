#include "core/model/edit/names.h"

#include "core/base/error.h"

#include <algorithm>
#include <utility>

namespace tesoura::edit {

void renameLoadCase(Model& model, std::size_t position, const std::string& id)
{
    const std::string old = std::exchange(model.loadCases.at(position).id, id);
    for (LoadCase& loadCase : model.loadCases) {
        std::ranges::replace(loadCase.withWinds, old, id);
    }
    for (Combination& combination : model.combinations) {
        for (LoadFactor& factor : combination.factors) {
            factor.loadCase = factor.loadCase == old ? id : factor.loadCase;
        }
    }
}

void removeLoadCase(Model& model, std::size_t position)
{
    const std::string id = model.loadCases.at(position).id;
    model.loadCases.erase(model.loadCases.begin() + static_cast<std::ptrdiff_t>(position));
    for (LoadCase& loadCase : model.loadCases) {
        std::erase(loadCase.withWinds, id);
    }
    std::erase_if(model.combinations,
                  [&](const Combination& each) { return each.factors.size() == 1 && each.factors[0].loadCase == id; });
    for (Combination& combination : model.combinations) {
        std::erase_if(combination.factors, [&](const LoadFactor& factor) { return factor.loadCase == id; });
    }
}

void renameMaterial(Model& model, std::size_t position, const std::string& id)
{
    const std::string old = std::exchange(model.materials.at(position).id, id);
    for (Member& member : model.members) {
        member.material = member.material == old ? id : member.material;
    }
}

void removeMaterial(Model& model, std::size_t position)
{
    const std::string& id = model.materials.at(position).id;
    if (const auto user = std::ranges::find(model.members, id, &Member::material); user != model.members.end()) {
        throw Error(msg("Material \"{0}\" is used by member {1}", id, user->id));
    }
    if (model.materials.size() == 1) {
        throw Error(msg("A model needs at least one material"));
    }
    model.materials.erase(model.materials.begin() + static_cast<std::ptrdiff_t>(position));
}

} // namespace tesoura::edit
