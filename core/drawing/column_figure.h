// A concrete column's section with its bars and stirrups.
#pragma once

#include "core/base/language.h"
#include "core/concrete/bars.h"
#include "core/drawing/drawing.h"

namespace tesoura::drawing {

struct ColumnFigureOptions {
    Vec2 centre;           ///< Where the middle of the section's box goes.
    double scale = 1e3;    ///< Drawing units to a metre.
    double angle = 0;      ///< A quarter turn lays a deep section on its side.
    double textHeight = 0; ///< Of the two dimensions, which read in centimetres; with 0 there are none.
    Language language = currentLanguage();
};

/// Adds it to the layers "concrete", "reinforcement" and "dimensions".
void drawColumn(Drawing& drawing, const concrete::CrossSection& section, const concrete::Cage& cage,
                const ColumnFigureOptions& options);

} // namespace tesoura::drawing
