// Solves a model's combinations by the chosen method.
#pragma once

#include "core/base/error.h"
#include "core/frame/analysis.h"
#include "core/frame/methods/second_order.h"

namespace tesoura::frame {

/// The method sets the iteration's theory and cycles.
Results analyseSystem(const System& system, const Model& model, const Options& options, const Iteration& iteration);

/// Calls `work` for each combination, on every core, and reports the progress. Gives the reason for each that it
/// refuses by an Error of kind Unsolvable.
std::vector<std::optional<Text>> forEachCombination(std::size_t count, const Progress& progress,
                                                    const std::function<void(std::size_t)>& work);

} // namespace tesoura::frame
