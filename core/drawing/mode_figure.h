// A buckled shape, in section and along the member.
#pragma once

#include "core/drawing/drawing.h"
#include "core/strip/mode_shape.h"

namespace tesoura::drawing {

/// On the layers "section" and "member", side by side in a box of this size from the origin. Displacements are
/// exaggerated, and a long half-wave is shortened.
Drawing modeFigure(const strip::ModeShape& shape, Vec2 size);

} // namespace tesoura::drawing
