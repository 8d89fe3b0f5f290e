#include "gui/output/page_view.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>
#include <algorithm>

namespace tesoura::gui {
namespace {

constexpr double pageGap = 6; // mm

} // namespace

PageView::PageView(QWidget* parent) : QAbstractScrollArea(parent)
{
    setObjectName("pages");
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(30);
    horizontalScrollBar()->setSingleStep(30);
}

void PageView::setPages(std::vector<paint::Page> pages)
{
    pages_ = std::move(pages);
    extent_ = {1, pageGap};
    for (const paint::Page& page : pages_) {
        extent_ = {std::max(extent_.width(), page.size.width() + 2 * pageGap),
                   extent_.height() + page.size.height() + pageGap};
    }
    fitScrollBars();
}

double PageView::pixelsPerMm() const
{
    return zoom_ * viewport()->width() / extent_.width();
}

QPointF PageView::scrolled() const
{
    const double spare = std::max(0.0, viewport()->width() - extent_.width() * pixelsPerMm());
    return {horizontalScrollBar()->value() - spare / 2, 1.0 * verticalScrollBar()->value()};
}

void PageView::fitScrollBars()
{
    const QSize beyond = pages_.empty() ? QSize() : (extent_ * pixelsPerMm()).toSize() - viewport()->size();
    horizontalScrollBar()->setRange(0, std::max(0, beyond.width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setRange(0, std::max(0, beyond.height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void PageView::zoomBy(double factor, QPointF anchor)
{
    const QPointF held = (scrolled() + anchor) / pixelsPerMm();
    zoom_ = std::clamp(zoom_ * factor, 0.3, 12.0);
    fitScrollBars();
    const QPoint scroll = (held * pixelsPerMm() - anchor).toPoint();
    horizontalScrollBar()->setValue(scroll.x());
    verticalScrollBar()->setValue(scroll.y());
}

void PageView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), QColor(110, 114, 120));
    const double scale = pixelsPerMm();
    double top = pageGap;
    for (const paint::Page& page : pages_) {
        const QRectF paper(QPointF(pageGap, top) * scale - scrolled(), page.size * scale);
        top += page.size.height() + pageGap;
        if (paper.intersects(viewport()->rect())) {
            painter.fillRect(paper, Qt::white);
            painter.setTransform({scale / paint::pageUnits, 0, 0, scale / paint::pageUnits, paper.x(), paper.y()});
            paintPage(painter, page, 0.5 / scale);
            painter.resetTransform();
        }
    }
}

void PageView::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBars();
}

void PageView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

} // namespace tesoura::gui
