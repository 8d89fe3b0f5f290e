// Repeats the selection at equal steps.
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/modify_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class ArrayTool : public ModifyTool {
public:
    using ModifyTool::ModifyTool;

    void addOptions(OptionsBar& bar) override { bar.count("option-copies", ui("Copies"), count_, 1, 500); }

private:
    [[nodiscard]] QString title() const override { return ui("Array"); }
    [[nodiscard]] QString secondPrompt() const override
    {
        return ui("click where the first copy goes, or type the step");
    }
    [[nodiscard]] bool copies() const override { return true; }

    [[nodiscard]] std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const override
    {
        std::vector<edit::Isometry> steps;
        for (int step = 1; step <= count_; ++step) {
            steps.push_back(edit::translation(step * (second - base)));
        }
        return steps;
    }

    int count_ = 3;
};

} // namespace

std::unique_ptr<Tool> arrayTool(Drafter& drafter)
{
    return std::make_unique<ArrayTool>(drafter);
}

} // namespace tesoura::gui
