// Edits of the things that go by name: load cases and materials.
#pragma once

#include "core/model/model.h"

namespace tesoura::edit {

/// Combinations and internal pressures follow.
void renameLoadCase(Model& model, std::size_t position, const std::string& id);
/// With its loads, and its factors in combinations. A combination that is left with none goes too.
void removeLoadCase(Model& model, std::size_t position);

/// Members follow.
void renameMaterial(Model& model, std::size_t position, const std::string& id);
/// Throws an Error if a member is made of it, or it is the last.
void removeMaterial(Model& model, std::size_t position);

} // namespace tesoura::edit
