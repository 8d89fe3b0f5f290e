#include "gui/canvas/install.h"

#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/properties/properties_panel.h"
#include "gui/window/workspace.h"

#include <QAction>

namespace tesoura::gui {

CanvasControls installCanvas(Workspace& workspace)
{
    workspace.canvas().drafter().reportTo(workspace);
    installTools(workspace);
    installSelectionActions(workspace);
    const QList<QAction*> results = installDisplays(workspace);
    installViewActions(workspace);
    return {results, promptLabel(workspace), cursorBar(workspace)};
}

void finishCanvas(Workspace& workspace)
{
    installPictureActions(workspace);
    installProperties(workspace);
}

QAction* withCanvasKey(Workspace& workspace, QAction* action, const QKeySequence& key)
{
    if (!key.isEmpty()) {
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(action->iconText() + " (" + key.toString(QKeySequence::NativeText) + ")");
        workspace.canvas().addAction(action);
    }
    return action;
}

} // namespace tesoura::gui
