// The open model, its history, its selection and its live solution. Every view reads it and edits through it.
#pragma once

#include "core/base/text.h"
#include "core/model/model.h"
#include "gui/document/selection.h"

#include <QObject>
#include <filesystem>
#include <functional>
#include <memory>

class QUndoStack;

namespace tesoura::design {
struct Design;
}

namespace tesoura::gui {

/// A model and its design, which belong together even after the document has moved on.
struct Solution {
    std::shared_ptr<const Model> model;
    std::shared_ptr<const design::Design> design;
    Text failure; ///< Why the solver gave up, if it did: the design then has no results, and no member is checked.
};

class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Always valid.
    [[nodiscard]] const Model& model() const;
    /// The same, for a worker thread to keep.
    [[nodiscard]] std::shared_ptr<const Model> snapshot() const;

    /// Applies `change` to a copy, validates it, and makes it one named undo step. If either throws an Error, nothing
    /// changes and the Error reaches the caller. Successive edits with the same non-zero `gesture`, as in a drag,
    /// merge into one step.
    void edit(const QString& name, const std::function<void(Model&)>& change, int gesture = 0);
    /// A number that no gesture has had.
    int newGesture();
    [[nodiscard]] QUndoStack& undoStack();

    /// Starts afresh with this model, and no history.
    void reset(Model model, const std::filesystem::path& path = {});
    /// The same, for a model that is not in its file yet: one that was recovered, generated or imported.
    void resetUnsaved(Model model, const std::filesystem::path& path = {});
    /// Takes the model, the history and the file of another, as when the window is rebuilt.
    void takeOver(Document& other);
    /// These throw an Error, and then change nothing.
    void open(const std::filesystem::path& path);
    void save(const std::filesystem::path& path);
    [[nodiscard]] const std::filesystem::path& path() const;
    [[nodiscard]] bool modified() const;

    /// The latest one finished; its pointers are null before the first.
    [[nodiscard]] const Solution& solution() const;
    /// Whether solution() is of model().
    [[nodiscard]] bool upToDate() const;
    /// While a large model is being solved: the shown combination alone, for diagrams only. Its pointers are null
    /// unless it is of model().
    [[nodiscard]] const Solution& preview() const;
    /// Handles events until upToDate(). Returns false if that takes a minute.
    bool waitUntilSolved();

    [[nodiscard]] const Selection& selection() const;
    void select(Selection selection);

    /// The id of the combination on show; empty for the envelope.
    [[nodiscard]] const std::string& shownCombination() const;
    void showCombination(const std::string& id);

Q_SIGNALS:
    void modelChanged();
    /// After reset() or open(), following modelChanged().
    void modelReplaced();
    /// The path, or whether it is modified.
    void fileChanged();
    /// What can be undone or redone.
    void historyChanged();
    void solved();
    void previewed();
    void selectionChanged();
    void shownCombinationChanged();

private:
    void watchHistory();
    void announceReplacement();

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace tesoura::gui
