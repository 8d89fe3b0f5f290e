// Dragged values go in round steps, and a dragged corner lines up with the others.
#include "gui/section/section_editor.h"

#include "core/base/numbers.h"
#include "gui/paint/strings.h"

#include <QMouseEvent>
#include <QPainter>

namespace tesoura::gui {
namespace {

constexpr double reach = 8; // Pixels.
constexpr double margin = 14;

double roundedTo(double value, double step)
{
    return step * std::round(value / step) + 0.0;
}

} // namespace

SectionEditor::SectionEditor(QWidget* parent) : QWidget(parent)
{
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(240, 220);
}

void SectionEditor::setDraft(const Draft& draft, const std::optional<Profile>& compared)
{
    draft_ = draft;
    compared_ = compared;
    if (penAt_ >= draft.profile.drawn.points.size()) {
        penAt_.reset();
    }
    refresh();
}

void SectionEditor::setDrawingWalls(bool on)
{
    drawingWalls_ = on;
    penAt_.reset();
    setCursor(on ? Qt::CrossCursor : Qt::ArrowCursor);
    refresh();
}

void SectionEditor::refresh()
{
    const bool still = drag_ || drawingWalls_;
    if (!still) {
        textHeight_ = sizeOf(draft_) * 12 / std::clamp(std::min(width(), height()), 200, 600);
    }
    figure_ = draftFigure(draft_, compared_, textHeight_);
    if (!still && !figure_.drawing.layers[0].items.empty()) {
        const drawing::Box box = bounds(figure_.drawing);
        const Vec2 room = Vec2{1, 1} * 0.05 * sizeOf(draft_);
        frame_ = {box.low - room, box.high + room};
    }
    update();
}

paint::Mapping SectionEditor::mapping() const
{
    return paint::fitted(frame_, QRectF(rect()).adjusted(margin, margin, -margin, -margin));
}

double SectionEditor::roundStep(double pixels) const
{
    const double length = pixels / mapping().scale;
    const double power = std::pow(10, std::floor(std::log10(length)));
    return power * (length > 5 * power ? 10 : length > power ? 5 : 1);
}

Vec2 SectionEditor::snapped(Vec2 point) const
{
    const double step = roundStep(drawingWalls_ ? 4 : 0.8);
    Vec2 result{roundedTo(point.x, step), roundedTo(point.y, step)};
    for (std::size_t index = 0; index < figure_.corners.size(); ++index) {
        for (const auto coordinate : {&Vec2::x, &Vec2::y}) {
            const double other = figure_.corners[index].*coordinate;
            if ((!drag_ || drag_->corner != index) && std::abs(point.*coordinate - other) * mapping().scale < 3) {
                result.*coordinate = other;
            }
        }
    }
    return result;
}

std::optional<std::size_t> SectionEditor::cornerAt(QPointF mouse) const
{
    const auto distance = [at = mapping().toDrawing(mouse)](Vec2 corner) { return norm(corner - at); };
    const auto nearest = std::ranges::min_element(figure_.corners, {}, distance);
    if (nearest == figure_.corners.end() || distance(*nearest) * mapping().scale > reach) {
        return std::nullopt;
    }
    return nearest - figure_.corners.begin();
}

std::optional<Grip> SectionEditor::gripAt(QPointF mouse) const
{
    const auto found = std::ranges::find_if(
        figure_.grips, [&](const Grip& grip) { return QLineF(mapping().toDevice(grip.at), mouse).length() < reach; });
    return found == figure_.grips.end() ? std::nullopt : std::optional(*found);
}

Draft SectionEditor::dragged(Vec2 mouse) const
{
    if (drag_->corner) {
        Profile drawn = asDrawn(drag_->before.profile);
        Vec2& point = drawn.drawn.points[*drag_->corner];
        point = snapped(point / si::mm + mouse - drag_->start) * si::mm;
        return {drawn};
    }
    const double step = roundStep(0.8);
    const double before = measuresOf(drag_->before)[drag_->grip->measure].value / si::mm;
    const double value = roundedTo(before + dot(mouse - drag_->start, drag_->grip->along), step);
    return withMeasure(drag_->before, drag_->grip->measure, std::max(value, step) * si::mm);
}

void SectionEditor::drawTo(QPointF mouse)
{
    const std::optional<std::size_t> corner = cornerAt(mouse);
    if (corner && (!penAt_ || penAt_ == corner)) {
        penAt_ ? drawingEnded() : void(penAt_ = corner);
        return;
    }
    Profile drawn = asDrawn(draft_.profile);
    CentreLine& line = drawn.drawn;
    drawn.thickness = line.walls.empty() ? drawn.thickness : line.walls[0].thickness;
    if (!penAt_) {
        drawn = drawnProfile({}, drawn.thickness > 0 ? drawn.thickness : 2 * si::mm, drawn.radius);
    }
    const std::size_t point = corner.value_or(line.points.size());
    if (!corner) {
        line.points.push_back(snapped(mapping().toDrawing(mouse)) * si::mm);
    }
    if (penAt_) {
        line.walls.push_back({*penAt_, point, drawn.thickness});
    }
    edited({drawn}, false);
    penAt_ = point;
    if (corner) {
        drawingEnded();
    }
}

void SectionEditor::mousePressEvent(QMouseEvent* event)
{
    const QPointF mouse = mouse_ = event->position();
    const std::optional<std::size_t> corner = cornerAt(mouse);
    if (drawingWalls_) {
        event->button() == Qt::LeftButton ? drawTo(mouse) : drawingEnded();
    } else if (event->button() == Qt::RightButton && corner && !drag_) {
        edited({withoutPoint(asDrawn(draft_.profile), *corner)}, false);
    } else if (event->button() == Qt::LeftButton && (corner || gripAt(mouse))) {
        drag_ = Drag{draft_, mapping().toDrawing(mouse), corner, gripAt(mouse)};
    }
}

void SectionEditor::mouseMoveEvent(QMouseEvent* event)
{
    mouse_ = event->position();
    if (drag_) {
        const Vec2 at = mapping().toDrawing(mouse_);
        if (drag_->moved || norm(at - drag_->start) * mapping().scale > 2) {
            edited(dragged(at), std::exchange(drag_->moved, true));
        }
    } else if (!drawingWalls_) {
        setCursor(cornerAt(mouse_) || gripAt(mouse_) ? Qt::SizeAllCursor : Qt::ArrowCursor);
    }
    update();
}

void SectionEditor::mouseReleaseEvent(QMouseEvent*)
{
    drag_.reset();
    refresh();
}

void SectionEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (drawingWalls_) {
        drawingEnded();
        return;
    }
    if (!hasCorners(draft_.profile) || cornerAt(event->position()) || event->button() != Qt::LeftButton) {
        return;
    }
    const Profile drawn = asDrawn(draft_.profile);
    const Vec2 at = mapping().toDrawing(event->position());
    for (std::size_t wall = 0; wall < drawn.drawn.walls.size(); ++wall) {
        const Vec2 from = figure_.corners[drawn.drawn.walls[wall].from];
        const Vec2 run = figure_.corners[drawn.drawn.walls[wall].to] - from;
        const double along = roundedTo(dot(at - from, unit(run)), roundStep(0.8));
        if (along > 0 && along < norm(run) && std::abs(cross(unit(run), at - from)) * mapping().scale < reach) {
            edited({withWallDivided(drawn, wall, (from + along * unit(run)) * si::mm)}, false);
            return;
        }
    }
}

void SectionEditor::keyPressEvent(QKeyEvent* event)
{
    if (drag_ && event->key() == Qt::Key_Escape) {
        const Drag drag = *std::exchange(drag_, std::nullopt);
        edited(drag.before, drag.moved);
    } else if (drawingWalls_ && (event->key() == Qt::Key_Escape || event->key() == Qt::Key_Return)) {
        drawingEnded();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SectionEditor::resizeEvent(QResizeEvent*)
{
    refresh();
}

void SectionEditor::paintGrid(QPainter& painter) const
{
    const paint::Mapping map = mapping();
    const double step = roundStep(10);
    const Vec2 low = map.toDrawing(rect().bottomLeft());
    const QPointF first = map.toDevice({roundedTo(low.x, step), roundedTo(low.y, step)});
    QList<QLineF> lines;
    for (int line = 0; line * step * map.scale < std::max(width(), height()) + 50; ++line) {
        const QPointF at = first + QPointF(1, -1) * line * step * map.scale;
        lines << QLineF(at.x(), 0, at.x(), height()) << QLineF(0, at.y(), width(), at.y());
    }
    QColor faint = palette().text().color();
    faint.setAlpha(drawingWalls_ ? 30 : 12);
    painter.setPen(faint);
    painter.drawLines(lines);
}

void SectionEditor::paintHandles(QPainter& painter) const
{
    const paint::Mapping map = mapping();
    const QPen accent(palette().highlight().color(), 1.5);
    painter.setPen(accent);
    painter.setBrush(accent.color());
    for (const Grip& grip : figure_.grips) {
        painter.drawRect(QRectF(map.toDevice(grip.at) - QPointF(3, 3), QSizeF(6, 6)));
    }
    painter.setBrush(palette().base());
    for (const Vec2 corner : figure_.corners) {
        painter.drawEllipse(map.toDevice(corner), 3.5, 3.5);
    }
    const std::optional<std::size_t> corner =
        drag_ && drag_->corner < figure_.corners.size() ? drag_->corner : cornerAt(mouse_);
    if (corner || (drawingWalls_ && underMouse())) {
        const Vec2 at = corner ? figure_.corners[*corner] : snapped(map.toDrawing(mouse_));
        if (penAt_ && *penAt_ < figure_.corners.size()) {
            painter.drawLine(map.toDevice(figure_.corners[*penAt_]), map.toDevice(at));
        }
        const QString place = qs(formatNumber(at.x, 5) + "; " + formatNumber(at.y, 5) + " mm");
        painter.setPen(palette().text().color());
        painter.drawText(rect().adjusted(6, 4, 0, 0), corner ? ui("Point {0}: {1}", *corner + 1, place) : place);
    }
}

void SectionEditor::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    paintGrid(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paint::paintDrawing(painter, figure_.drawing, mapping(), {.ink = palette().text().color(), .thinnestLine = 1});
    paintHandles(painter);
}

} // namespace tesoura::gui
