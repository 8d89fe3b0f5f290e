#include "gui/document/document.h"

#include "core/base/files.h"
#include "core/base/log.h"
#include "core/design/design.h"
#include "core/io/model_file.h"
#include "core/model/validation.h"
#include "gui/document/live_solver.h"
#include "gui/document/model_patch.h"
#include "gui/document/waiting.h"

#include <QUndoStack>
#include <algorithm>

namespace tesoura::gui {
namespace {

using SharedModel = std::shared_ptr<const Model>;

template <typename Id, typename Part>
void keepExisting(std::set<Id>& ids, const std::vector<Part>& parts)
{
    if (ids.empty()) {
        return;
    }
    std::set<Id> kept;
    for (const Part& part : parts) {
        if (ids.contains(part.id)) {
            kept.insert(kept.end(), part.id);
        }
    }
    ids = std::move(kept);
}

Selection existingPart(Selection selection, const Model& model)
{
    keepExisting(selection.nodes, model.nodes);
    keepExisting(selection.members, model.members);
    return selection;
}

bool hasCombination(const Solution& solution, const std::string& id)
{
    const auto& results = solution.design->results.combinations;
    const std::vector<Combination> given = effectiveCombinations(*solution.model);
    return std::ranges::any_of(results, [&](const auto& result) { return result.combination.id == id; }) ||
           (results.empty() && std::ranges::find(given, id, &Combination::id) != given.end());
}

} // namespace

struct Document::State {
    class Step;

    explicit State(Document* document) : owner(document) {}

    void moveTo(SharedModel next)
    {
        model = std::move(next);
        preview = {};
        solver.solve(model, shown);
        Selection kept = existingPart(selection, *model);
        const bool narrowed = kept != selection;
        selection = std::move(kept);
        Q_EMIT owner->modelChanged();
        if (narrowed) {
            Q_EMIT owner->selectionChanged();
        }
    }

    void receive(Solution answer, LiveSolver::Stage stage)
    {
        if (stage == LiveSolver::Stage::Preview) {
            preview = std::move(answer);
            Q_EMIT owner->previewed();
            return;
        }
        preview = {};
        solution = std::move(answer);
        if (!shown.empty() && !hasCombination(solution, shown)) {
            owner->showCombination({});
        }
        Q_EMIT owner->solved();
    }

    Document* owner;
    SharedModel model = std::make_shared<const Model>(newModel());
    std::filesystem::path path;
    Selection selection;
    std::string shown;
    Solution solution;
    Solution preview;
    QUndoStack history;
    int gestures = 0;
    int openGesture = 0;
    SharedModel beforeGesture;
    LiveSolver solver{[this](Solution answer, LiveSolver::Stage stage) { receive(std::move(answer), stage); }};
};

/// It is pushed when its edit has already been made.
class Document::State::Step : public QUndoCommand {
public:
    Step(State& state, const QString& name, const Model& before, const Model& after, int mergeId)
        : QUndoCommand(name),
          state_(state),
          forward_(before, after),
          backward_(after, before),
          mergeId_(mergeId),
          idle_(before == after)
    {
    }

    void undo() override { apply(backward_); }

    void redo() override
    {
        if (std::exchange(pushed_, true)) {
            apply(forward_);
        }
    }

    [[nodiscard]] int id() const override { return mergeId_; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto& later = static_cast<const Step&>(*other);
        forward_ = later.forward_;
        backward_ = later.backward_;
        setObsolete(later.idle_);
        return true;
    }

private:
    void apply(const ModelPatch& patch)
    {
        state_.openGesture = 0;
        state_.moveTo(std::make_shared<const Model>(patch.appliedTo(*state_.model)));
    }

    State& state_;
    ModelPatch forward_;
    ModelPatch backward_;
    int mergeId_;
    bool idle_;
    bool pushed_ = false;
};

Document::Document(QObject* parent) : QObject(parent), state_(std::make_unique<State>(this))
{
    watchHistory();
    state_->solver.solve(state_->model, {});
}

Document::~Document()
{
    state_->history.disconnect();
}

const Model& Document::model() const
{
    return *state_->model;
}

std::shared_ptr<const Model> Document::snapshot() const
{
    return state_->model;
}

void Document::edit(const QString& name, const std::function<void(Model&)>& change, int gesture)
{
    State& state = *state_;
    auto after = std::make_shared<Model>(*state.model);
    change(*after);
    if (*after == *state.model) {
        return;
    }
    validate(*after);

    // The stack never merges into the step at which the file was saved.
    const bool merges = gesture != 0 && gesture == state.openGesture && !state.history.isClean();
    const SharedModel before = merges ? state.beforeGesture : state.model;
    const int mergeId = merges ? state.history.command(state.history.index() - 1)->id() : newGesture();
    auto* step = new State::Step(state, name, *before, *after, mergeId);
    // A gesture that returns to where it began leaves no step.
    state.openGesture = merges && *before == *after ? 0 : gesture;
    state.beforeGesture = gesture != 0 ? before : nullptr;
    const SharedModel previous = std::exchange(state.model, after); // Callers may still refer to it in their slots.
    state.history.push(step);
    state.moveTo(std::move(after));
}

int Document::newGesture()
{
    return ++state_->gestures;
}

QUndoStack& Document::undoStack()
{
    return state_->history;
}

void Document::reset(Model model, const std::filesystem::path& path)
{
    validate(model);
    State& state = *state_;
    state.path = path;
    state.solution = {};
    state.shown.clear();
    state.selection = {};
    state.openGesture = 0;
    state.history.clear();
    state.moveTo(std::make_shared<const Model>(std::move(model)));
    announceReplacement();
}

void Document::resetUnsaved(Model model, const std::filesystem::path& path)
{
    reset(std::move(model), path);
    state_->history.resetClean();
}

void Document::takeOver(Document& other)
{
    std::swap(state_, other.state_);
    for (Document* document : {this, &other}) {
        document->state_->history.disconnect();
        document->state_->owner = document;
        document->watchHistory();
    }
    state_->solution = {};
    state_->moveTo(state_->model);
    announceReplacement();
}

void Document::watchHistory()
{
    connect(&state_->history, &QUndoStack::cleanChanged, this, &Document::fileChanged);
    connect(&state_->history, &QUndoStack::indexChanged, this, &Document::historyChanged);
}

void Document::announceReplacement()
{
    Q_EMIT historyChanged();
    Q_EMIT modelReplaced();
    Q_EMIT selectionChanged();
    Q_EMIT shownCombinationChanged();
    Q_EMIT fileChanged();
}

void Document::open(const std::filesystem::path& path)
{
    reset(readModel(path), path);
    logInfo("Opened " + utf8(path));
}

void Document::save(const std::filesystem::path& path)
{
    writeModel(*state_->model, path);
    logInfo("Saved " + utf8(path));
    state_->path = path;
    state_->history.setClean();
    Q_EMIT fileChanged();
}

const std::filesystem::path& Document::path() const
{
    return state_->path;
}

bool Document::modified() const
{
    return !state_->history.isClean();
}

const Solution& Document::solution() const
{
    return state_->solution;
}

bool Document::upToDate() const
{
    return state_->solution.model == state_->model;
}

const Solution& Document::preview() const
{
    return state_->preview;
}

bool Document::waitUntilSolved()
{
    return handleEventsUntil([this] { return upToDate(); });
}

const Selection& Document::selection() const
{
    return state_->selection;
}

void Document::select(Selection selection)
{
    selection = existingPart(std::move(selection), model());
    if (selection != state_->selection) {
        state_->selection = std::move(selection);
        Q_EMIT selectionChanged();
    }
}

const std::string& Document::shownCombination() const
{
    return state_->shown;
}

void Document::showCombination(const std::string& id)
{
    if (id != state_->shown) {
        state_->shown = id;
        Q_EMIT shownCombinationChanged();
    }
}

} // namespace tesoura::gui
