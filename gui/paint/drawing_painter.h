// Paints a Drawing on any Qt device: a widget, an image or a PDF.
#pragma once

#include "core/drawing/drawing.h"

#include <QColor>
#include <QPointF>
#include <QRectF>

class QPainter;

namespace tesoura::paint {

/// From a drawing's coordinates, with y up, to the painter's, with y down.
struct Mapping {
    double scale = 1; ///< Painter units to a drawing unit.
    QPointF origin;   ///< Where the drawing's origin falls.

    [[nodiscard]] QPointF toDevice(Vec2 point) const
    {
        return {origin.x() + scale * point.x, origin.y() - scale * point.y};
    }
    [[nodiscard]] Vec2 toDrawing(QPointF point) const
    {
        return Vec2{point.x() - origin.x(), origin.y() - point.y()} / scale;
    }
};

/// The largest that shows all of `box`, centred in `area`.
Mapping fitted(const drawing::Box& box, const QRectF& area);

struct Style {
    QColor ink = Qt::black;
    double unitsPerMm = 96 / 25.4; ///< Painter units to a millimetre of pen width.
    double thinnestLine = 0;       ///< In painter units; 1 suits a screen.
};

QColor toQColor(drawing::Colour colour);

/// Runs of lines with the same pen go to the device in one call.
void paintDrawing(QPainter& painter, const drawing::Drawing& drawing, const Mapping& mapping, const Style& style = {});

} // namespace tesoura::paint
