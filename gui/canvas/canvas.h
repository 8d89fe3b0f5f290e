// The drawing area: it shows the document, and hands the mouse and the keys to the current tool.
#pragma once

#include "core/drawing/view.h"

#include <QWidget>
#include <functional>
#include <memory>
#include <set>

namespace tesoura::gui {

class Document;
class Drafter;
class Picture;
class Viewport;

class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Document& document, QWidget* parent = nullptr);
    ~Canvas() override;

    /// What is shown. The canvas sets the projection, scale, window, combination and colours itself.
    [[nodiscard]] const drawing::ViewOptions& options() const;
    void changeOptions(const std::function<void(drawing::ViewOptions&)>& change);
    void showDisplay(drawing::Display display);

    /// Lays a drawing over the model until it is replaced by a null one of the same name. It is asked for again
    /// whenever the model or the view changes: place points with `projection`, and size text with `metresPerMm`.
    using Overlay = std::function<drawing::Drawing(const drawing::ViewOptions&)>;
    void setOverlay(const std::string& name, Overlay overlay);

    /// Swings the document's current model through `motion`, in place of the results. An edit or another display
    /// stops it.
    void animate(drawing::Motion motion, const QString& caption);
    void stopAnimation();
    [[nodiscard]] bool animating() const;

    /// These, and no others.
    void hideMembers(std::set<MemberId> members);

    void fit();
    /// Brings the selection into sight, if it is not.
    void revealSelection();
    void look(const drawing::Projection& projection);

    /// What it shows, with its legend, in colours for paper.
    [[nodiscard]] drawing::Drawing printable() const;

    [[nodiscard]] Viewport& viewport();
    [[nodiscard]] Picture& picture();
    [[nodiscard]] Drafter& drafter();

Q_SIGNALS:
    void optionsChanged();
    /// An animation was stopped, by anything but another one.
    void animationStopped();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace tesoura::gui
