// A model made from another program's file.
#pragma once

#include "core/base/text.h"
#include "core/model/model.h"

namespace tesoura::imports {

struct Imported {
    Model model;
    std::vector<Text> report; ///< All that was changed, assumed or skipped.
};

/// Gives a model that has nodes and members the rest of what newModel() has. If all nodes lie in one coordinate plane
/// it is a plane model, and otherwise a space one. Members with no section or material get the starting ones.
void complete(Imported& imported);

double totalLength(const Model& model);

/// As in "20 × 8 m".
Text overallSize(const Model& model);

} // namespace tesoura::imports
