#include "core/model/model.h"

#include "core/section/designation.h"

#include <algorithm>

namespace tesoura {

Model newModel(Space space)
{
    Model model;
    model.space = space;
    model.materials = {{.id = "ASTM A572 Gr.50", .fy = 345 * si::MPa, .fu = 450 * si::MPa}};
    sectionFor(model, parseDesignation("W 200x22.5"));
    model.loadCases = {{.id = "G", .kind = LoadKind::SteelWeight, .selfWeight = 1}};
    model.analysis = {.method = Method::SecondOrder, .notionalLoads = true, .reducedStiffness = true};
    return model;
}

std::vector<Combination> effectiveCombinations(const Model& model)
{
    std::vector<Combination> combinations = model.combinations;
    if (combinations.empty()) {
        for (const LoadCase& loadCase : model.loadCases) {
            combinations.push_back({.id = loadCase.id, .title = loadCase.title, .factors = {{loadCase.id, 1}}});
        }
    }
    return combinations;
}

Axes memberAxes(Space space, Vec3 i, Vec3 j, double roll)
{
    constexpr double plumb = 1e-6; // A member that leans by less is vertical, whatever rounding did to its ends.
    const Vec3 x = unit(j - i);
    Vec3 y{-x.y, x.x, 0};
    if (space == Space::Three) {
        const Vec3 towards = std::hypot(x.x, x.y) < plumb ? Vec3{1, 0, 0} : Vec3{0, 0, 1};
        y = unit(cross(cross(x, towards), x));
    }
    if (roll != 0) {
        // Quarter turns are made exact, so that a plane model stays in its plane.
        const auto cleaned = [](double value) { return std::abs(value) < 1e-14 ? 0 : value; };
        y = cleaned(std::cos(roll)) * y + cleaned(std::sin(roll)) * cross(x, y);
    }
    return {x, y, cross(x, y)};
}

std::string sectionFor(Model& model, const Profile& profile)
{
    if (const auto found = std::ranges::find(model.sections, profile, &Section::profile);
        found != model.sections.end()) {
        return found->id;
    }
    const std::string name = designation(profile);
    std::string id = name.empty() ? "S1" : name;
    for (int count = 2; std::ranges::find(model.sections, id, &Section::id) != model.sections.end(); ++count) {
        id = (name.empty() ? "S" : name + " #") + std::to_string(count);
    }
    model.sections.push_back({id, profile});
    return id;
}

std::string sectionName(const Section& section)
{
    const std::string name = designation(section.profile);
    return name.empty() ? section.id : name;
}

NodeId nextNodeId(const Model& model)
{
    return NodeId{model.nodes.empty() ? 1 : number(std::ranges::max_element(model.nodes, {}, &Node::id)->id) + 1};
}

MemberId nextMemberId(const Model& model)
{
    return MemberId{model.members.empty() ? 1
                                          : number(std::ranges::max_element(model.members, {}, &Member::id)->id) + 1};
}

} // namespace tesoura
