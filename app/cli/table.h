// Aligned columns for a terminal.
#pragma once

#include "core/base/text.h"

#include <string>
#include <vector>

namespace tesoura::cli {

/// Columns that hold only numbers are aligned to the right. The last line has no line break.
std::string tableText(const std::vector<Text>& headings, const std::vector<std::vector<Text>>& rows);

} // namespace tesoura::cli
