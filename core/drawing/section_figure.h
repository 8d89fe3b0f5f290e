// A section drawn to scale, in millimetres.
#pragma once

#include "core/base/language.h"
#include "core/drawing/drawing.h"
#include "core/section/profile.h"

namespace tesoura::drawing {

struct SectionFigureOptions {
    bool dimensions = true;
    bool axes = true;         ///< x and y through the centroid, the principal axes, and the shear centre.
    double textHeight = 0.06; ///< As a fraction of the section's larger side.
    Language language = currentLanguage();
};

/// On the layers "section", "axes" and "dimensions". Empty for a generic section.
Drawing sectionFigure(const Profile& profile, const SectionFigureOptions& options = {});

} // namespace tesoura::drawing
