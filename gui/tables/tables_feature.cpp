#include "gui/tables/tables_feature.h"

#include "gui/paint/strings.h"
#include "gui/tables/row_dialogs.h"
#include "gui/tables/sheet_panel.h"
#include "gui/window/workspace.h"

#include <QAction>
#include <QDialog>

namespace tesoura::gui {

void installTables(Workspace& workspace)
{
    const auto addPanel = [&](const char* name, const QString& title, std::vector<NamedSheet> sheets) {
        auto* panel = new SheetPanel(workspace, std::move(sheets));
        panel->setObjectName(name);
        workspace.addPanel(Area::Bottom, title, panel);
        return panel;
    };
    const auto addShortcut = [&](const char* name, const QString& text, SheetPanel* panel, int sheet) {
        workspace.addAction(Menu::Model, name, text, [&workspace, panel, sheet] {
            workspace.showPanel(panel);
            panel->showSheet(sheet);
        });
    };
    const auto addDialog = [&](const char* name, const QString& text, SheetPanel* panel,
                               QDialog* (*dialog)(Workspace&)) {
        panel->addButton(
            workspace.addAction(Menu::Model, name, text, [&workspace, dialog] { dialog(workspace)->open(); }));
    };

    SheetPanel* nodes = addPanel(
        "node-tables", ui("Nodes"),
        {{ui("Coordinates"), nodeSheet}, {ui("Supports"), supportSheet}, {ui("Rigid floors"), diaphragmSheet}});
    SheetPanel* members = addPanel("member-tables", ui("Members"),
                                   {{ui("Members"), memberSheet},
                                    {ui("Groups"), groupSheet},
                                    {ui("Materials"), materialSheet},
                                    {ui("Generic sections"), genericSectionSheet}});
    SheetPanel* loads = addPanel("load-tables", ui("Loads"),
                                 {{ui("Distributed"), distributedLoadSheet},
                                  {ui("On nodes"), nodalLoadSheet},
                                  {ui("Point loads"), pointLoadSheet},
                                  {ui("Settlements"), settlementSheet},
                                  {ui("Temperature"), temperatureSheet}});
    SheetPanel* combinations = addPanel("combination-tables", ui("Combinations"),
                                        {{ui("Combinations"), combinationSheet}, {ui("Load cases"), loadCaseSheet}});
    addPanel("result-tables", ui("Results"),
             {{ui("Reactions"), reactionSheet},
              {ui("Member forces"), forceSheet},
              {ui("Displacements"), displacementSheet}});

    addShortcut("materials", ui("Materials"), members, 2);
    addShortcut("load-cases", ui("Load cases"), combinations, 1);
    addDialog("make-combinations", ui("Make combinations…"), combinations, combinationsDialog);
    addShortcut("load-table", ui("Loads"), loads, 0);
    workspace.addSeparator(Menu::Model);
    addDialog("generate-nodes", ui("Generate nodes…"), nodes, nodeRowsDialog);
    addDialog("generate-members", ui("Generate members…"), members, memberRowsDialog);
}

} // namespace tesoura::gui
