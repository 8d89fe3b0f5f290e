// Keeps a copy of unsaved work, so that it outlives a killed program.
#pragma once

#include "gui/document/document.h"

#include <QLockFile>
#include <QTimer>
#include <atomic>
#include <thread>

namespace tesoura::gui {

/// What a run that did not end well left behind.
struct LostWork {
    std::filesystem::path copy;
    std::filesystem::path original; ///< Empty if the model had never been saved.
};

std::filesystem::path recoveryFolder();
/// The newest first. Copies that belong to a running program are not among them.
std::vector<LostWork> lostWork();
void discard(const LostWork& work);

/// The copy is written on a worker thread shortly after each edit, and removed once the document is saved or closed.
class Autosave : public QObject {
public:
    explicit Autosave(Document& document, std::function<void(const Text&)> complain = {});
    ~Autosave() override;

    /// Writes what is due at once, and waits for it. False if the copy could not be written.
    bool flush();

private:
    void write();
    void finishWriting();

    Document& document_;
    std::function<void(const Text&)> complain_;
    LostWork files_;
    QLockFile lock_;
    QTimer due_;
    std::atomic<bool> writing_ = false;
    std::atomic<bool> failing_ = false;
    std::thread writer_;
};

} // namespace tesoura::gui
