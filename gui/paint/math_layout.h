// Sets a formula in two dimensions.
#pragma once

#include "core/memorial/math.h"
#include "gui/paint/page.h"

namespace tesoura::paint {

/// Its marks are placed from the start of its baseline.
struct MathBox {
    double width = 0;
    double ascent = 0;
    double descent = 0;
    Marks marks;
};

/// `size` is the em, in mm.
MathBox layOutMath(const memorial::Math& math, double size);

} // namespace tesoura::paint
