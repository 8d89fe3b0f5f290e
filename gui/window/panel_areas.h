// The canvas with its three sets of tabs: left, bottom and right.
#pragma once

#include "gui/window/workspace.h"

#include <QSplitter>
#include <array>

class QTabWidget;

namespace tesoura::gui {

class PanelAreas : public QSplitter {
public:
    explicit PanelAreas(QWidget* centre);

    void addPanel(Area area, const QString& title, QWidget* panel);
    void showPanel(QWidget* panel);
    /// The entries of the View menu that show and hide each area.
    void installToggles(Workspace& workspace);

private:
    void showArea(std::size_t area, bool shown);

    std::array<QTabWidget*, 3> tabs_{};
    std::array<QAction*, 3> toggles_{};
};

} // namespace tesoura::gui
