// The `tower` kind: a concrete frame on a grid, with rigid floors (Rodrigues, 2005, chapter 3).
#pragma once

#include "core/generate/generate.h"

namespace tesoura::generate {

Kind towerKind();

/// The grid of a tower. Lines are counted from 0 along X and Y, and levels from 0 at the ground.
struct TowerGrid {
    explicit TowerGrid(const Values& values);

    std::array<int, 2> bays;
    std::array<double, 2> spans;
    int storeys;
    double storeyHeight;

    [[nodiscard]] double width(std::size_t axis) const { return bays[axis] * spans[axis]; }
    [[nodiscard]] double height() const { return storeys * storeyHeight; }
    [[nodiscard]] int columns() const { return (bays[0] + 1) * (bays[1] + 1); }
    [[nodiscard]] NodeId node(int x, int y, int level) const
    {
        return NodeId{level * columns() + y * (bays[0] + 1) + x + 1};
    }
};

/// Nodes, members, floors, supports and settings.
Model towerFrame(const Values& values);

/// Adds the load cases and the combinations to towerFrame(), and returns how the wind and the out-of-plumb were found.
std::vector<Calculation> loadTower(Model& model, const Values& values);

} // namespace tesoura::generate
