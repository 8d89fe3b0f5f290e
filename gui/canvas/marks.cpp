#include "gui/canvas/marks.h"

#include "gui/paint/strings.h"
#include "gui/window/theme.h"

#include <algorithm>

namespace tesoura::gui {
namespace {

QColor blend(const QColor& paper, const QColor& ink, float part)
{
    const auto mix = [part](float from, float to) { return from + part * (to - from); };
    return QColor::fromRgbF(mix(paper.redF(), ink.redF()), mix(paper.greenF(), ink.greenF()),
                            mix(paper.blueF(), ink.blueF()));
}

} // namespace

Marks::Marks(QPainter& painter, const Viewport& viewport, QPalette palette)
    : painter_(painter), viewport_(viewport), palette_(std::move(palette))
{
}

QColor Marks::accent(int alpha) const
{
    QColor colour = palette_.color(QPalette::Highlight);
    colour.setAlpha(alpha);
    return colour;
}

void Marks::grid(const WorkPlane& plane, double step)
{
    const QRectF screen({}, viewport_.size());
    QPolygonF seen;
    for (const QPointF corner : {screen.topLeft(), screen.topRight(), screen.bottomLeft(), screen.bottomRight()}) {
        const Vec2 point = plane.of(viewport_.onPlane(corner, plane));
        seen.append({point.x, point.y});
    }
    const QRectF area = seen.boundingRect();
    while (std::max(area.width(), area.height()) / step > 250) {
        step *= 10;
    }
    std::array<QList<QLineF>, 3> lines; // Minor, major and the axes.
    const auto add = [&](long long count, Vec2 from, Vec2 to) {
        lines[count == 0        ? 2
              : count % 10 == 0 ? 1
                                : 0]
            .append({viewport_.toScreen(plane.at(from)), viewport_.toScreen(plane.at(to))});
    };
    for (long long count = std::llround(area.left() / step); count <= std::llround(area.right() / step); ++count) {
        add(count, {static_cast<double>(count) * step, area.top()}, {static_cast<double>(count) * step, area.bottom()});
    }
    for (long long count = std::llround(area.top() / step); count <= std::llround(area.bottom() / step); ++count) {
        add(count, {area.left(), static_cast<double>(count) * step}, {area.right(), static_cast<double>(count) * step});
    }
    const std::array strengths{0.04F, 0.09F, 0.2F};
    for (std::size_t rank = 0; rank < lines.size(); ++rank) {
        painter_.setPen(
            QPen(blend(palette_.color(QPalette::Base), palette_.color(QPalette::Text), strengths[rank]), 0));
        painter_.drawLines(lines[rank]);
    }
}

void Marks::triad(Space space)
{
    const QPointF origin(viewport_.size().width() - 48, viewport_.size().height() - (space == Space::Plane ? 16 : 34));
    painter_.setPen(QPen(toneColour(Tone::Quiet, palette_), 1));
    for (const auto& [name, axis] :
         {std::pair("X", Vec3{1, 0, 0}), std::pair("Y", Vec3{0, 1, 0}), std::pair("Z", Vec3{0, 0, 1})}) {
        const Vec2 seen = viewport_.projection()(axis);
        if (norm(seen) > 0.15) {
            const QPointF way(seen.x, -seen.y);
            painter_.drawLine(origin, origin + 24 * way);
            painter_.drawText(QRectF(origin + (24 + 8 / norm(seen)) * way - QPointF(10, 10), QSizeF(20, 20)),
                              Qt::AlignCenter, name);
        }
    }
}

void Marks::preview(const Segments& segments)
{
    QList<QLineF> lines;
    for (const auto& [from, to] : segments) {
        lines.append({viewport_.toScreen(from), viewport_.toScreen(to)});
    }
    painter_.setPen(QPen(accent(), lines.size() > 500 ? 0 : 1.8, Qt::SolidLine, Qt::FlatCap));
    painter_.drawLines(lines);
}

void Marks::guide(Vec3 from, Vec3 to)
{
    painter_.setPen(QPen(toneColour(Tone::Quiet, palette_), 1, Qt::DashLine));
    painter_.drawLine(viewport_.toScreen(from), viewport_.toScreen(to));
}

void Marks::hoverMember(Vec3 from, Vec3 to)
{
    painter_.setPen(QPen(accent(55), 7, Qt::SolidLine, Qt::FlatCap));
    painter_.drawLine(viewport_.toScreen(from), viewport_.toScreen(to));
}

void Marks::hoverNode(Vec3 at)
{
    painter_.setPen(QPen(accent(), 1.2));
    painter_.setBrush(accent(55));
    painter_.drawEllipse(viewport_.toScreen(at), 6.5, 6.5);
}

void Marks::spot(Vec3 at)
{
    painter_.setPen(QPen(palette_.base(), 1));
    painter_.setBrush(palette_.text());
    painter_.drawEllipse(viewport_.toScreen(at), 3.5, 3.5);
}

void Marks::snap(const Snap& snap, std::optional<Vec3> anchor)
{
    const QPointF at = viewport_.toScreen(snap.point);
    const QColor green = toneColour(Tone::Good, palette_);
    if (snap.tracked && anchor) {
        QLineF ray(viewport_.toScreen(*anchor), at);
        ray.setLength(ray.length() + 3000);
        painter_.setPen(QPen(green, 1, Qt::DotLine));
        painter_.drawLine(ray);
    }
    painter_.setPen(QPen(green, snap.kind > SnapKind::Tracking ? 2 : 1.4));
    painter_.setBrush(Qt::NoBrush);
    const auto stroke = [&](std::initializer_list<QPointF> points) {
        painter_.drawPolyline(QPolygonF(points).translated(at));
    };
    switch (snap.kind) {
    case SnapKind::Node:
        stroke({{-6, -6}, {6, -6}, {6, 6}, {-6, 6}, {-6, -6}});
        break;
    case SnapKind::Midpoint:
        stroke({{0, -7}, {7, 5}, {-7, 5}, {0, -7}});
        break;
    case SnapKind::Intersection:
        stroke({{-6, -6}, {6, 6}});
        stroke({{-6, 6}, {6, -6}});
        break;
    case SnapKind::Perpendicular:
        stroke({{-6, -6}, {-6, 6}, {6, 6}});
        stroke({{-6, 0}, {0, 0}, {0, 6}});
        break;
    case SnapKind::OnMember:
        stroke({{-5, -5}, {5, -5}, {-5, 5}, {5, 5}, {-5, -5}});
        break;
    default:
        stroke({{-5, 0}, {5, 0}});
        stroke({{0, -5}, {0, 5}});
    }
}

void Marks::selectionBox(const QRectF& box, bool touching)
{
    QColor colour = touching ? toneColour(Tone::Good, palette_) : accent();
    painter_.setPen(QPen(colour, 1, touching ? Qt::DashLine : Qt::SolidLine));
    colour.setAlpha(30);
    painter_.setBrush(colour);
    painter_.drawRect(box);
}

void Marks::card(const QRectF& box, const QString& text, const QColor& edge)
{
    painter_.setPen(QPen(edge, 1));
    painter_.setBrush(palette_.toolTipBase());
    painter_.drawRoundedRect(QRectF(box.toRect()).adjusted(-6.5, -3.5, 6.5, 3.5), 4, 4);
    painter_.setPen(palette_.color(QPalette::ToolTipText));
    painter_.drawText(box.adjusted(0, 0, 1, 1), Qt::TextWordWrap, text);
}

void Marks::note(QPointF cursor, const QString& text, bool active)
{
    if (text.isEmpty()) {
        return;
    }
    QRectF box = painter_.boundingRect(QRectF(cursor + QPointF(22, 20), QSizeF(420, 400)), Qt::TextWordWrap, text);
    if (box.right() > viewport_.size().width() - 10) {
        box.moveLeft(std::max(10.0, cursor.x() - 22 - box.width()));
    }
    if (box.bottom() > viewport_.size().height() - 8) {
        box.moveBottom(cursor.y() - 20);
    }
    card(box, text, active ? accent() : palette_.color(QPalette::Mid));
}

void Marks::remark(const QString& text, int top)
{
    if (!text.isEmpty()) {
        const QRectF room(18, top + 4, std::max(200, viewport_.size().width() - 90), 400);
        card(painter_.boundingRect(room, Qt::TextWordWrap, text), text, toneColour(Tone::Warning, palette_));
    }
}

void Marks::invitation(const QString& text)
{
    painter_.setPen(toneColour(Tone::Quiet, palette_));
    painter_.drawText(QRectF({}, viewport_.size()).adjusted(60, 0, -60, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

QString snapName(SnapKind kind)
{
    switch (kind) {
    case SnapKind::Midpoint:
        return ui("Midpoint");
    case SnapKind::Intersection:
        return ui("Intersection");
    case SnapKind::Perpendicular:
        return ui("Perpendicular");
    default:
        return {};
    }
}

} // namespace tesoura::gui
