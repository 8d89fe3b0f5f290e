// Panning, zooming and orbiting with the mouse and the arrow keys, whatever the tool.
#pragma once

#include "gui/canvas/viewport.h"

class QEvent;
class QMouseEvent;

namespace tesoura::gui {

class Picture;

class Navigator {
public:
    Navigator(Viewport& viewport, Picture& picture) : viewport_(viewport), picture_(picture) {}

    /// Returns whether the event was for it. A click of the right button, with no drag, is not.
    bool handle(const QEvent& event);

    /// Shows all the members that are not hidden.
    void fit();
    /// Whether the view is still as fit() left it, and so should follow the model and the window's size.
    [[nodiscard]] bool fitted() const { return fitted_ == viewport_; }
    void release() { fitted_.reset(); }
    /// Zooms out if it must.
    void reveal(const std::vector<Vec3>& points);
    /// Shows the model and this point.
    void widenTo(Vec3 point);

private:
    bool drag(const QMouseEvent& event);
    [[nodiscard]] std::vector<Vec3> visiblePoints() const;

    Viewport& viewport_;
    Picture& picture_;
    std::optional<Viewport> fitted_;
    QPointF last_;
    bool dragged_ = false;
};

} // namespace tesoura::gui
