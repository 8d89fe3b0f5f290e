// The model file, NAME.tesoura. docs/file-format.md describes it.
#pragma once

#include "core/model/model.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace tesoura {

inline constexpr int modelFileVersion = 1;

/// Returns a valid model, or throws an Error that names the place and the cause.
Model parseModel(std::string_view bytes);
/// The same, and the Error names the file too.
Model readModel(const std::filesystem::path& path);

std::string modelText(const Model& model);
/// A failure leaves the old file whole.
void writeModel(const Model& model, const std::filesystem::path& path);

} // namespace tesoura
