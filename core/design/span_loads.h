// Loads along members as vectors, and what they do to a simple beam.
#pragma once

#include "core/design/layout.h"
#include "core/frame/results.h"

namespace tesoura::design {

/// Per metre of the member, varying linearly. Vectors are in global axes.
struct SpreadLoad {
    double from = 0;
    double to = 0;
    Vec3 first;
    Vec3 last;
};

SpreadLoad spreadOf(const DistributedLoad& load, const PlacedMember& member);

/// The loads along one member.
struct SpanLoads {
    std::vector<SpreadLoad> spread;
    std::vector<PointLoad> points;

    [[nodiscard]] bool empty() const { return spread.empty() && points.empty(); }
    void add(const SpanLoads& other, double factor);
};

/// The forces just past `at`, as if the member were pinned at both ends. The axial one has a mean of zero.
frame::Forces simpleBeamForces(const SpanLoads& loads, const PlacedMember& member, double at);

/// As SpanSolutions::stations, for that simple beam.
void simpleBeamStations(const SpanLoads& loads, const PlacedMember& member, int divisions,
                        std::vector<frame::Station>& into);

} // namespace tesoura::design
