// Divides members into equal pieces.
#include "core/model/edit/split.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/placing_tool.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class DivideTool : public PlacingTool {
public:
    explicit DivideTool(Drafter& drafter) : PlacingTool(drafter, Takes::Members) {}

    [[nodiscard]] QString prompt() const override { return ui("Click or box the members to divide"); }

private:
    [[nodiscard]] QString title() const override { return ui("Divide"); }

    void addFields(OptionsBar& bar) override { bar.count("option-pieces", ui("Pieces"), pieces_, 2, 200); }
    void place(Model& model, const Targets& targets) override { edit::divide(model, targets.members, pieces_); }

    int pieces_ = 2;
};

} // namespace

std::unique_ptr<Tool> divideTool(Drafter& drafter)
{
    return std::make_unique<DivideTool>(drafter);
}

} // namespace tesoura::gui
