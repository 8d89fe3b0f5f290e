#include "gui/canvas/tools/select_tool.h"

#include "core/base/error.h"
#include "core/model/edit/split.h"
#include "core/model/edit/transform.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/readout.h"
#include "gui/canvas/selecting.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {

QString SelectTool::prompt() const
{
    const Selection& selection = drafter_.document().selection();
    if (drag_) {
        return ui("Drop the node, or type where it goes. Escape puts it back.");
    }
    return selection.empty() ? ui("Click or drag a window to select. Drag a node to move it.")
                             : ui("Selected members: {0}; nodes: {1}. Shift adds and removes.",
                                  selection.members.size(), selection.nodes.size());
}

bool SelectTool::reset()
{
    grabbed_.reset();
    drag_.reset();
    return selector_.reset();
}

bool SelectTool::cancel()
{
    if (drag_) {
        putBack(*drag_);
    } else if (!selector_.pressed()) {
        drafter_.document().select({});
        drafter_.canvas().stopAnimation();
    }
    reset();
    return true;
}

void SelectTool::putBack(const Drag& drag)
{
    drafter_.edit(ui("Drag a node"), [&](Model& model) { model = *drag.before; }, drag.gesture);
}

void SelectTool::press(const Pointer& pointer)
{
    reset();
    selector_.press(pointer);
    if (const std::optional<std::size_t> node = drafter_.picker().nodeAt(pointer.pixel); node && !pointer.shift) {
        grabbed_ = drafter_.model().nodes[*node];
    }
}

void SelectTool::drag(const Pointer& pointer)
{
    Document& document = drafter_.document();
    if (grabbed_ && selector_.boxing(pointer)) {
        selector_.reset();
        drag_ = Drag{*grabbed_, document.snapshot(), document.newGesture()};
        return;
    }
    if (!drag_) {
        return;
    }
    const auto move = [&](Model& model) {
        model = *drag_->before;
        edit::moveNodes(model, {{drag_->node.id, pointer.snap.point}});
    };
    try {
        drafter_.edit(ui("Drag a node"), move, drag_->gesture);
    } catch (const Error&) {
        return; // On the way, a member may have no length. Only the drop is judged.
    }
}

void SelectTool::release(const Pointer& pointer)
{
    if (drag_) {
        pick(pointer.snap.point);
    } else if (selector_.pressed()) {
        const Selection taken = selector_.release(pointer);
        drafter_.document().select(pointer.shift ? toggled(drafter_.document().selection(), taken) : taken);
    }
}

void SelectTool::pick(Vec3 point)
{
    const Drag drag = *drag_;
    reset();
    const auto drop = [&](Model& model) {
        model = *drag.before;
        if (norm(point - drag.node.position) > edit::sameSpot) {
            edit::moveNodes(model, {{drag.node.id, point}});
            weld(model, {drag.node.id});
            edit::nodeAt(model, point);
        }
    };
    try {
        drafter_.edit(ui("Drag a node"), drop, drag.gesture);
    } catch (const Error&) {
        putBack(drag);
        throw;
    }
}

void SelectTool::doubleClick(const Pointer& pointer)
{
    selector_.press(pointer);
    const Selection alike = sameGroup(drafter_.model(), selector_.release(pointer));
    if (!alike.empty() && !pointer.shift) {
        drafter_.document().select(alike);
    }
}

std::optional<Vec3> SelectTool::anchor() const
{
    return drag_ ? std::optional(drag_->node.position) : std::nullopt;
}

std::optional<NodeId> SelectTool::carried() const
{
    return drag_ ? std::optional(drag_->node.id) : std::nullopt;
}

void SelectTool::paint(Marks& marks, const Pointer& pointer)
{
    if (drag_) {
        return;
    }
    if (selector_.boxing(pointer)) {
        selector_.paint(marks, pointer);
        return;
    }
    drawing::ViewOptions options = drafter_.canvas().options();
    options.display = drafter_.canvas().animating() ? drawing::Display::Model : options.display;
    const Readout readout = readoutAt(pointer.pixel, drafter_.picker(), options);
    if (readout.node) {
        marks.hoverNode(drafter_.model().nodes[*readout.node].position);
    } else if (readout.member) {
        marks.hoverMember(drafter_.scene().start(*readout.member), drafter_.scene().end(*readout.member));
    }
    for (const Vec3 spot : readout.spots) {
        marks.spot(spot);
    }
    marks.note(pointer.pixel, readout.text);
}

} // namespace tesoura::gui
