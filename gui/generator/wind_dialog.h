// The wind on a generated building: its coefficients drawn, a table to override them, and the derivation.
#pragma once

#include "core/loads/wind.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QTableWidget;

namespace tesoura::gui {

class DrawingView;
class LiveRecipe;
class StepsView;

class WindDialog : public QDialog {
public:
    explicit WindDialog(LiveRecipe& live);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void workOut();
    void refresh();
    void fillTable();
    void layOver();
    void takeCell(int row);
    [[nodiscard]] loads::Face windward() const;

    LiveRecipe* live_;
    std::optional<loads::WindSetup> setup_;
    loads::Wind wind_;
    QComboBox* direction_;
    QCheckBox* onModel_;
    DrawingView* figure_;
    QTableWidget* table_;
    StepsView* steps_;
    QLabel* message_;
    QPushButton* nearest_;
};

} // namespace tesoura::gui
