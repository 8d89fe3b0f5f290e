// Asks where to put a deliverable, and writes it off the interface thread.
#pragma once

#include "core/base/text.h"
#include "gui/document/document.h"
#include "gui/window/workspace.h"

#include <QStringList>

namespace tesoura::gui {

/// The document's model, with its design if that is up to date.
Solution currentSolution(const Document& document);
/// For a worker thread: checks the model, unless that was done.
Solution completed(Solution solution, const Progress& progress);

/// Runs on a worker thread. Returns what the user should know of what was written.
using Writer = std::function<std::vector<Text>(const Solution&, const std::filesystem::path&, const Progress&)>;

struct Saving {
    QString title;
    QStringList filters; ///< As in "PDF (*.pdf)". The chosen one gives the ending to a name that has none.
    QString nameSuffix;  ///< Added to the model's name, to suggest the file's.
    Writer write;
    std::function<void(const QString&)> tell; ///< Optional: is also told the outcome, good or bad.
};

void askAndSave(Workspace& workspace, QWidget& parent, const Saving& saving);

} // namespace tesoura::gui
