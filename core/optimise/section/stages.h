// The stages of the section search.
#pragma once

#include "core/optimise/section/appraisal.h"

#include <functional>

namespace tesoura::optimise::section {

/// Given the best so far and the fraction of the stage that is done. It may throw, to cancel.
using Watcher = std::function<void(const Appraisal&, double)>;

/// The genetic search of Grigoletti (2008), 5.2.3. Returns the best individual.
Appraisal evolve(const Problem& problem, const Watcher& watcher);

/// Local refinement with NLopt. Returns the best candidate met, by merit.
Appraisal refine(const Problem& problem, const Dimensions& start, double allowed, const Watcher& watcher);

/// The lightest feasible section near `optimum` whose dimensions can be printed and ordered; failing that, the best
/// by merit.
Appraisal roundOff(const Problem& problem, const Dimensions& optimum, double allowed, const Watcher& watcher);

} // namespace tesoura::optimise::section
