// How one candidate fares: its area, and every constraint as a ratio that must not pass 1.
#pragma once

#include "core/optimise/section/problem.h"

namespace tesoura::optimise::section {

struct Constraint {
    Text name;
    double ratio = 0;
    bool isBound = true; ///< As opposed to a resistance.
};

struct Appraisal {
    Dimensions dimensions{};
    double area = 0;
    double utilisation = 0;
    steel::Mode mode = steel::Mode::None;
    /// Always the same list for one problem. Modes that cross at the optimum are apart, so that each is smooth.
    std::vector<Constraint> constraints;

    [[nodiscard]] double worst() const;
    [[nodiscard]] bool feasible() const { return worst() <= 1 + 1e-9; }
    /// The logarithm of the area, plus a penalty steep enough that no violation pays.
    [[nodiscard]] double merit() const;
};

/// The duty's bar with this profile, under NBR 14762's direct strength method.
steel::Bar barOf(const Duty& duty, const Profile& profile);

/// `allowed` is the utilisation that counts as 1. Any thread may call it.
Appraisal appraise(const Problem& problem, const Dimensions& dimensions, double allowed = 1);

/// The worst over the duties; infinite if some demand cannot be checked.
steel::Verdict verdictOn(const Problem& problem, const Profile& profile);

/// Moves dimensions into the bounds of sizes and ratios, as nearly as those allow.
Dimensions repaired(const Problem& problem, Dimensions dimensions);

} // namespace tesoura::optimise::section
