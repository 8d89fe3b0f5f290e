// The Help menu: the tutorial, the manual of the window, the log and the credits.
#pragma once

namespace tesoura::gui {

class Workspace;

void installHelp(Workspace& workspace);

} // namespace tesoura::gui
