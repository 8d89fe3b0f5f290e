// The selected concrete column, live: its bars, its interaction diagram, and the bars that its group is held to.
#pragma once

class QWidget;

namespace tesoura::gui {

class Workspace;

/// With no column selected it shows the most utilised one.
QWidget* makeColumnPanel(Workspace& workspace);

} // namespace tesoura::gui
