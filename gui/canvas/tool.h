// What a tool is: it is given the mouse and what is typed, and ends in one edit or in none.
#pragma once

#include "gui/canvas/marks.h"

namespace tesoura::gui {

class Drafter;
class OptionsBar;

struct Pointer {
    QPointF pixel;
    Snap snap;
    bool shift = false; ///< Or Ctrl.
};

/// An Error that any of these throws is shown to the user.
class Tool {
public:
    explicit Tool(Drafter& drafter) : drafter_(drafter) {}
    virtual ~Tool() = default;

    [[nodiscard]] virtual QString prompt() const = 0;
    virtual void addOptions(OptionsBar& /*bar*/) {}

    /// When it is taken up.
    virtual void begin() {}
    /// Forgets what is half done, and returns whether there was any.
    virtual bool reset() { return false; }
    /// Escape. Returns whether there was anything to cancel; if not, the tool is put down.
    virtual bool cancel() { return reset(); }
    /// Enter or the right button. Returns whether there was anything to end; if not, the tool is put down.
    virtual bool confirm() { return reset(); }

    virtual void press(const Pointer& pointer) { pick(pointer.snap.point); }
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }

    /// Whether the cursor snaps, and points may be typed.
    [[nodiscard]] virtual bool wantsPoint() const { return false; }
    /// The point from which lengths and angles are measured.
    [[nodiscard]] virtual std::optional<Vec3> anchor() const { return std::nullopt; }
    /// A node that is being moved, and so is not snapped to.
    [[nodiscard]] virtual std::optional<NodeId> carried() const { return std::nullopt; }
    /// A point that was clicked or typed.
    virtual void pick(Vec3 /*point*/) {}
    /// Returns true if the text is the tool's own, such as an angle; if not, it is read as a point.
    virtual bool type(const std::string& /*text*/) { return false; }

    virtual void paint(Marks& /*marks*/, const Pointer& /*pointer*/) {}

protected:
    Drafter& drafter_;
};

} // namespace tesoura::gui
