// The Draw and Modify menus, and their buttons.
#include "core/base/error.h"
#include "core/io/model_file.h"
#include "core/model/edit/transform.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/install.h"
#include "gui/canvas/selecting.h"
#include "gui/canvas/tools/member_style.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"
#include "gui/window/icons.h"
#include "gui/window/workspace.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QToolButton>
#include <QWidgetAction>

namespace tesoura::gui {
namespace {

class ToolActions {
public:
    explicit ToolActions(Workspace& workspace)
        : workspace_(workspace), drafter_(workspace.canvas().drafter()), group_(new QActionGroup(&drafter_))
    {
        group_->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
        QObject::connect(&drafter_, &Drafter::changed, group_, [&drafter = drafter_, group = group_] {
            for (QAction* action : group->actions()) {
                action->setChecked(action->objectName() == qs(drafter.toolName()));
            }
        });
    }

    QAction* add(Menu menu, const char* name, const QString& text, const char* key, std::unique_ptr<Tool> tool)
    {
        if (tool) {
            drafter_.addTool(name, std::move(tool));
        }
        QAction* action = workspace_.addAction(menu, name, text, [&drafter = drafter_, name] {
            drafter.canvas().setFocus();
            drafter.use(name);
        });
        action->setCheckable(true);
        action->setChecked(drafter_.toolName() == name);
        return group_->addAction(withCanvasKey(workspace_, action, QKeySequence(key)));
    }

private:
    Workspace& workspace_;
    Drafter& drafter_;
    QActionGroup* group_;
};

void installDrawMenu(Workspace& workspace, ToolActions& tools)
{
    Drafter& drafter = workspace.canvas().drafter();
    const auto style = std::make_shared<MemberStyle>();
    const auto button = [&](QAction* action) { workspace.addToToolbar(action); };
    button(tools.add(Menu::Draw, Drafter::selectTool, ui("Select"), "V", nullptr));
    button(tools.add(Menu::Draw, "tool-member", ui("Draw members"), "L", memberTool(drafter, style)));
    button(tools.add(Menu::Draw, "tool-arc", ui("Draw an arc"), "A", arcTool(drafter, style)));
    tools.add(Menu::Draw, "tool-node", ui("Add a node"), "N", nodeTool(drafter));
    workspace.addSeparator(Menu::Draw);
    button(tools.add(Menu::Draw, "tool-support", ui("Support"), "S", supportTool(drafter)));
    tools.add(Menu::Draw, "tool-spring", ui("Springs"), "K", springTool(drafter));
    button(tools.add(Menu::Draw, "tool-hinge", ui("Hinge"), "H", hingeTool(drafter)));
    button(tools.add(Menu::Draw, "tool-brace", ui("Lateral brace"), "B", braceTool(drafter)));
    workspace.addSeparator(Menu::Draw);
    button(tools.add(Menu::Draw, "tool-force", ui("Force or couple"), "P", forceTool(drafter)));
    button(tools.add(Menu::Draw, "tool-distributed", ui("Distributed load"), "Q", distributedTool(drafter)));
    tools.add(Menu::Draw, "tool-settlement", ui("Settlement"), "", settlementTool(drafter));
    tools.add(Menu::Draw, "tool-temperature", ui("Temperature"), "", temperatureTool(drafter));
    workspace.addSeparator(Menu::Draw);
    tools.add(Menu::Draw, "tool-measure", ui("Measure"), "I", measureTool(drafter));
}

void installModifyMenu(Workspace& workspace, ToolActions& tools)
{
    Drafter& drafter = workspace.canvas().drafter();
    tools.add(Menu::Modify, "tool-move", ui("Move"), "M", moveTool(drafter));
    tools.add(Menu::Modify, "tool-copy", ui("Copy to points"), "C", copyTool(drafter));
    tools.add(Menu::Modify, "tool-array", ui("Array"), "Y", arrayTool(drafter));
    tools.add(Menu::Modify, "tool-rotate", ui("Rotate"), "R", rotateTool(drafter));
    tools.add(Menu::Modify, "tool-mirror", ui("Mirror"), "E", mirrorTool(drafter));
    tools.add(Menu::Modify, "tool-stretch", ui("Stretch"), "T", stretchTool(drafter));
    workspace.addSeparator(Menu::Modify);
    tools.add(Menu::Modify, "tool-divide", ui("Divide"), "D", divideTool(drafter));
    tools.add(Menu::Modify, "tool-merge", ui("Merge near nodes"), "", mergeTool(drafter));

    auto* button = new QToolButton;
    button->setIcon(icon("tool-move"));
    button->setIconSize({22, 22});
    button->setToolTip(ui("Move, copy, mirror and more"));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(&workspace.menu(Menu::Modify));
    auto* holder = new QWidgetAction(&workspace.widget());
    holder->setDefaultWidget(button);
    workspace.addToToolbar(holder);
}

/// Joining a file and pasting are one tool: both place a model.
void installJoining(Workspace& workspace)
{
    Drafter& drafter = workspace.canvas().drafter();
    const auto piece = std::make_shared<Model>();
    drafter.addTool("tool-join", joinTool(drafter, piece));
    const auto place = [&drafter, piece](Model other) {
        if (other.nodes.empty()) {
            throw Error(msg("That model has no nodes"));
        }
        if (other.space == Space::Three && drafter.model().space == Space::Plane) {
            throw Error(msg("A space model cannot join a plane one. Convert this one to a space model first."));
        }
        *piece = other.space == drafter.model().space ? std::move(other) : edit::toSpace(std::move(other));
        drafter.canvas().setFocus();
        drafter.use("tool-join");
    };
    workspace.addAction(Menu::Modify, "join-model", ui("Join another model…"), [&workspace, place] {
        const QString file =
            QFileDialog::getOpenFileName(&workspace.widget(), ui("Join a model"), {}, ui("Tesoura models (*.tesoura)"));
        if (!file.isEmpty()) {
            place(readModel(toPath(file)));
        }
    });
    const auto copy = [&drafter] {
        if (drafter.document().selection().empty()) {
            throw Error(msg("Nothing is selected"));
        }
        QApplication::clipboard()->setText(
            qs(modelText(edit::extract(drafter.model(), partsOf(drafter.document().selection())))));
    };
    const auto paste = [place] {
        const QString text = QApplication::clipboard()->text();
        if (!text.contains("tesoura-model")) {
            throw Error(msg("The clipboard holds no members. Rows of a spreadsheet are pasted into the tables."));
        }
        place(parseModel(text.toStdString()));
    };
    withCanvasKey(workspace, workspace.addAction(Menu::Edit, "copy-members", ui("Copy members"), copy),
                  QKeySequence::Copy);
    withCanvasKey(workspace, workspace.addAction(Menu::Edit, "paste-members", ui("Paste members"), paste),
                  QKeySequence::Paste);
}

} // namespace

void installTools(Workspace& workspace)
{
    ToolActions tools(workspace);
    installDrawMenu(workspace, tools);
    installModifyMenu(workspace, tools);
    installJoining(workspace);
}

} // namespace tesoura::gui
