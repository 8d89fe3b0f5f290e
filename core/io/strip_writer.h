// Buckling curves and shapes as files. The ending, .csv or .svg, chooses the format; any other is an Error.
#pragma once

#include "core/drawing/curve_figure.h"
#include "core/strip/mode_shape.h"

#include <filesystem>

namespace tesoura {

/// `shares` is empty, or has one for each point of the curve.
void writeCurve(const std::filesystem::path& path, const std::string& name, const strip::Signature& signature,
                const std::vector<strip::Participation>& shares, drawing::CurveFigureOptions options = {});

void writeModeShape(const std::filesystem::path& path, const std::string& name, const strip::ModeShape& shape,
                    Language language = currentLanguage());

} // namespace tesoura
