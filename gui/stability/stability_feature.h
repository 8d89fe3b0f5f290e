// Stability in the window: the choice of method, the panel, and the critical factor in the status bar.
#pragma once

namespace tesoura::gui {

class Workspace;

void installStability(Workspace& workspace);

} // namespace tesoura::gui
