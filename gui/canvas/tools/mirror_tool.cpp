// Mirrors the selection about a line of the working plane.
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/modify_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class MirrorTool : public ModifyTool {
public:
    using ModifyTool::ModifyTool;

    void addOptions(OptionsBar& bar) override { bar.check("option-keep", ui("Keep the original"), keep_); }

private:
    [[nodiscard]] QString title() const override { return ui("Mirror"); }
    [[nodiscard]] QString basePrompt() const override { return ui("click a point of the mirror line"); }
    [[nodiscard]] QString secondPrompt() const override { return ui("click another point of the mirror line"); }
    [[nodiscard]] bool copies() const override { return keep_; }

    [[nodiscard]] std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const override
    {
        const Vec3 normal = cross(plane().normal(), second - base);
        // A line square to the plane, such as a plumb line over a plan, leaves the mirror's direction open.
        return {edit::reflection(base, norm(normal) > 1e-9 ? unit(normal) : plane().u())};
    }

    bool keep_ = true;
};

} // namespace

std::unique_ptr<Tool> mirrorTool(Drafter& drafter)
{
    return std::make_unique<MirrorTool>(drafter);
}

} // namespace tesoura::gui
