// Keeps the lowest critical factor, and the study of one combination, in step with the document.
#pragma once

#include "gui/stability/study.h"

#include <QObject>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace tesoura::gui {

class Document;

/// Its work begins when the document is solved, so as not to delay that, and any edit cancels it.
class LiveStudy : public QObject {
    Q_OBJECT

public:
    LiveStudy(Document& document, QObject* parent);
    ~LiveStudy() override;

    /// Without it, only the lowest factor is found.
    void wantStudy(bool wanted);
    void setModes(int modes);
    /// If absent, the path is of the node that tells most.
    void setPathNode(std::optional<NodeId> node);

    /// As they were checked, notional loads included.
    [[nodiscard]] const std::vector<Combination>& combinations() const { return combinations_; }

    /// The latest of each, which may be out of date.
    [[nodiscard]] const std::optional<frame::CriticalFactor>& lowest() const { return lowest_; }
    [[nodiscard]] const StabilityStudy& study() const { return *study_; }
    [[nodiscard]] const frame::LoadPath& path() const { return path_; }
    [[nodiscard]] bool lowestIsCurrent() const { return done_ >= Done::Lowest; }
    [[nodiscard]] bool studyIsCurrent() const { return done_ >= Done::Study; }
    [[nodiscard]] bool pathIsCurrent() const { return done_ >= Done::Path; }

Q_SIGNALS:
    /// Something was found, or went out of date.
    void changed();
    void studied();

private:
    enum class Done { Nothing, Lowest, Study, Path };
    /// Runs on the worker, and returns what to do with its answer on the interface thread.
    using Job = std::function<std::function<void()>(const Progress&)>;

    void fallBackTo(Done done);
    void advance();
    void start(Job job);
    void serve();
    [[nodiscard]] Job lowestJob();
    [[nodiscard]] Job studyJob();
    [[nodiscard]] Job pathJob();

    Document& document_;
    bool wanted_ = false;
    int modes_ = 3;
    std::optional<NodeId> pathNode_;
    Done done_ = Done::Nothing;
    bool busy_ = false;
    std::vector<Combination> combinations_;
    std::optional<frame::CriticalFactor> lowest_;
    std::shared_ptr<const StabilityStudy> study_ = std::make_shared<StabilityStudy>();
    frame::LoadPath path_;

    std::mutex mutex_;
    std::condition_variable wake_;
    std::function<std::function<void()>()> waiting_;
    bool closing_ = false;
    std::atomic<unsigned> turn_ = 0; ///< A job whose turn has passed is cancelled.
    std::thread thread_;
};

} // namespace tesoura::gui
