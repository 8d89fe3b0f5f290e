// The panel that edits every field of the selected nodes and members, with their supports and loads.
#pragma once

namespace tesoura::gui {

class Workspace;

void installProperties(Workspace& workspace);

} // namespace tesoura::gui
