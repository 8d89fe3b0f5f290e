// The features that furnish the main window.
#pragma once

namespace tesoura::gui {

class Workspace;

void installFeatures(Workspace& workspace);

} // namespace tesoura::gui
