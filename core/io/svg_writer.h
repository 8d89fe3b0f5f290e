// Drawings as SVG, at their true size.
#pragma once

#include "core/drawing/drawing.h"

#include <string>

namespace tesoura {

/// An `svg` element, which is also a whole file. The drawing is in mm, from the origin to `size`. Each layer is a
/// group.
std::string svgText(const drawing::Drawing& drawing, Vec2 size, std::string_view title);

} // namespace tesoura
