// Generators in the window: the gallery, the live parameters, the wind, the comparison and insertion.
#pragma once

namespace tesoura::gui {

class Workspace;

void installGenerator(Workspace& workspace);

} // namespace tesoura::gui
