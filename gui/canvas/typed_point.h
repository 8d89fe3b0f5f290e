// Points as they are typed at the cursor.
#pragma once

#include "core/model/model.h"
#include "gui/canvas/viewport.h"

namespace tesoura::gui {

struct Aim {
    Vec3 cursor;
    std::optional<Vec3> anchor; ///< The point before.
    WorkPlane plane;
};

/// Reads "x;y", "@dx;dy", "@length<angle", or a length towards the cursor. Two coordinates lie in the working plane,
/// and three are global. Throws an Error that says what is wrong.
Vec3 typedPoint(std::string_view text, const Aim& aim, const Model& model);

/// In degrees, with or without the sign for them; returns radians.
double typedAngle(std::string_view text);

} // namespace tesoura::gui
