// A typeset page as a list of marks, which the PDF and the preview both paint. Lengths are in mm, and y is down.
#pragma once

#include "core/drawing/drawing.h"

#include <QImage>
#include <QPolygonF>
#include <QString>
#include <memory>

class QPainter;

namespace tesoura::paint {

inline constexpr double point = 25.4 / 72;

struct Face {
    double size = 9.5 * point; ///< Of the em.
    bool bold = false;
    bool italic = false;
    bool serif = false;
    drawing::Colour colour;
};

struct TextMark {
    QString text; ///< Its baseline starts at the mark's place.
    Face face;
};

struct StrokeMark {
    QPolygonF points;
    double width = 0.15;
    drawing::Colour colour;
};

struct FillMark {
    QSizeF size;
    drawing::Colour colour;
};

struct ImageMark {
    QSizeF size;
    QImage image;
};

/// The drawing's origin is at the mark's place.
using DrawingMark = std::shared_ptr<const drawing::Drawing>;

struct Mark {
    QPointF at;
    std::variant<TextMark, StrokeMark, FillMark, ImageMark, DrawingMark> what;
};

using Marks = std::vector<Mark>;

void append(Marks& to, const Marks& marks, QPointF shift);

struct Page {
    QSizeF size;
    Marks marks;
};

/// A drawing in mm, from the lower left corner of the page.
Page pageOf(drawing::Drawing drawing, Vec2 size);

/// Painter units to a millimetre, as paintPage() paints: fine enough for fonts of a whole number of units.
inline constexpr double pageUnits = 40;

/// `thinnestLine` is in mm.
void paintPage(QPainter& painter, const Page& page, double thinnestLine = 0);

QImage imageOf(const Page& page, double pixelsPerMm);

double widthOf(const QString& text, const Face& face);

/// Adds one line of text and returns its width.
double setText(Marks& marks, QPointF at, const QString& text, const Face& face);

/// At least one line. A word that is wider than `width` is broken.
std::vector<QString> wrapped(const QString& text, const Face& face, double width);

} // namespace tesoura::paint
