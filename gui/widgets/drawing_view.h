// Shows a Drawing whole, at the largest scale that fits.
#pragma once

#include "gui/paint/drawing_painter.h"

#include <QWidget>

namespace tesoura::gui {

class DrawingView : public QWidget {
public:
    explicit DrawingView(QWidget* parent = nullptr);

    /// `frame` is the part to show; if absent, the drawing's bounds.
    void setDrawing(drawing::Drawing drawing, std::optional<drawing::Box> frame = {});
    [[nodiscard]] const drawing::Drawing& drawing() const { return drawing_; }
    [[nodiscard]] paint::Mapping mapping() const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    drawing::Drawing drawing_;
    drawing::Box frame_;
};

} // namespace tesoura::gui
