// Importing drawings and tables in the window.
#pragma once

#include <QStringList>

namespace tesoura::gui {

class Workspace;

void installImport(Workspace& workspace);

/// Reads one DXF, or CSV tables, off the interface thread, and then opens the preview. A file that is refused leaves
/// the open model as it was.
void importFiles(Workspace& workspace, const QStringList& names);

} // namespace tesoura::gui
