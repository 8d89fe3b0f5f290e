// A checked model as `check` and `size` print it.
#pragma once

#include "app/cli/command.h"
#include "core/design/design.h"
#include "core/io/json_writer.h"

namespace tesoura::cli {

/// Adds its keys to an object that is open.
void writeDesign(JsonWriter& json, const Model& model, const design::Design& design);

/// Tables of the members, the service checks and the take-off, and a line that sums up.
std::string designText(const Model& model, const design::Design& design);

/// Prints the design's warnings on standard error, and gives its exit status.
Exit concludeDesign(const Call& call, const design::Design& design);

} // namespace tesoura::cli
