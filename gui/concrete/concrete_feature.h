// Concrete's place in the window: the column panel and the optimiser.
#pragma once

namespace tesoura::gui {

class Workspace;

void installConcrete(Workspace& workspace);

} // namespace tesoura::gui
