#include "core/io/import/imported.h"

#include "core/model/index.h"
#include "core/model/validation.h"

#include <algorithm>

namespace tesoura::imports {
namespace {

double extent(const Model& model, double Vec3::* coordinate)
{
    const auto along = [&](const Node& node) { return node.position.*coordinate; };
    const auto [low, high] = std::ranges::minmax_element(model.nodes, {}, along);
    return model.nodes.empty() ? 0 : along(*high) - along(*low);
}

} // namespace

void complete(Imported& imported)
{
    constexpr double flat = 1e-6;
    Model& model = imported.model;
    const bool level = extent(model, &Vec3::z) < flat;
    const bool front = !level && extent(model, &Vec3::y) < flat;
    const bool side = !level && extent(model, &Vec3::x) < flat;
    const Model start = newModel(level || front || side ? Space::Plane : Space::Three);
    if (front || side) {
        imported.report.push_back(msg("The structure lies in the {0} plane, and became a plane model with Z as its Y.",
                                      front ? "X-Z" : "Y-Z"));
    }
    model.space = start.space;
    for (Node& node : model.nodes) {
        const auto [x, y, z] = node.position;
        node.position = level ? Vec3{x, y} : front ? Vec3{x, z} : side ? Vec3{y, z} : node.position;
    }
    model.materials = start.materials;
    model.loadCases = start.loadCases;
    model.analysis = start.analysis;
    std::string section;
    for (Member& member : model.members) {
        member.material = start.materials[0].id;
        if (member.section.empty()) {
            member.section = section = section.empty() ? sectionFor(model, start.sections[0].profile) : section;
        }
    }
    if (model.sections.empty()) {
        model.sections = start.sections;
    }
    validate(model);
}

double totalLength(const Model& model)
{
    const ModelIndex index(model);
    double total = 0;
    for (const Member& member : model.members) {
        total += index.length(member);
    }
    return total;
}

Text overallSize(const Model& model)
{
    std::vector<Text> sides{toText(extent(model, &Vec3::x)), toText(extent(model, &Vec3::y))};
    if (model.space == Space::Three) {
        sides.push_back(toText(extent(model, &Vec3::z)));
    }
    return Text::joined({Text::joined(sides, " × "), toText("m")}, " ");
}

} // namespace tesoura::imports
