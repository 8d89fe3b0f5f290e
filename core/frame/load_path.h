// How a displacement grows as a combination's loads rise towards the critical ones.
#pragma once

#include "core/frame/analysis.h"

namespace tesoura::frame {

struct PathOptions {
    Method method = Method::SecondOrder;
    int points = 24;
    std::optional<NodeId> node;     ///< If absent, the one that second-order effects move most.
    std::optional<Freedom> freedom; ///< If absent, the translation that they change most.
    Progress progress;
};

struct PathPoint {
    double factor = 0; ///< On the combination's loads.
    double displacement = 0;
};

struct LoadPath {
    std::optional<Text> refusal; ///< Why there is no path.
    NodeId node{};
    Freedom freedom = Ux;
    std::optional<double> criticalFactor;
    double firstOrder = 0;         ///< The displacement at factor 1 in first order.
    std::vector<PathPoint> points; ///< From the origin, until near the critical factor or until equilibrium is lost.
};

/// With no critical factor, the path runs to twice the loads.
LoadPath loadPath(const Model& model, const Combination& combination, const PathOptions& options = {});

} // namespace tesoura::frame
