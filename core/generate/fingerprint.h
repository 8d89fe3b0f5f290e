// Notices what was edited in a model since it was generated.
#pragma once

#include "core/base/text.h"
#include "core/model/model.h"

namespace tesoura::generate {

enum class ModelPart { Nodes, Members, Supports, Loads, Combinations };

/// One hash for each part. Saving, a change of units, titles and the profile of a whole group do not alter it.
std::string fingerprint(const Model& model);

/// The parts that differ from the fingerprint in the model's recipe.
std::vector<ModelPart> editedParts(const Model& model);

Text titleOf(ModelPart part);

} // namespace tesoura::generate
