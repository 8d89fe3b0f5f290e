// Adds a node, which splits the members that pass through it.
#include "core/model/edit/split.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class NodeTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override
    {
        return ui("Click where the node goes, or type x;y. It splits the member under it.");
    }
    [[nodiscard]] bool wantsPoint() const override { return true; }

    void pick(Vec3 point) override
    {
        drafter_.edit(ui("Add a node"), [&](Model& model) { edit::nodeAt(model, point); });
    }
};

} // namespace

std::unique_ptr<Tool> nodeTool(Drafter& drafter)
{
    return std::make_unique<NodeTool>(drafter);
}

} // namespace tesoura::gui
