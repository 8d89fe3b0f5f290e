// The workbench's numbers: critical stresses, resistances, properties and the steps behind them.
#pragma once

#include "gui/section/study.h"

#include <QTabWidget>

class QTableWidget;

namespace tesoura::gui {

class StepsView;

class StudyTables : public QTabWidget {
public:
    explicit StudyTables(QWidget* parent = nullptr);

    /// Each gets a column.
    void setStudies(std::vector<SectionStudy> studies);
    /// One for each study.
    void setExtras(std::vector<Extras> extras);

private:
    void refresh();

    std::vector<SectionStudy> studies_;
    std::vector<Extras> extras_;
    QTableWidget* results_;
    QTableWidget* properties_;
    StepsView* steps_;
};

} // namespace tesoura::gui
