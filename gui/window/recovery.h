// Asks whether to bring back the work of a run that was killed.
#pragma once

namespace tesoura::gui {

class Autosave;
class Workspace;

void recoverLostWork(Workspace& workspace, Autosave& autosave);

} // namespace tesoura::gui
