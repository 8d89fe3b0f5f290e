// The deliverables in the window: project data, the memorial, drawing sheets and exports.
#pragma once

class QWidget;

namespace tesoura::gui {

class Workspace;

void installOutput(Workspace& workspace);

/// The title, the notes, and what covers and title blocks say.
void openProjectDialog(Workspace& workspace, QWidget& parent);

} // namespace tesoura::gui
