// Makes one node of those that lie close together.
#include "core/base/error.h"
#include "core/model/edit/renumber.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/selecting.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class MergeTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override
    {
        return drafter_.document().selection().empty() ? ui("Enter merges the near nodes of the whole model")
                                                       : ui("Enter merges the near nodes of the selection");
    }

    void addOptions(OptionsBar& bar) override
    {
        bar.number("option-tolerance", ui("Closer than"), tolerance_, dimension::length);
        bar.button("option-apply", ui("Merge"), [this] { confirm(); });
    }

    bool confirm() override
    {
        if (!(tolerance_ > 0)) {
            throw Error(msg("The distance must be more than zero"));
        }
        std::size_t merged = 0;
        const edit::Parts chosen = edit::completed(drafter_.model(), partsOf(drafter_.document().selection()));
        drafter_.edit(ui("Merge near nodes"),
                      [&](Model& model) { merged = edit::mergeNodes(model, tolerance_, chosen.nodes); });
        drafter_.notify(ui("Nodes merged into others: {0}", merged));
        drafter_.use(Drafter::selectTool);
        return true;
    }

private:
    double tolerance_ = 0.01;
};

} // namespace

std::unique_ptr<Tool> mergeTool(Drafter& drafter)
{
    return std::make_unique<MergeTool>(drafter);
}

} // namespace tesoura::gui
