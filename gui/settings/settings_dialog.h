// The model's units, standards and rules of analysis.
#pragma once

namespace tesoura::gui {

class Workspace;

void installSettings(Workspace& workspace);

} // namespace tesoura::gui
