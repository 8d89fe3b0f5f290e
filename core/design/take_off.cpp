#include "core/design/take_off.h"

#include <map>

namespace tesoura::design {

void takeOff(const Basis& basis, Design& design)
{
    const Model& model = basis.model();
    std::vector<std::string> names;
    names.reserve(model.sections.size());
    for (const Section& section : model.sections) {
        names.push_back(sectionName(section));
    }
    std::map<std::pair<std::string_view, std::size_t>, std::size_t> places;
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        if (!basis.isSteel(member)) {
            continue;
        }
        const PlacedMember& placed = basis.layout.members[member];
        const Material& material = basis.materialOf(member);
        const auto [place, isNew] = places.try_emplace({names[placed.section], placed.material}, places.size());
        if (isNew) {
            design.takeOff.push_back({static_cast<int>(places.size()), names[placed.section], material.id});
        }
        Position& position = design.takeOff[place->second];
        const double mass = material.density * basis.sectionOf(member).area * placed.length;
        const bool galvanised = model.sections[placed.section].profile.coating > 0;
        const double painted = galvanised ? 0 : basis.sectionOf(member).perimeter * placed.length;
        position.members.push_back(model.members[member].id);
        position.length += placed.length;
        position.mass += mass;
        position.paintedArea += painted;
        position.cost +=
            mass * material.pricePerKg.value_or(model.steel.pricePerKg) + painted * model.steel.paintPricePerM2;
        design.members[member].position = position.number;
    }
    for (const Position& position : design.takeOff) {
        design.mass += position.mass;
        design.paintedArea += position.paintedArea;
        design.cost += position.cost;
    }
    if (model.coveredArea && *model.coveredArea > 0) {
        design.massPerArea = design.mass / *model.coveredArea;
    }
}

} // namespace tesoura::design
