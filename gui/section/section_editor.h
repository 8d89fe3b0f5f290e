// The workbench's drawing of the section, where corners and dimensions are dragged and walls are drawn.
#pragma once

#include "gui/paint/drawing_painter.h"
#include "gui/section/draft_figure.h"

#include <QWidget>
#include <functional>

namespace tesoura::gui {

class SectionEditor : public QWidget {
public:
    explicit SectionEditor(QWidget* parent = nullptr);

    void setDraft(const Draft& draft, const std::optional<Profile>& compared);
    /// While it is on, a click on a corner goes on from there, and a first click elsewhere begins a new shape.
    void setDrawingWalls(bool on);

    [[nodiscard]] const DraftFigure& figure() const { return figure_; }
    /// From millimetres.
    [[nodiscard]] paint::Mapping mapping() const;

    /// `continued` is true for each step of a drag after its first.
    std::function<void(const Draft& draft, bool continued)> edited;
    std::function<void()> drawingEnded;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        Draft before;
        Vec2 start;
        std::optional<std::size_t> corner;
        std::optional<Grip> grip;
        bool moved = false;
    };

    void refresh();
    void paintGrid(QPainter& painter) const;
    void paintHandles(QPainter& painter) const;
    void drawTo(QPointF mouse);
    [[nodiscard]] Draft dragged(Vec2 mouse) const;
    [[nodiscard]] std::optional<std::size_t> cornerAt(QPointF mouse) const;
    [[nodiscard]] std::optional<Grip> gripAt(QPointF mouse) const;
    /// A round length near this many pixels.
    [[nodiscard]] double roundStep(double pixels) const;
    [[nodiscard]] Vec2 snapped(Vec2 point) const;

    Draft draft_;
    std::optional<Profile> compared_;
    DraftFigure figure_;
    drawing::Box frame_{{}, {100, 100}}; ///< It stands still during a drag, and while walls are drawn.
    double textHeight_ = 1;
    std::optional<Drag> drag_;
    bool drawingWalls_ = false;
    std::optional<std::size_t> penAt_; ///< The point from which the next wall is drawn.
    QPointF mouse_;
};

} // namespace tesoura::gui
