// The inspector: the selected member's section, data, working and buckling curve. Of several, it shows the worst.
#pragma once

class QWidget;

namespace tesoura::gui {

class Workspace;

QWidget* makeInspector(Workspace& workspace);

} // namespace tesoura::gui
