// What the canvas draws besides the model: the grid, snap markers, previews and notes at the cursor.
#pragma once

#include "gui/canvas/snapping.h"

#include <QPainter>
#include <QPalette>

namespace tesoura::gui {

class Marks {
public:
    Marks(QPainter& painter, const Viewport& viewport, QPalette palette);

    void grid(const WorkPlane& plane, double step);
    /// The global axes, in a corner.
    void triad(Space space);

    using Segments = std::vector<std::array<Vec3, 2>>;
    /// Members that are about to be.
    void preview(const Segments& segments);
    void guide(Vec3 from, Vec3 to);
    void hoverMember(Vec3 from, Vec3 to);
    void hoverNode(Vec3 at);
    void spot(Vec3 at);
    void snap(const Snap& snap, std::optional<Vec3> anchor);
    /// Dashed if it takes what it touches.
    void selectionBox(const QRectF& box, bool touching);

    /// Plain text by the cursor, kept within the canvas. An `active` one is being typed.
    void note(QPointF cursor, const QString& text, bool active = false);
    /// Plain text along the top of the canvas, from this height down.
    void remark(const QString& text, int top);
    /// Faint, in the middle.
    void invitation(const QString& text);

private:
    [[nodiscard]] QColor accent(int alpha = 255) const;
    void card(const QRectF& box, const QString& text, const QColor& edge);

    QPainter& painter_;
    const Viewport& viewport_;
    QPalette palette_;
};

/// Empty for the kinds that need no name.
QString snapName(SnapKind kind);

} // namespace tesoura::gui
