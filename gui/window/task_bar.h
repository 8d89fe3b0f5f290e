// Long work on worker threads, with its progress and a way to cancel it in the status bar.
#pragma once

#include "gui/window/workspace.h"

#include <QTimer>
#include <QWidget>
#include <list>

class QLabel;
class QProgressBar;

namespace tesoura::gui {

class TaskBar : public QWidget {
public:
    explicit TaskBar(Workspace& workspace);
    ~TaskBar() override;

    void run(const QString& title, std::function<Workspace::Finish(const Progress&)> work);
    [[nodiscard]] bool idle() const;
    /// Cancels every task, and waits until their threads have ended.
    void abandon();

private:
    struct Task;

    void finish(unsigned number, const Workspace::Finish& then);
    void refresh();

    Workspace& workspace_;
    std::list<Task> tasks_;
    unsigned started_ = 0;
    QLabel* title_;
    QProgressBar* bar_;
    QTimer ticks_;
};

} // namespace tesoura::gui
