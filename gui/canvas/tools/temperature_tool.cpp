// Warms or cools members.
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/placing_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class TemperatureTool : public PlacingTool {
public:
    explicit TemperatureTool(Drafter& drafter) : PlacingTool(drafter, Takes::Members) {}

    [[nodiscard]] QString prompt() const override
    {
        return ui("Type the change of temperature, then click or box the members. Shift removes it.");
    }
    void begin() override { showLoads(); }

private:
    [[nodiscard]] QString title() const override { return ui("Temperature"); }

    void addFields(OptionsBar& bar) override
    {
        bar.number("option-change", "ΔT (°C)", load_.change, dimension::none);
        bar.number("option-gradient-y", ui("Gradient along {0} (°C/m)", "y"), load_.gradientY, dimension::none);
        bar.number("option-gradient-z", ui("Gradient along {0} (°C/m)", "z"), load_.gradientZ, dimension::none);
    }

    void place(Model& model, const Targets& targets) override
    {
        remove(model, targets);
        for (const MemberId member : targets.members) {
            shownCase(model).temperature.emplace_back(load_).member = member;
        }
    }

    void remove(Model& model, const Targets& targets) override
    {
        std::erase_if(shownCase(model).temperature,
                      [&](const TemperatureLoad& load) { return targets.members.contains(load.member); });
    }

    TemperatureLoad load_{.change = 20};
};

} // namespace

std::unique_ptr<Tool> temperatureTool(Drafter& drafter)
{
    return std::make_unique<TemperatureTool>(drafter);
}

} // namespace tesoura::gui
