// Pages one under another, as wide as the view. Ctrl and the wheel zoom.
#pragma once

#include "gui/paint/page.h"

#include <QAbstractScrollArea>

namespace tesoura::gui {

class PageView : public QAbstractScrollArea {
public:
    explicit PageView(QWidget* parent = nullptr);

    void setPages(std::vector<paint::Page> pages);
    [[nodiscard]] const std::vector<paint::Page>& pages() const { return pages_; }

    /// Keeps the point under `anchor` where it is.
    void zoomBy(double factor, QPointF anchor);
    [[nodiscard]] double pixelsPerMm() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void fitScrollBars();
    [[nodiscard]] QPointF scrolled() const;

    std::vector<paint::Page> pages_;
    QSizeF extent_{1, 1}; ///< Of all the pages and the gaps between them, in mm.
    double zoom_ = 1;
};

} // namespace tesoura::gui
