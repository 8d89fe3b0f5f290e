// Dialogs that generate rows: nodes, members and combinations.
#pragma once

class QDialog;

namespace tesoura::gui {

class Workspace;

/// Along a line, on repeated lines or over a quadrilateral.
QDialog* nodeRowsDialog(Workspace& workspace);
QDialog* memberRowsDialog(Workspace& workspace);

/// From the kind of each load case.
QDialog* combinationsDialog(Workspace& workspace);

} // namespace tesoura::gui
