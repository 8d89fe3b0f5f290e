// Which points of a centre line are true folds. Modes are told apart by their folds, so a bend that was drawn as a run
// of chords must count as one: otherwise a local mode passes for distortional, which is unsafe.
#pragma once

#include "core/section/profile.h"

#include <vector>

namespace tesoura::strip {

/// For each point, the walls that meet there.
std::vector<std::vector<std::size_t>> wallsAtPoints(const CentreLine& line);

inline Vec2 runOf(const CentreLine& line, const Wall& wall)
{
    return line.points[wall.to] - line.points[wall.from];
}

/// The diagonal of the box around it.
double extent(const CentreLine& line);

/// Walls under a tenth of their thickness become points: as strips, their stiffness would swamp the rest.
CentreLine withoutSlivers(CentreLine line);

/// Runs of chords become corners, and kinks shallower than the thickness are made straight.
CentreLine sharpened(CentreLine line);

/// Whether it is curved throughout, as a round tube is, and so has no folds.
bool isCurved(const CentreLine& line);

} // namespace tesoura::strip
