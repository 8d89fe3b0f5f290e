// The wind's coefficients drawn on the building.
#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/view_projection.h"
#include "core/loads/wind.h"
#include "core/model/model.h"

namespace tesoura::drawing {

/// The plan, with the roof's zones inside it and the walls' round it, beside the cross-section at `y`. In metres.
Drawing windFigure(const loads::Building& building, const loads::Wind& wind, loads::Face windward, double y,
                   Language language = currentLanguage());

/// Where a generated model lies in its building.
struct WindPlacement {
    Space space = Space::Three;
    double y = 0;    ///< Of a plane frame, along the building.
    double base = 0; ///< The height of a plane model's origin above the ground.
};

/// The zones that face the viewer, to lay over a view of the model.
Drawing windOverlay(const loads::Building& building, const loads::Wind& wind, loads::Face windward,
                    const WindPlacement& placement, const Projection& projection, double textHeight);

} // namespace tesoura::drawing
