// The gesture of choosing things: a click, a window dragged to the right, or a crossing dragged to the left.
#pragma once

#include "gui/canvas/tool.h"

namespace tesoura::gui {

class Selector {
public:
    explicit Selector(Drafter& drafter) : drafter_(drafter) {}

    void press(const Pointer& pointer) { corner_ = pointer.pixel; }
    [[nodiscard]] bool pressed() const { return corner_.has_value(); }
    /// Whether the mouse has moved enough since the press to make a box.
    [[nodiscard]] bool boxing(const Pointer& pointer) const;
    /// What the click or the box took. A click takes a node rather than a member, if it may.
    Selection release(const Pointer& pointer, bool nodes = true, bool members = true);
    bool reset() { return std::exchange(corner_, std::nullopt).has_value(); }

    /// The box, or a highlight on what a click would take.
    void paint(Marks& marks, const Pointer& pointer, bool nodes = true, bool members = true) const;

private:
    [[nodiscard]] Selection under(QPointF pixel, bool nodes, bool members) const;

    Drafter& drafter_;
    std::optional<QPointF> corner_;
};

/// Adds `taken` or, if it is all there already, removes it.
Selection toggled(Selection selection, const Selection& taken);

} // namespace tesoura::gui
