// Turns the cursor's pixel into the point that the user means.
#pragma once

#include "gui/canvas/picking.h"

namespace tesoura::gui {

enum class SnapKind { Free, Grid, Tracking, OnMember, Perpendicular, Midpoint, Intersection, Node };

struct SnapSettings {
    bool grid = true;
    bool objects = true;
    bool ortho = false;
    bool polar = true;   ///< Every 15°.
    double gridStep = 0; ///< With 0 it follows the zoom.
};

struct Snap {
    Vec3 point;
    SnapKind kind = SnapKind::Free;
    bool tracked = false; ///< It lies on a tracking line from the anchor.
};

/// The user's step, or the finest of 1, 0.5, 0.1, 0.05... that the zoom tells apart.
double gridStep(const SnapSettings& settings, const Viewport& viewport);

/// The plane that a free point falls on: the working plane moved to the anchor or, if that is seen edge on, the one
/// that faces the viewer.
WorkPlane planeInUse(WorkPlane plane, const Viewport& viewport, std::optional<Vec3> anchor);

/// `anchor` is the point before, from which tracking and perpendiculars start.
Snap snapAt(QPointF pixel, const Picker& picker, const SnapSettings& settings, const WorkPlane& plane,
            std::optional<Vec3> anchor);

} // namespace tesoura::gui
