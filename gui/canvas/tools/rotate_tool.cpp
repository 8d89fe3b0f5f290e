// Turns the selection in the working plane, or repeats it round a centre.
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/modify_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/canvas/typed_point.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class RotateTool : public ModifyTool {
public:
    using ModifyTool::ModifyTool;

    void addOptions(OptionsBar& bar) override { bar.count("option-copies", ui("Copies"), count_, 0, 360); }

    bool type(const std::string& text) override
    {
        if (!anchor() || text.find_first_of("@;<") != std::string::npos) {
            return false;
        }
        apply(turns(*anchor(), typedAngle(text)));
        return true;
    }

private:
    [[nodiscard]] QString title() const override { return ui("Rotate"); }
    [[nodiscard]] QString basePrompt() const override { return ui("click the centre"); }
    [[nodiscard]] QString secondPrompt() const override
    {
        return ui("type the angle, anticlockwise in degrees, or click");
    }
    [[nodiscard]] bool copies() const override { return count_ > 0; }

    [[nodiscard]] std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const override
    {
        const Vec2 way = plane().of(second - base);
        return turns(base, std::atan2(way.y, way.x));
    }

    [[nodiscard]] std::vector<edit::Isometry> turns(Vec3 centre, double angle) const
    {
        std::vector<edit::Isometry> steps;
        for (int step = 1; step <= std::max(count_, 1); ++step) {
            steps.push_back(edit::rotation(centre, plane().normal(), step * angle));
        }
        return steps;
    }

    int count_ = 0;
};

} // namespace

std::unique_ptr<Tool> rotateTool(Drafter& drafter)
{
    return std::make_unique<RotateTool>(drafter);
}

} // namespace tesoura::gui
