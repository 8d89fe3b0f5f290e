// What the canvas shows of the document: the model with its results, kept as an image between changes.
#pragma once

#include "core/drawing/view_scene.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/viewport.h"
#include "gui/document/document.h"

#include <QElapsedTimer>
#include <QImage>
#include <QTimer>
#include <map>

namespace tesoura::gui {

class Picture : public QObject {
public:
    Picture(Document& document, const Viewport& viewport, QWidget& widget);

    /// Always of the document's current model. It has a design only if that is of this very model.
    [[nodiscard]] const drawing::Scene& scene();
    /// The user's choices, with the view's projection, scale and colours.
    [[nodiscard]] const drawing::ViewOptions& options();
    void changeOptions(const std::function<void(drawing::ViewOptions&)>& change);
    void setOverlay(const std::string& name, Canvas::Overlay overlay);

    void hideMembers(std::set<MemberId> members);
    [[nodiscard]] bool isolating() const { return !hidden_.empty(); }

    /// An empty motion stops it.
    void animate(drawing::Motion motion, const QString& caption);
    [[nodiscard]] bool animating() const { return !motion_.empty(); }
    /// While the user is drawing, a mechanism is normal and is kept still.
    void setDrafting(bool drafting);
    [[nodiscard]] bool showsMechanism();
    /// What is said above the model: a mechanism, a mode, or that the results are old.
    [[nodiscard]] QString remark();

    /// Paints what lies under the model, such as the grid.
    std::function<void(QPainter&)> backdrop;

    void invalidate();
    void paint(QPainter& painter);
    [[nodiscard]] drawing::Drawing printable();
    [[nodiscard]] paint::Style style() const;

private:
    /// A scene, with what it refers to.
    struct Staged {
        Solution of;
        std::unique_ptr<drawing::Scene> scene;
    };

    void modelChanged();
    void solved();
    void render();
    [[nodiscard]] drawing::Drawing still(const drawing::ViewOptions& options);
    void paintSelection(QPainter& painter);
    void paintMotion(QPainter& painter);
    void paintLegend(QPainter& painter);
    [[nodiscard]] bool outOfDate();

    Document& document_;
    const Viewport& viewport_;
    QWidget& widget_;
    Staged current_;
    Staged previous_; ///< The last that had results, shown faded until there are new ones.
    drawing::ViewOptions options_;
    std::set<MemberId> hidden_;
    std::map<std::string, Canvas::Overlay> overlays_;
    drawing::Motion motion_;
    drawing::Motion mechanism_;
    QString caption_;
    bool drafting_ = false;

    QImage image_;
    Viewport imageView_;
    bool imageValid_ = false;
    bool heavy_ = false;
    QTimer grace_;
    QTimer settle_;
    QTimer frames_;
    QElapsedTimer clock_;
};

} // namespace tesoura::gui
