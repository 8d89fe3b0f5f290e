// The solid model, shaded or as hidden lines. Drag to orbit, drag with the middle button to pan, click to select.
#pragma once

#include "core/solid/hidden_lines.h"
#include "gui/solid/solid_scene.h"

#include <QTimer>
#include <QWidget>
#include <atomic>

namespace tesoura::gui {

class Workspace;

class SolidView : public QWidget {
public:
    SolidView(Workspace& workspace, QWidget* parent);
    ~SolidView() override;

    void setScene(SolidScene scene);
    /// Ask only if canShade().
    void setShaded(bool shaded);
    void fit();

    [[nodiscard]] const SolidScene& scene() const { return scene_; }
    [[nodiscard]] const SolidCamera& camera() const { return camera_; }
    /// Empty while it is shaded, or while they are being found; the members' axes are shown meanwhile.
    [[nodiscard]] const std::vector<solid::Edge>& edges() const { return edges_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void redraw();
    void dropEdges();
    void findEdges();
    void selectAt(QPointF point, bool adding);

    Workspace& workspace_;
    SolidScene scene_;
    SolidCamera camera_;
    bool keepFitted_ = true; ///< Until the user pans or zooms.
    std::unique_ptr<QWidget> shaded_;
    std::vector<solid::Edge> edges_;
    QTimer stillness_;
    std::shared_ptr<std::atomic<bool>> edgesUnwanted_ = std::make_shared<std::atomic<bool>>();
    QPointF grabbed_;
    bool dragged_ = false;
};

} // namespace tesoura::gui
