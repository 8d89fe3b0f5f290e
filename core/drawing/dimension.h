// A dimension as the plain lines and text that draw it, for devices with no dimensions of their own.
#pragma once

#include "core/drawing/drawing.h"

namespace tesoura::drawing {

struct DimensionParts {
    std::vector<Line> lines; ///< The dimension line first; then extension lines and ticks.
    Label label;
};

DimensionParts dimensionParts(const DimensionLine& dimension);

} // namespace tesoura::drawing
