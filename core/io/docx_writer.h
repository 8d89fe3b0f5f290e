// The memorial as a Word document (ECMA-376), with native equations, styles and contents.
#pragma once

#include "core/base/progress.h"
#include "core/memorial/document.h"

#include <filesystem>
#include <functional>

namespace tesoura {

/// The bytes of a PNG. Figures are stored as SVG, but the format wants a bitmap too, for readers that cannot draw one.
/// It is called from several threads at once.
using Rasteriser = std::function<std::string(const memorial::Figure&)>;

/// A failure leaves the old file whole.
void writeDocx(const memorial::Document& document, const Rasteriser& rasterise, const std::filesystem::path& path,
               const Progress& progress = {});

} // namespace tesoura
