#include "gui/canvas/tools/placing_tool.h"

#include "core/base/error.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/restraints.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {

void PlacingTool::addOptions(OptionsBar& bar)
{
    addFields(bar);
    bar.button("option-apply", ui("Apply to selection"), [this] {
        const Selection& selection = drafter_.document().selection();
        const Selection usable{takes_ == Takes::Members ? std::set<NodeId>() : selection.nodes,
                               takes_ == Takes::Nodes ? std::set<MemberId>() : selection.members};
        if (usable.empty()) {
            throw Error(takes_ == Takes::Members ? msg("No member is selected") : msg("No node is selected"));
        }
        apply({usable}, false);
    });
}

void PlacingTool::release(const Pointer& pointer)
{
    const bool click = !selector_.boxing(pointer);
    Targets targets{selector_.release(pointer, takes_ != Takes::Members, takes_ != Takes::Nodes)};
    for (const MemberHit& hit : click ? drafter_.picker().membersAt(pointer.pixel) : std::vector<MemberHit>()) {
        if (targets.members.contains(drafter_.model().members[hit.member].id)) {
            targets.click = hit;
        }
    }
    if (!targets.empty()) {
        apply(targets, pointer.shift);
    }
}

void PlacingTool::apply(const Targets& targets, bool removing)
{
    drafter_.edit(removing ? ui("Remove: {0}", title()) : title(),
                  [&](Model& model) { removing ? remove(model, targets) : place(model, targets); });
}

void PlacingTool::paint(Marks& marks, const Pointer& pointer)
{
    selector_.paint(marks, pointer, takes_ != Takes::Members, takes_ != Takes::Nodes);
}

LoadCase& PlacingTool::shownCase(Model& model) const
{
    return caseOrFirst(model, drafter_.canvas().options().loadCase);
}

void PlacingTool::showLoads() const
{
    drafter_.canvas().showDisplay(drawing::Display::Model);
}

} // namespace tesoura::gui
