// The window of the solid model.
#pragma once

namespace tesoura::gui {

class Workspace;

void installSolid(Workspace& workspace);

} // namespace tesoura::gui
