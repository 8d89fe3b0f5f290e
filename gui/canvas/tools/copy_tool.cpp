// Copies the selection to each point that is given.
#include "gui/canvas/drafter.h"
#include "gui/canvas/tools/modify_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class CopyTool : public ModifyTool {
public:
    using ModifyTool::ModifyTool;

private:
    [[nodiscard]] QString title() const override { return ui("Copy to points"); }
    [[nodiscard]] QString secondPrompt() const override
    {
        return ui("click where each copy goes, or type a length or @dx;dy. Enter ends.");
    }
    [[nodiscard]] bool copies() const override { return true; }
    [[nodiscard]] bool repeats() const override { return true; }
    [[nodiscard]] std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const override
    {
        return {edit::translation(second - base)};
    }
};

} // namespace

std::unique_ptr<Tool> copyTool(Drafter& drafter)
{
    return std::make_unique<CopyTool>(drafter);
}

} // namespace tesoura::gui
