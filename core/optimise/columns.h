// The cheapest concrete columns for a building (Rodrigues, 2005). docs/concrete.md states the problem.
#pragma once

#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/concrete/cost.h"
#include "core/model/model.h"

namespace tesoura::optimise {

enum class ColumnMethod { Sqp, Interior };
Names<ColumnMethod> namesOf(ColumnMethod);
Text titleOf(ColumnMethod value);

enum class ColumnStage { Start, Repair, Search, Rounding, Checking };
Text titleOf(ColumnStage value);

/// A constraint that is broken or within 1 % of its limit, or a bound that a variable lies on.
struct Binding {
    Text name;
    double ratio = 0; ///< To the limit.
};

struct ColumnSize {
    Text group;
    Profile before;
    Profile now;
    double fck = 0; ///< The highest among its lifts.
};

/// Where the search stands.
struct ColumnStatus {
    ColumnStage stage = ColumnStage::Start;
    int iteration = 0;
    concrete::Quantities quantities; ///< With smeared steel.
    double worstConstraint = 0;      ///< Met at 0 or below.
    double maxSteelRatio = 0;
    std::vector<Binding> binding; ///< The worst first.
    std::vector<ColumnSize> sizes;
};

struct ColumnOptions {
    ColumnMethod method = ColumnMethod::Sqp;
    Progress progress;
    std::function<void(const ColumnStatus&)> observer; ///< Optional; called on the calling thread.
};

struct ColumnOptimum {
    Model model;
    std::optional<ColumnStatus> before; ///< Of the model as given; absent if that cannot be solved.
    ColumnStatus continuous;
    ColumnStatus rounded;       ///< Of `model`.
    std::vector<Text> warnings; ///< What the check of `model` with real bars left out.
    bool allChecked = true;     ///< False if some column could not be checked in full.
};

/// The model must be valid. Every column of the result passes design::checkModel(), with real bars. Throws an Error of
/// kind NotFound, naming the constraint, if no sizes within the bounds do.
ColumnOptimum optimiseColumns(const Model& model, const ColumnOptions& options = {});

} // namespace tesoura::optimise
