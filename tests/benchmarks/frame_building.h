// The building of the frame benchmarks: bays of 6 m, storeys of 3 m, loaded beams, wind, and nine combinations.
#pragma once

#include "core/model/model.h"

namespace tesoura::bench {

inline Model frameBuilding(int baysX, int baysY, int storeys)
{
    const auto generic = [](double area, double ix, double iy, double j) {
        return Profile{.given = {.area = area, .ix = ix, .iy = iy, .j = j}};
    };
    Model model{.space = Space::Three, .materials = {{.id = "steel"}}};
    model.sections = {{"column", generic(0.03, 9e-4, 6e-4, 1e-5)}, {"beam", generic(0.009, 4e-4, 2e-5, 5e-7)}};
    model.loadCases = {{.id = "G"}, {.id = "Q"}, {.id = "WX"}, {.id = "WY"}};
    const auto id = [&](int x, int y, int z) { return NodeId{1 + x + (baysX + 1) * (y + (baysY + 1) * z)}; };
    const auto join = [&](NodeId i, NodeId j, bool beam) {
        const MemberId member{static_cast<int>(model.members.size()) + 1};
        model.members.push_back(
            {.id = member, .i = i, .j = j, .section = beam ? "beam" : "column", .material = "steel"});
        if (beam) {
            model.loadCases[0].distributed.push_back({member, LoadDirection::GlobalZ, -10e3, -10e3});
            model.loadCases[1].distributed.push_back({member, LoadDirection::GlobalZ, -5e3, -5e3});
        }
    };
    for (int z = 0; z <= storeys; ++z) {
        for (int y = 0; y <= baysY; ++y) {
            for (int x = 0; x <= baysX; ++x) {
                const NodeId node = id(x, y, z);
                model.nodes.push_back({node, {6.0 * x, 6.0 * y, 3.0 * z}});
                if (z == 0) {
                    model.supports.push_back({node, {true, true, true, true, true, true}});
                    continue;
                }
                join(id(x, y, z - 1), node, false);
                x > 0 ? join(id(x - 1, y, z), node, true) : model.loadCases[2].nodal.push_back({node, {15e3}});
                y > 0 ? join(id(x, y - 1, z), node, true) : model.loadCases[3].nodal.push_back({node, {0, 15e3}});
            }
        }
    }
    const auto combine = [&](double live, const char* wind, double factor) {
        model.combinations.push_back({.id = "C" + std::to_string(model.combinations.size() + 1),
                                      .factors = {{"G", 1.4}, {"Q", live}, {wind, factor}}});
    };
    combine(1.5, "WX", 0);
    for (const char* wind : {"WX", "WY"}) {
        for (const double sign : {1, -1}) {
            combine(1.5, wind, 0.84 * sign);
            combine(1.05, wind, 1.4 * sign);
        }
    }
    return model;
}

} // namespace tesoura::bench
