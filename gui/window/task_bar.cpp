#include "gui/window/task_bar.h"

#include "gui/paint/strings.h"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>
#include <atomic>
#include <thread>

namespace tesoura::gui {

struct TaskBar::Task {
    unsigned number = 0;
    QString title;
    QElapsedTimer age;
    std::atomic<bool> cancelled = false;
    std::atomic<double> fraction = 0;
    std::thread thread;
};

TaskBar::TaskBar(Workspace& workspace) : workspace_(workspace), title_(new QLabel), bar_(new QProgressBar)
{
    setObjectName("tasks");
    title_->setTextFormat(Qt::PlainText);
    bar_->setFixedSize(110, 10);
    bar_->setTextVisible(false);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel-task");
    cancel->setText(ui("Cancel"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 8, 0);
    row->addWidget(title_);
    row->addWidget(bar_);
    row->addWidget(cancel);
    connect(cancel, &QToolButton::clicked, this, [this] {
        if (!tasks_.empty()) {
            tasks_.front().cancelled = true;
        }
    });
    ticks_.setInterval(100);
    connect(&ticks_, &QTimer::timeout, this, &TaskBar::refresh);
}

TaskBar::~TaskBar()
{
    abandon();
}

void TaskBar::run(const QString& title, std::function<Workspace::Finish(const Progress&)> work)
{
    Task& task = tasks_.emplace_back();
    task.number = ++started_;
    task.title = title;
    task.age.start();
    task.thread = std::thread([this, &task, work = std::move(work)] {
        Workspace::Finish then;
        try {
            then = work({.cancelled = [&task] { return task.cancelled.load(); },
                         .advanced = [&task](double fraction) { task.fraction = fraction; }});
        } catch (...) {
            then = [error = std::current_exception()] { std::rethrow_exception(error); };
        }
        QMetaObject::invokeMethod(
            this, [this, number = task.number, then] { finish(number, then); }, Qt::QueuedConnection);
    });
    ticks_.start();
}

bool TaskBar::idle() const
{
    return tasks_.empty();
}

void TaskBar::abandon()
{
    for (Task& task : tasks_) {
        task.cancelled = true;
    }
    for (Task& task : tasks_) {
        task.thread.join();
    }
    tasks_.clear();
}

void TaskBar::finish(unsigned number, const Workspace::Finish& then)
{
    const auto task = std::ranges::find(tasks_, number, &Task::number);
    if (task == tasks_.end()) {
        return;
    }
    task->thread.join();
    const bool cancelled = task->cancelled;
    const QString title = task->title;
    tasks_.erase(task);
    refresh();
    if (cancelled) {
        workspace_.notify(ui("Cancelled: {0}", title));
    } else if (then) {
        workspace_.attempt(then);
    }
}

void TaskBar::refresh()
{
    constexpr int noticeable = 500; // ms
    setVisible(!tasks_.empty() && tasks_.front().age.elapsed() >= noticeable);
    if (tasks_.empty()) {
        ticks_.stop();
        return;
    }
    const double fraction = tasks_.front().fraction;
    title_->setText(tasks_.front().title);
    bar_->setRange(0, fraction > 0 ? 1000 : 0);
    bar_->setValue(static_cast<int>(1000 * fraction));
}

} // namespace tesoura::gui
