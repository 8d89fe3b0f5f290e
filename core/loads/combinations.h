// Combinations made from the kind of each load case (ABNT NBR 8800, 4.7, and NBR 8681).
#pragma once

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/model/loading.h"

#include <span>

namespace tesoura::loads {

enum class ServiceRule { Rare, Frequent, QuasiPermanent };
Names<ServiceRule> namesOf(ServiceRule);
Text titleOf(ServiceRule value);

struct CombinationRules {
    ServiceRule service = ServiceRule::Rare;
    bool grouped = false; ///< 1.4 on permanent and variable actions alike, as for concrete buildings.
    /// The live load lies wherever the dead load does, so neither relieves the other: fewer combinations serve.
    bool liveLikeDead = false;
};

struct ActionFactors {
    double unfavourable = 1;
    double favourable = 0;
    double psi0 = 1;
    double psi1 = 1;
    double psi2 = 1;
};

/// For normal combinations.
ActionFactors actionFactors(LoadKind kind, bool grouped = false);

/// Ultimate combinations U1, U2... and service ones S1, S2..., each titled with its sum. Every variable action leads in
/// turn. Winds exclude each other, as do temperatures, and each wind takes each of its internal pressures in turn.
/// Throws an Error if a case has no kind, or if there would be too many combinations.
std::vector<Combination> makeCombinations(std::span<const LoadCase> cases, const CombinationRules& rules = {});

} // namespace tesoura::loads
