#include "gui/window/panel_areas.h"

#include "gui/paint/strings.h"

#include <QAction>
#include <QTabWidget>

namespace tesoura::gui {

PanelAreas::PanelAreas(QWidget* centre)
{
    for (QTabWidget*& tabs : tabs_) {
        tabs = new QTabWidget;
        tabs->setDocumentMode(true);
        tabs->setElideMode(Qt::ElideNone);
        tabs->setUsesScrollButtons(true);
    }
    const auto [left, bottom, right] = tabs_;
    // No panel's own minimum may push the window past a small screen.
    left->setMinimumSize(220, 100);
    right->setMinimumSize(260, 100);
    bottom->setMinimumSize(200, 90);

    auto* middle = new QSplitter(Qt::Vertical);
    middle->addWidget(centre);
    middle->addWidget(bottom);
    middle->setStretchFactor(0, 3);
    middle->setStretchFactor(1, 1);
    middle->setSizes({420, 240});
    middle->setChildrenCollapsible(false);
    addWidget(left);
    addWidget(middle);
    addWidget(right);
    setStretchFactor(1, 1);
    setSizes({290, 720, 350});
    setChildrenCollapsible(false);
    for (QTabWidget* tabs : tabs_) {
        tabs->hide();
    }
}

void PanelAreas::addPanel(Area area, const QString& title, QWidget* panel)
{
    const auto at = static_cast<std::size_t>(area);
    tabs_[at]->addTab(panel, title);
    // The left area opens when it is called for, and leaves its room to the canvas until then.
    if (area != Area::Left) {
        showArea(at, true);
    }
}

void PanelAreas::showPanel(QWidget* panel)
{
    for (std::size_t area = 0; area < tabs_.size(); ++area) {
        if (tabs_[area]->indexOf(panel) >= 0) {
            tabs_[area]->setCurrentWidget(panel);
            showArea(area, true);
        }
    }
}

void PanelAreas::installToggles(Workspace& workspace)
{
    const std::array names{"panel-left", "panel-bottom", "panel-right"};
    const std::array titles{ui("Left panel"), ui("Bottom panel"), ui("Right panel")};
    workspace.addSeparator(Menu::View);
    for (std::size_t area = 0; area < tabs_.size(); ++area) {
        toggles_[area] = workspace.addAction(Menu::View, names[area], titles[area],
                                             [this, area] { showArea(area, tabs_[area]->isHidden()); });
        toggles_[area]->setCheckable(true);
        toggles_[area]->setChecked(!tabs_[area]->isHidden());
        toggles_[area]->setShortcut(QKeySequence(QString("Alt+%1").arg(area + 1)));
    }
}

void PanelAreas::showArea(std::size_t area, bool shown)
{
    tabs_[area]->setVisible(shown);
    if (toggles_[area]) {
        toggles_[area]->setChecked(shown);
    }
}

} // namespace tesoura::gui
