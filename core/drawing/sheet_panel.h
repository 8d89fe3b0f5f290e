// The rectangles that sheets are made of. To put something new on the sheets, make a Panel of it in sheet.cpp.
#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/schedule.h"

namespace tesoura::drawing {

/// What a layer of a sheet holds.
enum class Role {
    Members,
    Supports,
    Grid,
    Dimensions,
    Marks,
    NodeNumbers,
    MemberNumbers,
    Sections,
    Tables,
    Text,
    Border
};
std::string layerName(Role role, Language language);

/// The height of ordinary capitals on a sheet, in mm.
inline constexpr double sheetText = 2.2;

struct Panel {
    Drawing drawing; ///< In mm on the paper, from the origin to `size`.
    Vec2 size;
    std::string subject; ///< For the title block; equal ones are listed once.
    int scale = 0;       ///< The n of 1:n, or 0.
};

/// A drawing in mm, with its title and its scale under it.
Panel titledPanel(const Drawing& drawing, const Text& title, int scale, Language language, double titleHeight = 3.5);

/// As many as it takes, none larger than `room`. Each repeats the headings.
std::vector<Panel> tablePanels(const Table& table, Vec2 room, Language language);

/// Made smaller, and then cut short, until it is no wider than `width`.
Label fittedLabel(Label label, double width);

} // namespace tesoura::drawing
