#include "tests/core/frame/frames.h"

#include "core/base/error.h"
#include "core/model/validation.h"

namespace tesoura::test {

Model frameOf(const std::vector<Vec3>& nodes, const std::vector<std::pair<int, int>>& members, Space space)
{
    Model model{.space = space, .materials = {{.id = "m", .e = 1e11, .g = 4e10}}, .loadCases = {{.id = "P"}}};
    model.sections = {{"s", {.given = {.area = 0.01, .ix = 1e-5, .iy = 1e-5, .j = 1e-5}}}};
    for (const Vec3 position : nodes) {
        model.nodes.push_back({nextNodeId(model), position});
    }
    for (const auto& [i, j] : members) {
        model.members.push_back(
            {.id = nextMemberId(model), .i = NodeId{i}, .j = NodeId{j}, .section = "s", .material = "m"});
    }
    return model;
}

Support& hold(Model& model, int node, std::string_view fixed)
{
    Support& support = model.supports.emplace_back(Support{NodeId{node}});
    for (const char letter : fixed) {
        support.fixed[std::string_view("xyzXYZ").find(letter)] = true;
    }
    return support;
}

void push(Model& model, int node, const Vec6& force)
{
    model.loadCases[0].nodal.push_back({NodeId{node}, force});
}

void spread(Model& model, int member, LoadDirection direction, double q)
{
    model.loadCases[0].distributed.push_back({MemberId{member}, direction, q, q});
}

Model beamOf(double length, std::string_view atI, std::string_view atJ, Space space)
{
    Model model = frameOf({{}, {length, 0, 0}}, {{1, 2}}, space);
    hold(model, 1, atI);
    hold(model, 2, atJ);
    return model;
}

Model portalOf(double span, double height, std::string_view feet)
{
    Model model = frameOf({{}, {0, height}, {span, height}, {span, 0}}, {{1, 2}, {2, 3}, {4, 3}});
    model.sections[0].profile.given.area = 100;
    hold(model, 1, feet);
    hold(model, 4, feet);
    return model;
}

Model mastOf(int storeys, double height, double horizontal, double gravity)
{
    std::vector<Vec3> nodes{{}};
    std::vector<std::pair<int, int>> members;
    for (int floor = 1; floor <= storeys; ++floor) {
        nodes.push_back({0, floor * height});
        members.emplace_back(floor, floor + 1);
    }
    Model model = frameOf(nodes, members);
    hold(model, 1, "xyZ");
    for (int floor = 1; floor <= storeys; ++floor) {
        push(model, floor + 1, {horizontal, -gravity});
    }
    return model;
}

frame::CombinationResult solved(const Model& model, Method method)
{
    validate(model);
    const frame::Results results = frame::analyse(model, {.method = method});
    if (results.mechanism || results.combinations.at(0).refusal) {
        throw Error(results.mechanism ? results.mechanism->description : *results.combinations[0].refusal);
    }
    return results.combinations[0];
}

std::string refusalOf(const Model& model, Method method)
{
    return errorOf([&] { solved(model, method); });
}

std::vector<double> factorsOf(const Model& model, int count)
{
    validate(model);
    const frame::Buckling buckling = frame::buckle(model, {.modes = count});
    std::vector<double> factors;
    for (const frame::BucklingMode& mode : buckling.combinations.at(0).modes) {
        factors.push_back(mode.factor);
    }
    return factors;
}

} // namespace tesoura::test
