// The concrete columns of a model in its design, with the drifts and the sway that NBR 6118 limits.
#pragma once

#include "core/design/design.h"

namespace tesoura::design {

/// Needs design.results and design.members. It does nothing to a model with no concrete.
void checkConcrete(const Model& model, Design& design, const Progress& progress);

/// Empty unless the member is a concrete column in which something was checked.
std::vector<Calculation> explainConcrete(const Model& model, const Design& design, std::size_t member);

} // namespace tesoura::design
