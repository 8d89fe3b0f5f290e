// A collapsed column, seen from a corner.
#pragma once

#include "core/drawing/drawing.h"
#include "core/solid/collapse/collapse.h"

namespace tesoura::drawing {

struct CollapseFigure {
    Drawing drawing;
    double magnification = 1; ///< Of the displacements.
};

/// Each shell is shaded, and the more orange the further it has moved sideways.
CollapseFigure collapseFigure(const collapse::Trial& trial);

} // namespace tesoura::drawing
