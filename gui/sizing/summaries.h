// Panels that sum up the design. Picking a line selects its members.
#pragma once

class QWidget;

namespace tesoura::gui {

class Document;

/// Length, mass, painted area and cost by position, with their totals and kg/m².
QWidget* makeTakeOffPanel(Document& document);

/// Deflections and drifts against their limits, and then the design's warnings and assumptions.
QWidget* makeServicePanel(Document& document);

} // namespace tesoura::gui
