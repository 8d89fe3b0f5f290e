// A column tested to collapse: its load-shortening curve as it grows, and its collapsed shape.
#pragma once

#include "core/solid/collapse/collapse.h"
#include "gui/widgets/job_bar.h"

#include <QDialog>

class QLineEdit;

namespace tesoura::gui {

class DrawingView;
class Plot;

class CollapseDialog : public QDialog {
public:
    CollapseDialog(collapse::Column column, QWidget* parent);

    /// Of the trial that governed or, before a run, of the first. A failure is shown in the dialog.
    void saveDeck(const std::filesystem::path& path);

private:
    QWidget* form();
    [[nodiscard]] collapse::Column typedColumn() const;
    JobBar::Work prepare();
    void showTrials(const std::vector<collapse::Trial>& trials, double directStrength);

    collapse::Column column_;
    collapse::Quantile quantile_ = collapse::Quantile::P75;
    double bowRatio_ = 1500;
    std::optional<double> governingSign_;
    QLineEdit* profile_;
    Plot* plot_;
    DrawingView* shape_;
    QLabel* caption_;
    JobBar* job_;
};

} // namespace tesoura::gui
