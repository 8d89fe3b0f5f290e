// Finds room on a view for round marks, so that no two overlap.
#pragma once

#include "core/base/geometry.h"

#include <map>
#include <vector>

namespace tesoura::drawing {

/// Lengths are in mm on the paper.
class MarkPlacer {
public:
    struct Spot {
        Vec2 centre;
        Vec2 foot; ///< What it marks; a leader runs from here.
    };

    /// A line that marks keep clear of where they can.
    void avoid(Vec2 from, Vec2 to, double halfWidth = 0);

    /// A spot beside a member, or round a point if `from` and `to` are the same. It is as near as there is room, and
    /// crosses lines only if nothing near is free of them. It is then taken.
    Spot take(Vec2 from, Vec2 to, double halfWidth, double radius);

private:
    struct Obstacle {
        Vec2 from;
        Vec2 to;
        double reach = 0;
        bool isMark = false;
    };
    using CellKey = std::pair<long long, long long>;

    void add(const Obstacle& obstacle);
    [[nodiscard]] bool isFree(Vec2 centre, double radius, bool ofLines) const;

    std::map<CellKey, std::vector<Obstacle>> cells_;
};

} // namespace tesoura::drawing
