// Moves the selection. Members that it shares a node with stretch.
#include "gui/canvas/drafter.h"
#include "gui/canvas/tools/modify_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class MoveTool : public ModifyTool {
public:
    using ModifyTool::ModifyTool;

private:
    [[nodiscard]] QString title() const override { return ui("Move"); }
    [[nodiscard]] QString secondPrompt() const override
    {
        return ui("click where it goes, or type a length or @dx;dy");
    }
    [[nodiscard]] std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const override
    {
        return {edit::translation(second - base)};
    }
};

} // namespace

std::unique_ptr<Tool> moveTool(Drafter& drafter)
{
    return std::make_unique<MoveTool>(drafter);
}

} // namespace tesoura::gui
