// The tables' place in the window.
#pragma once

namespace tesoura::gui {

class Workspace;

void installTables(Workspace& workspace);

} // namespace tesoura::gui
