// A Start and Cancel button with a progress bar, for work whose results are watched as they come.
#pragma once

#include "core/base/progress.h"

#include <QThreadPool>
#include <QWidget>
#include <atomic>

class QLabel;
class QProgressBar;
class QPushButton;

namespace tesoura::gui {

class JobBar : public QWidget {
public:
    /// Hands a function to the window's thread.
    using Post = std::function<void(std::function<void()>)>;
    /// Runs on a worker, so it must own what it reads.
    using Work = std::function<void(const Progress&, const Post&)>;

    /// `prepare` runs when the user starts. An Error that it or its work throws is shown in the bar.
    JobBar(const QString& startText, std::function<Work()> prepare, QWidget* parent = nullptr);
    /// Cancels the work, and waits for it.
    ~JobBar() override;

    void start();
    [[nodiscard]] bool running() const { return running_; }
    void say(const QString& message);
    [[nodiscard]] QString message() const;

private:
    void setRunning(bool running);

    QString startText_;
    std::function<Work()> prepare_;
    QPushButton* button_;
    QProgressBar* bar_;
    QLabel* message_;
    bool running_ = false;
    std::atomic<bool> cancelled_ = false;
    QThreadPool worker_;
};

} // namespace tesoura::gui
