#include "gui/concrete/concrete_feature.h"

#include "gui/concrete/column_panel.h"
#include "gui/concrete/optimiser_dialog.h"
#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QAction>
#include <algorithm>

namespace tesoura::gui {

void installConcrete(Workspace& workspace)
{
    QWidget* const panel = makeColumnPanel(workspace);
    workspace.addPanel(Area::Right, ui("Concrete"), panel);
    workspace.addSeparator(Menu::Design);
    QAction* const diagram =
        workspace.addAction(Menu::Design, "interaction-diagram", ui("Interaction diagram of a column"),
                            [&workspace, panel] { workspace.showPanel(panel); });
    QAction* const optimise = workspace.addAction(Menu::Design, "optimise-columns", ui("Optimise concrete columns…"),
                                                  [&workspace] { (new OptimiserDialog(workspace))->open(); });
    optimise->setStatusTip(ui("The sizes of concrete columns that cost least"));
    const auto enable = [&workspace, diagram, optimise] {
        const bool hasConcrete = std::ranges::any_of(workspace.document().model().materials,
                                                     [](const Material& material) { return material.fck.has_value(); });
        diagram->setEnabled(hasConcrete);
        optimise->setEnabled(hasConcrete);
    };
    QObject::connect(&workspace.document(), &Document::modelChanged, optimise, enable);
    enable();
}

} // namespace tesoura::gui
