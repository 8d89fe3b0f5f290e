// The canvas's menus, toolbar and status bar.
#pragma once

#include <QKeySequence>
#include <QList>

class QAction;
class QWidget;

namespace tesoura::gui {

class Workspace;

/// What the window places itself.
struct CanvasControls {
    QList<QAction*> results; ///< For the end of the toolbar: the case, the combination and the displays.
    QWidget* prompt = nullptr;
    QWidget* cursor = nullptr; ///< Coordinates and snaps.
};

CanvasControls installCanvas(Workspace& workspace);
/// What goes after the other features' entries and tabs.
void finishCanvas(Workspace& workspace);

void installTools(Workspace& workspace);
void installSelectionActions(Workspace& workspace);
QList<QAction*> installDisplays(Workspace& workspace);
void installViewActions(Workspace& workspace);
void installPictureActions(Workspace& workspace);
QWidget* promptLabel(Workspace& workspace);
QWidget* cursorBar(Workspace& workspace);

/// A key that works while the canvas has the focus, and so takes nothing from tables and fields.
QAction* withCanvasKey(Workspace& workspace, QAction* action, const QKeySequence& key);

} // namespace tesoura::gui
