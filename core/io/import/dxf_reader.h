// Reads the model space of a DXF file, R12 to 2018, text or binary.
#pragma once

#include "core/io/import/linework.h"

#include <filesystem>
#include <string_view>

namespace tesoura::imports {

/// Throws an Error that names the line and the cause: a file is read whole, or not at all.
Linework parseDxf(std::string_view bytes);

/// The same, and the Error names the file too.
Linework readDxf(const std::filesystem::path& path);

} // namespace tesoura::imports
