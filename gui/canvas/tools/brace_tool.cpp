// Marks the nodes that purlins or struts outside the model hold sideways.
#include "core/model/names.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/placing_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class BraceTool : public PlacingTool {
public:
    explicit BraceTool(Drafter& drafter) : PlacingTool(drafter, Takes::Nodes) {}

    [[nodiscard]] QString prompt() const override
    {
        return ui("Click or box the nodes that are braced out of the plane. Shift removes the brace.");
    }
    void begin() override { showLoads(); }

private:
    [[nodiscard]] QString title() const override { return ui("Lateral brace"); }

    void addFields(OptionsBar& bar) override
    {
        bar.choice("option-kind", ui("Lateral brace"), {qs(titleOf(Bracing::Lateral)), qs(titleOf(Bracing::Full))},
                   kind_);
    }

    void place(Model& model, const Targets& targets) override
    {
        mark(model, targets, kind_ == 0 ? Bracing::Lateral : Bracing::Full);
    }
    void remove(Model& model, const Targets& targets) override { mark(model, targets, Bracing::None); }

    static void mark(Model& model, const Targets& targets, Bracing bracing)
    {
        for (Node& node : model.nodes) {
            if (targets.nodes.contains(node.id)) {
                node.bracing = bracing;
            }
        }
    }

    int kind_ = 0;
};

} // namespace

std::unique_ptr<Tool> braceTool(Drafter& drafter)
{
    return std::make_unique<BraceTool>(drafter);
}

} // namespace tesoura::gui
