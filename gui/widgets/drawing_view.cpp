#include "gui/widgets/drawing_view.h"

#include <QPainter>

namespace tesoura::gui {

DrawingView::DrawingView(QWidget* parent) : QWidget(parent)
{
    setMinimumSize(80, 80);
}

void DrawingView::setDrawing(drawing::Drawing drawing, std::optional<drawing::Box> frame)
{
    drawing_ = std::move(drawing);
    frame_ = frame ? *frame : bounds(drawing_);
    update();
}

paint::Mapping DrawingView::mapping() const
{
    constexpr double margin = 8;
    return paint::fitted(frame_, QRectF(rect()).adjusted(margin, margin, -margin, -margin));
}

QSize DrawingView::sizeHint() const
{
    return {240, 180};
}

void DrawingView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    paint::paintDrawing(painter, drawing_, mapping(), {.ink = palette().text().color(), .thinnestLine = 1});
}

} // namespace tesoura::gui
