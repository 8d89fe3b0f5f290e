// Runs the column optimiser on a worker thread, shows it as it goes, and applies its result as one undo step.
#pragma once

#include "core/optimise/columns.h"

#include <QDialog>
#include <memory>
#include <thread>

class QLabel;
class QProgressBar;
class QPushButton;

namespace tesoura::gui {

class OptimiserView;
class Workspace;

/// It deletes itself when it closes, which cancels a run. Show it with open().
class OptimiserDialog : public QDialog {
public:
    explicit OptimiserDialog(Workspace& workspace);
    ~OptimiserDialog() override;

private:
    QLayout* makeButtons();
    void start();
    void work(const Model& model, optimise::ColumnMethod method, const std::stop_token& stop);
    void finish(std::optional<optimise::ColumnOptimum> optimum, const QString& message);
    void apply();
    void setRunning(bool running);

    Workspace& workspace_;
    std::shared_ptr<const Model> given_;
    ConcreteSettings settings_;
    optimise::ColumnMethod method_ = optimise::ColumnMethod::Sqp;
    std::optional<optimise::ColumnOptimum> optimum_;
    QWidget* inputs_;
    OptimiserView* view_;
    QLabel* state_;
    QProgressBar* progress_;
    QPushButton* start_;
    QPushButton* stop_;
    QPushButton* apply_;
    std::jthread worker_;
};

} // namespace tesoura::gui
