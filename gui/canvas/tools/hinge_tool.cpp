// Hinges one end of a member, or every end at a node.
#include "core/base/error.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/tools/placing_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

#include <algorithm>

namespace tesoura::gui {
namespace {

class HingeTool : public PlacingTool {
public:
    explicit HingeTool(Drafter& drafter) : PlacingTool(drafter, Takes::Either) {}

    [[nodiscard]] QString prompt() const override
    {
        return ui(
            "Click a member near the end to hinge, or a node to hinge all that meet there. Click again to undo it.");
    }

private:
    [[nodiscard]] QString title() const override { return ui("Hinge"); }

    void place(Model& model, const Targets& targets) override
    {
        const std::vector<MemberEnd*> ends = endsOf(model, targets);
        if (ends.empty()) {
            throw Error(msg("Truss members are hinged at both ends already"));
        }
        const bool hinge = !std::ranges::all_of(ends, &MemberEnd::hinged);
        for (MemberEnd* end : ends) {
            *end = {.hinged = hinge, .rigidLength = end->rigidLength};
        }
    }

    void remove(Model& model, const Targets& targets) override
    {
        for (MemberEnd* end : endsOf(model, targets)) {
            end->hinged = false;
        }
    }

    /// With members among the targets, their nodes bring no others.
    static std::vector<MemberEnd*> endsOf(Model& model, const Targets& targets)
    {
        std::vector<MemberEnd*> ends;
        for (Member& member : model.members) {
            for (std::size_t side = 0; side < 2 && member.type == MemberType::Frame; ++side) {
                const bool nearer = !targets.click || (targets.click->part > 0.5) == (side == 1);
                if (targets.members.empty() ? targets.nodes.contains(side == 0 ? member.i : member.j)
                                            : targets.members.contains(member.id) && nearer) {
                    ends.push_back(&member.ends[side]);
                }
            }
        }
        return ends;
    }
};

} // namespace

std::unique_ptr<Tool> hingeTool(Drafter& drafter)
{
    return std::make_unique<HingeTool>(drafter);
}

} // namespace tesoura::gui
