// There is one workbench. It is made when it is first opened, and keeps its section when it is closed.
#include "gui/section/section_feature.h"

#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/section/workbench.h"
#include "gui/window/workspace.h"

#include <QAction>

namespace tesoura::gui {
namespace {

Workbench& shownWorkbench(Workspace& workspace)
{
    auto* workbench = static_cast<Workbench*>(workspace.widget().findChild<QWidget*>("section-workbench"));
    if (workbench == nullptr) {
        workbench = new Workbench(workspace.document(), &workspace.widget());
    }
    workbench->show();
    workbench->raise();
    workbench->activateWindow();
    return *workbench;
}

std::optional<Profile> selectedProfile(const Document& document)
{
    const Model& model = document.model();
    for (const Member& member : model.members) {
        const auto section = std::ranges::find(model.sections, member.section, &Section::id);
        if (document.selection().members.contains(member.id) && section != model.sections.end() &&
            strip::hasWalls(section->profile)) {
            return section->profile;
        }
    }
    return std::nullopt;
}

} // namespace

void installSectionWorkbench(Workspace& workspace)
{
    QAction* action = workspace.addAction(Menu::Design, "section-workbench", ui("Section workbench…"), [&workspace] {
        // One that is open is only brought forward: its section may be about to be given to the selection.
        const QWidget* open = workspace.widget().findChild<QWidget*>("section-workbench");
        const std::optional<Profile> profile = selectedProfile(workspace.document());
        if (profile && (open == nullptr || !open->isVisible())) {
            openSectionWorkbench(workspace, *profile);
        } else {
            shownWorkbench(workspace);
        }
    });
    action->setStatusTip(ui("Shape a section, and see its buckling curve and resistances"));
    workspace.addToToolbar(action);
    workspace.addToStartPage(action);
}

void openSectionWorkbench(Workspace& workspace, const Profile& profile)
{
    shownWorkbench(workspace).begin({profile});
}

} // namespace tesoura::gui
