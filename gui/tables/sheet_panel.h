// One tab of the bottom area: a choice of sheets, the commands on them, and the table.
#pragma once

#include "gui/tables/sheet.h"

#include <QWidget>

class QHBoxLayout;
class QTabBar;

namespace tesoura::gui {

class SheetModel;
class SheetView;
class Workspace;

struct NamedSheet {
    QString title;
    SheetMaker maker;
};

class SheetPanel : public QWidget {
public:
    SheetPanel(Workspace& workspace, std::vector<NamedSheet> sheets);

    void addButton(QAction* action);
    void showSheet(int position);
    [[nodiscard]] SheetView& view() const { return *view_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void followSelection();
    void shareSelection();

    Workspace& workspace_;
    std::vector<NamedSheet> sheets_;
    SheetModel* model_;
    SheetView* view_;
    QTabBar* tabs_;
    QHBoxLayout* bar_;
    std::vector<QAction*> editing_; ///< The commands that read-only sheets lack.
    bool selecting_ = false;
};

} // namespace tesoura::gui
