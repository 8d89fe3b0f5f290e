// Moves only the selected nodes, so that the members that a crossing window cuts grow or shrink.
#include "gui/canvas/drafter.h"
#include "gui/canvas/tools/modify_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class StretchTool : public ModifyTool {
public:
    using ModifyTool::ModifyTool;

private:
    [[nodiscard]] QString title() const override { return ui("Stretch"); }
    [[nodiscard]] QString selectionPrompt() const override
    {
        return ui("drag a window round the nodes that move, then press Enter");
    }
    [[nodiscard]] QString secondPrompt() const override
    {
        return ui("click where it goes, or type a length or @dx;dy");
    }
    [[nodiscard]] edit::Parts parts() const override { return {.nodes = drafter_.document().selection().nodes}; }
    [[nodiscard]] std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const override
    {
        return {edit::translation(second - base)};
    }
};

} // namespace

std::unique_ptr<Tool> stretchTool(Drafter& drafter)
{
    return std::make_unique<StretchTool>(drafter);
}

} // namespace tesoura::gui
