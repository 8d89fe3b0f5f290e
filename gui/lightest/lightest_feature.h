// The section search and the collapse test in the window.
#pragma once

namespace tesoura::gui {

class Workspace;

/// Call it after installSizing().
void installLightestSection(Workspace& workspace);

} // namespace tesoura::gui
