#include "gui/paint/drawing_painter.h"

#include "core/drawing/dimension.h"

#include <QPainter>
#include <QPainterPath>
#include <algorithm>

namespace tesoura::paint {
namespace {

using namespace drawing;

constexpr double capitalHeight = 0.729; // Of the em, in Liberation Sans and Arial.

class ItemPainter {
public:
    ItemPainter(QPainter& painter, const Mapping& mapping, const Style& style)
        : painter_(painter), mapping_(mapping), style_(style), font_(QStringLiteral("Liberation Sans"))
    {
        font_.setStyleHint(QFont::SansSerif);
        font_.setHintingPreference(QFont::PreferNoHinting);
    }

    void operator()(const Line& line)
    {
        if (line.pen != linePen_) {
            flush();
            linePen_ = line.pen;
        }
        lines_.emplace_back(mapping_.toDevice(line.from), mapping_.toDevice(line.to));
    }

    void operator()(const Path& path)
    {
        prepare(path.pen, path.fill);
        if (!path.holes.empty()) {
            QPainterPath shape;
            shape.addPolygon(mapped(path.points));
            shape.closeSubpath();
            for (const std::vector<Vec2>& hole : path.holes) {
                shape.addPolygon(mapped(hole));
                shape.closeSubpath();
            }
            painter_.drawPath(shape);
        } else if (path.closed) {
            painter_.drawPolygon(mapped(path.points));
        } else {
            if (path.fill) {
                painter_.setPen(Qt::NoPen);
                painter_.drawPolygon(mapped(path.points));
                painter_.setPen(qtPen(path.pen));
            }
            painter_.drawPolyline(mapped(path.points));
        }
    }

    void operator()(const Arc& arc)
    {
        prepare(arc.pen, arc.fill);
        const QPointF radius(arc.radius * mapping_.scale, arc.radius * mapping_.scale);
        const QRectF box(mapping_.toDevice(arc.centre) - radius, mapping_.toDevice(arc.centre) + radius);
        if (std::abs(arc.sweep) >= 2 * pi - 1e-9) {
            painter_.drawEllipse(box);
            return;
        }
        QPainterPath shape;
        shape.arcMoveTo(box, degrees(arc.start));
        shape.arcTo(box, degrees(arc.start), degrees(arc.sweep));
        painter_.drawPath(shape);
    }

    void operator()(const Label& label)
    {
        const double height = label.height * mapping_.scale;
        if (label.text.empty() || !(height > 0)) {
            return;
        }
        flush();
        // Fonts come in whole pixels. Where that is too coarse, a larger one is scaled down.
        const double em = height / capitalHeight;
        const bool whole = style_.thinnestLine > 0 && em >= 7 && em < 200;
        const int pixels = whole ? qRound(em) : 64;
        const double scale = whole ? 1 : em / pixels;
        font_.setPixelSize(pixels);
        font_.setBold(label.bold);
        painter_.setFont(font_);
        painter_.setPen(colourOr(label.colour));

        const QString text = QString::fromStdString(label.text);
        const double width =
            label.horizontal == Align::Start ? 0 : QFontMetricsF(font_, painter_.device()).horizontalAdvance(text);
        const QPointF start(-width * static_cast<int>(label.horizontal) / 2,
                            capitalHeight * pixels * static_cast<int>(label.vertical) / 2);
        if (whole && label.angle == 0) {
            painter_.drawText(mapping_.toDevice(label.at) + start, text);
            return;
        }
        const QTransform before = painter_.worldTransform();
        painter_.translate(mapping_.toDevice(label.at));
        painter_.rotate(-degrees(label.angle));
        painter_.scale(scale, scale);
        painter_.drawText(start, text);
        painter_.setWorldTransform(before);
    }

    void operator()(const DimensionLine& dimension)
    {
        const DimensionParts parts = dimensionParts(dimension);
        for (const Line& line : parts.lines) {
            (*this)(line);
        }
        (*this)(parts.label);
    }

    void flush()
    {
        if (!lines_.empty()) {
            painter_.setPen(qtPen(linePen_));
            painter_.drawLines(lines_.data(), static_cast<int>(lines_.size()));
            lines_.clear();
        }
    }

private:
    [[nodiscard]] QColor colourOr(const std::optional<Colour>& colour) const
    {
        return colour ? toQColor(*colour) : style_.ink;
    }

    [[nodiscard]] QPen qtPen(const Pen& pen) const
    {
        if (pen.width <= 0) {
            return Qt::NoPen;
        }
        const double width = std::max(pen.width * style_.unitsPerMm, style_.thinnestLine);
        // Flat caps take the raster engine's quick way for lines.
        QPen result(colourOr(pen.colour), width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        const double mm = style_.unitsPerMm / width; // Dashes are measured in widths.
        if (pen.dash == Dash::Dashed) {
            result.setDashPattern({2 * mm, 1.2 * mm});
        } else if (pen.dash == Dash::Dotted) {
            result.setDashPattern({1, 1 + 0.5 * mm});
        } else if (pen.dash == Dash::Centre) {
            result.setDashPattern({4 * mm, 0.8 * mm, 0.6 * mm, 0.8 * mm});
        }
        return result;
    }

    void prepare(const Pen& pen, const std::optional<Colour>& fill)
    {
        flush();
        painter_.setPen(qtPen(pen));
        painter_.setBrush(fill ? QBrush(toQColor(*fill)) : QBrush());
    }

    [[nodiscard]] QPolygonF mapped(const std::vector<Vec2>& points) const
    {
        QPolygonF polygon;
        polygon.reserve(static_cast<qsizetype>(points.size()));
        for (const Vec2 point : points) {
            polygon.append(mapping_.toDevice(point));
        }
        return polygon;
    }

    QPainter& painter_;
    Mapping mapping_;
    Style style_;
    QFont font_;
    Pen linePen_;
    std::vector<QLineF> lines_;
};

} // namespace

Mapping fitted(const Box& box, const QRectF& area)
{
    const double unitsPerDevice =
        std::max(box.size().x / std::max(area.width(), 1.0), box.size().y / std::max(area.height(), 1.0));
    const double scale = unitsPerDevice > 0 ? 1 / unitsPerDevice : 1;
    return {scale, area.center() - scale * QPointF(box.centre().x, -box.centre().y)};
}

QColor toQColor(Colour colour)
{
    return {colour.red, colour.green, colour.blue, colour.alpha};
}

void paintDrawing(QPainter& painter, const Drawing& drawing, const Mapping& mapping, const Style& style)
{
    painter.save();
    ItemPainter items(painter, mapping, style);
    for (const Layer& layer : drawing.layers) {
        for (const Item& item : layer.items) {
            std::visit(items, item);
        }
    }
    items.flush();
    painter.restore();
}

} // namespace tesoura::paint
