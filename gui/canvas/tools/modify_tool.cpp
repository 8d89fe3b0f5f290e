#include "gui/canvas/tools/modify_tool.h"

#include "core/base/error.h"
#include "core/model/edit/join.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/selecting.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {

QString ModifyTool::prompt() const
{
    return title() + ": " + (selecting_ ? selectionPrompt() : base_ ? secondPrompt() : basePrompt());
}

QString ModifyTool::selectionPrompt() const
{
    return ui("select the members, then press Enter");
}

QString ModifyTool::basePrompt() const
{
    return ui("click the base point");
}

edit::Parts ModifyTool::parts() const
{
    return partsOf(drafter_.document().selection());
}

WorkPlane ModifyTool::plane() const
{
    return planeInUse(drafter_.plane(), drafter_.canvas().viewport(), base_);
}

void ModifyTool::begin()
{
    selecting_ = selectionOf(parts()).empty();
}

bool ModifyTool::reset()
{
    const bool boxing = selector_.reset();
    return std::exchange(base_, std::nullopt).has_value() || boxing;
}

bool ModifyTool::confirm()
{
    return std::exchange(selecting_, false) && !selectionOf(parts()).empty();
}

void ModifyTool::press(const Pointer& pointer)
{
    selecting_ ? selector_.press(pointer) : pick(pointer.snap.point);
}

void ModifyTool::release(const Pointer& pointer)
{
    if (selector_.pressed()) {
        drafter_.document().select(toggled(drafter_.document().selection(), selector_.release(pointer)));
    }
}

void ModifyTool::pick(Vec3 point)
{
    if (!base_) {
        base_ = point;
    } else if (norm(point - *base_) > edit::sameSpot) {
        apply(isometries(*base_, point));
    }
}

void ModifyTool::apply(const std::vector<edit::Isometry>& isometries)
{
    const edit::Parts chosen = parts();
    if (selectionOf(chosen).empty()) {
        reset();
        selecting_ = true;
        throw Error(msg("Nothing is selected"));
    }
    drafter_.edit(title(), [&](Model& model) {
        if (copies()) {
            edit::copy(model, chosen, isometries);
        } else {
            edit::transform(model, chosen, isometries.front());
            weld(model, edit::completed(model, chosen).nodes);
        }
    });
    if (!repeats()) {
        drafter_.use(Drafter::selectTool);
    }
}

void ModifyTool::paint(Marks& marks, const Pointer& pointer)
{
    if (selecting_) {
        selector_.paint(marks, pointer);
    }
    if (!base_ || norm(pointer.snap.point - *base_) <= edit::sameSpot) {
        return;
    }
    constexpr std::size_t mostPreviewed = 5000;
    const drawing::Scene& scene = drafter_.scene();
    const edit::Parts chosen = edit::completed(scene.model(), parts());
    Marks::Segments segments;
    for (const edit::Isometry& isometry : isometries(*base_, pointer.snap.point)) {
        for (std::size_t at = 0; at < scene.ends().size() && segments.size() < mostPreviewed; ++at) {
            const Member& member = scene.model().members[at];
            const bool i = chosen.nodes.contains(member.i);
            const bool j = chosen.nodes.contains(member.j);
            if (copies() ? chosen.members.contains(member.id) : i || j) {
                segments.push_back({i ? isometry.ofPoint(scene.start(at)) : scene.start(at),
                                    j ? isometry.ofPoint(scene.end(at)) : scene.end(at)});
            }
        }
    }
    marks.guide(*base_, pointer.snap.point);
    marks.preview(segments);
}

} // namespace tesoura::gui
