// The workbench's fields and tables for a shape: its dimensions, its points with their springs, and its walls.
#pragma once

#include "core/section/draft.h"

#include <QTabWidget>
#include <functional>

class QFormLayout;
class QTableWidget;

namespace tesoura::gui {

class QuantityEdit;

class ShapeForm : public QTabWidget {
public:
    explicit ShapeForm(QWidget* parent = nullptr);

    void setDraft(const Draft& draft);

    std::function<void(const Draft&)> edited;
    std::function<void(const Text&)> refused;

private:
    using Change = std::function<void(Profile&)>;

    QWidget* pointsPage();
    QWidget* wallsPage();
    void showMeasures();
    void showTables();
    /// Changes the shape as a drawn one. An Error that `change` throws is reported, and the tables are put back.
    void apply(const Change& change);

    Draft draft_;
    QFormLayout* form_;
    std::vector<QuantityEdit*> fields_;
    QTableWidget* points_ = nullptr;
    QTableWidget* walls_ = nullptr;
};

} // namespace tesoura::gui
