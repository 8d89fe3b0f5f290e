// A draft as the workbench's editor shows it, in millimetres.
#pragma once

#include "core/drawing/drawing.h"
#include "core/section/draft.h"

namespace tesoura::gui {

/// The end of a dimension line, by which it is dragged.
struct Grip {
    std::size_t measure = 0;
    Vec2 at;
    Vec2 along;
};

struct DraftFigure {
    drawing::Drawing drawing;
    std::vector<Vec2> corners;
    std::vector<Grip> grips;
};

/// The larger side of the box around a draft, in mm.
double sizeOf(const Draft& draft);

/// A draft that is not valid is shown by its centre line, with its walls numbered. `compared` is shown in outline.
DraftFigure draftFigure(const Draft& draft, const std::optional<Profile>& compared, double textHeight);

inline constexpr drawing::Colour comparedColour{204, 121, 167};

} // namespace tesoura::gui
