// Analysis of plane and space frames, with one exact element for each member.
#pragma once

#include "core/base/progress.h"
#include "core/frame/results.h"
#include "core/model/model.h"

namespace tesoura::frame {

struct Options {
    Method method = Method::Linear;
    std::optional<std::vector<Combination>> combinations; ///< If absent, effectiveCombinations(model).
    double stiffnessFactor = 1;                           ///< On EA and EI of every member.
    Progress progress;
    bool gammaZ = false; ///< Gives each combination its γz whatever the method, for one more solution.
};

/// The model must be valid. A mechanism, or a load past the critical one, is told in the results.
Results analyse(const Model& model, const Options& options = {});

} // namespace tesoura::frame
