// What `export` and `memorial` share.
#pragma once

#include "app/cli/command.h"
#include "core/design/design.h"

namespace tesoura::cli {

/// Says what was written and whether the structure passes. A file is written either way.
Exit reportDeliverable(const Call& call, const design::Design& design);

} // namespace tesoura::cli
