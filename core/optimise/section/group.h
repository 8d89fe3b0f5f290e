// What members of a model ask of a section.
#pragma once

#include "core/design/design.h"
#include "core/optimise/section/problem.h"

namespace tesoura::optimise::section {

/// Their steel, buckling lengths and forces in every ultimate combination, as the design found them. Members are
/// positions in the model's list. Throws an Error if the model is unsolved, or one of them is concrete.
std::vector<Duty> dutiesOf(const Model& model, const design::Design& design, const std::vector<std::size_t>& members,
                           Family family);

} // namespace tesoura::optimise::section
