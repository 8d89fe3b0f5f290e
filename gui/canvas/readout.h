// What the cursor reads of the node, the member or the diagram under it.
#pragma once

#include "gui/canvas/picking.h"

#include <QString>

namespace tesoura::gui {

struct Readout {
    QString text; ///< Plain, in lines; empty if there is nothing there.
    std::optional<std::size_t> node;
    std::optional<std::size_t> member;
    std::vector<Vec3> spots; ///< The points of the diagram or of the deformed shape that are read.
};

Readout readoutAt(QPointF pixel, const Picker& picker, const drawing::ViewOptions& options);

/// With its unit.
QString quantityText(double value, Dimension of, const Units& units);
/// To the millimetre, as "2.500; 6.000 m".
QString pointText(Vec3 point, const Model& model);
QString lengthText(double length, const Units& units);

} // namespace tesoura::gui
