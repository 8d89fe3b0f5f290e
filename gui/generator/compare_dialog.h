// Compare: sweeps a generated model, charts the mass of each sized variant, and adopts the one that is clicked.
#pragma once

#include "core/optimise/compare.h"

#include <QDialog>

class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace tesoura::gui {

class LiveRecipe;
class Plot;

class CompareDialog : public QDialog {
public:
    explicit CompareDialog(LiveRecipe& live);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct SweepControls {
        QComboBox* what = nullptr;
        QLineEdit* values = nullptr;
    };

    void addSweepControls(QGridLayout& grid, int row, const QString& label);
    void offerParameters();
    void suggestValues(const SweepControls& controls);
    void start();
    void present(optimise::Comparison comparison);
    void chart();
    void tabulate();
    void adopt(std::size_t variant);

    LiveRecipe* live_;
    std::vector<SweepControls> controls_;
    QPushButton* run_;
    Plot* plot_;
    QTableWidget* table_;
    QLabel* message_;
    optimise::Comparison comparison_;
    std::vector<std::vector<std::size_t>> plotted_; ///< By series, the variant of each point.
};

} // namespace tesoura::gui
