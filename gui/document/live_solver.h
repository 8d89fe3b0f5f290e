// Solves the latest model on a worker thread. A newer request cancels an older one.
#pragma once

#include "gui/document/document.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace tesoura::gui {

class LiveSolver {
public:
    enum class Stage { Preview, Whole };
    /// Called on the thread that made the solver, and only for the latest request.
    using Delivery = std::function<void(Solution, Stage)>;

    explicit LiveSolver(Delivery deliver);
    ~LiveSolver();

    /// In a large model, the combination named `first` is solved alone and delivered before the whole.
    void solve(std::shared_ptr<const Model> model, std::string first);

private:
    struct Request {
        std::shared_ptr<const Model> model;
        std::string first;
        unsigned number = 0;
    };

    void serve();
    void answer(const Request& request);
    void post(const Request& request, Solution solution, Stage stage);

    Delivery deliver_;
    QObject inbox_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::optional<Request> waiting_;
    bool closing_ = false;
    std::atomic<unsigned> latest_ = 0;
    std::thread thread_;
};

} // namespace tesoura::gui
