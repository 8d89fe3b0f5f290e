// What an isometry does to supports and to loads in global axes.
#pragma once

#include "core/model/edit/isometry.h"
#include "core/model/edit/parts.h"

namespace tesoura::edit {

/// Turns those on `parts`. The nodes must still be where they were.
void turnGlobals(Model& model, const Parts& parts, const Isometry& isometry);

} // namespace tesoura::edit
