// The least and the greatest of each force over several combinations.
#pragma once

#include "core/frame/results.h"

namespace tesoura::frame {

struct EnvelopeStation {
    double at = 0;
    Forces least;
    Forces most;
};

/// The solved combinations of a limit state. With no state, or if it has none, all that are solved.
std::vector<const CombinationResult*> solvedCombinations(const Results& results, std::optional<LimitState> state = {});

/// Along a member: at both sides of every jump, at the peaks of the combinations that govern, and no further apart
/// than length / divisions. Empty if there are no combinations.
std::vector<EnvelopeStation> envelope(const std::vector<const CombinationResult*>& combinations, std::size_t member,
                                      int divisions);

struct Extreme {
    double value = 0;
    const CombinationResult* combination = nullptr;
    double at = 0;
};

struct Range {
    Extreme least;
    Extreme most;
};

struct MemberExtremes {
    Range n, vy, vx, t, mx, my;
};

MemberExtremes extremes(const std::vector<const CombinationResult*>& combinations, std::size_t member);

} // namespace tesoura::frame
