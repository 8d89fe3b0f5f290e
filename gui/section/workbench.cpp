// Holds the draft and its history, and passes each change to the worker and its results to the views.
#include "gui/section/workbench.h"

#include "core/base/error.h"
#include "core/section/designation.h"
#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/section/conditions_form.h"
#include "gui/section/curve_panel.h"
#include "gui/section/section_editor.h"
#include "gui/section/shape_form.h"
#include "gui/section/study_tables.h"
#include "gui/window/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QSplitter>
#include <QToolBar>

namespace tesoura::gui {
namespace {

/// The model's standards, and the steel of the selected member or else the model's first.
Conditions conditionsFor(const Document& document)
{
    const Model& model = document.model();
    Conditions conditions{.settings = model.steel};
    const auto selected = std::ranges::find_if(
        model.members, [&](const Member& member) { return document.selection().members.contains(member.id); });
    const auto steel = std::ranges::find_if(model.materials, [&](const Material& material) {
        return material.fy && !material.fck && (selected == model.members.end() || selected->material == material.id);
    });
    if (steel != model.materials.end()) {
        conditions.material = *steel;
        conditions.material.fu = steel->fu.value_or(*steel->fy);
    }
    return conditions;
}

QSplitter* splitterOf(Qt::Orientation orientation, const QList<QWidget*>& widgets, const QList<int>& sizes)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    for (QWidget* widget : widgets) {
        splitter->addWidget(widget);
    }
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

Workbench::Workbench(Document& document, QWidget* parent)
    : QWidget(parent, Qt::Window),
      document_(document),
      editor_(new SectionEditor),
      shapeForm_(new ShapeForm),
      conditionsForm_(new ConditionsForm(conditionsFor(document))),
      curves_(new CurvePanel),
      tables_(new StudyTables),
      designation_(new QLineEdit),
      name_(new QLineEdit),
      message_(new QLabel)
{
    setObjectName("section-workbench");
    setWindowTitle(ui("Section workbench"));
    editor_->setObjectName("section-editor");
    layOut();
    resize(1300, 690);

    editor_->edited = [this](const Draft& draft, bool continued) { change(draft, continued); };
    editor_->drawingEnded = [this] { draw_->setChecked(false); };
    shapeForm_->edited = [this](const Draft& draft) { change(draft); };
    shapeForm_->refused = [this](const Text& why) { say(qs(why), true); };
    conditionsForm_->changed = [this] { study(); };
    connect(&document, &Document::modelReplaced, this, [this] {
        linkedId_.clear();
        for (std::vector<Snapshot>* history : {&past_, &future_}) {
            std::ranges::for_each(*history, &std::string::clear, &Snapshot::second);
        }
    });
    connect(&document, &Document::modelChanged, this, [this] {
        if (!studies_.empty() && studies_[0].conditions != conditions()) {
            study();
        }
    });
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, [this] { findExtras(); });
    draft_ = {parseDesignation("Ue 200x75x20x2")};
    refresh();
}

Workbench::~Workbench()
{
    // A field that loses the focus as it goes would report its half-typed text to members that are gone.
    for (QWidget* child : findChildren<QWidget*>()) {
        child->blockSignals(true);
    }
}

Conditions Workbench::conditions() const
{
    Conditions chosen = conditionsForm_->conditions();
    chosen.settings.rolled = document_.model().steel.rolled;
    chosen.settings.coldFormed = document_.model().steel.coldFormed;
    return chosen;
}

void Workbench::layOut()
{
    auto* scrolled = new QScrollArea;
    scrolled->setWidgetResizable(true);
    scrolled->setWidget(conditionsForm_);
    scrolled->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QSplitter* columns = splitterOf(Qt::Horizontal,
                                    {splitterOf(Qt::Vertical, {shapeForm_, scrolled}, {260, 350}),
                                     splitterOf(Qt::Vertical, {editor_, curves_->shapePanel()}, {380, 230}),
                                     splitterOf(Qt::Vertical, {curves_, tables_}, {400, 210})},
                                    {280, 400, 610});
    columns->setStretchFactor(0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 4);
    layout->setSpacing(3);
    layout->addWidget(toolBar());
    layout->addWidget(columns, 1);
    layout->addLayout(modelBar());
}

void Workbench::begin(const Draft& draft)
{
    draw_->setChecked(false);
    change(draft);
    const std::vector<Section>& sections = document_.model().sections;
    const auto own = std::ranges::find(sections, draft.profile, &Section::profile);
    link(own != sections.end() && designation(draft.profile).empty() ? own->id : "");
    refresh();
}

void Workbench::link(const std::string& id)
{
    linkedId_ = id;
    name_->setText(qs(id));
}

void Workbench::change(const Draft& draft, bool continued)
{
    if (!continued) {
        past_.emplace_back(draft_, linkedId_);
        future_.clear();
    }
    if (std::exchange(draft_, draft) != draft || !continued) {
        refresh();
    }
}

void Workbench::travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to)
{
    to.emplace_back(std::exchange(draft_, from.back().first), linkedId_);
    link(from.back().second);
    from.pop_back();
    refresh();
}

std::string Workbench::name() const
{
    if (std::string written = designation(draft_.profile); !written.empty()) {
        return written;
    }
    if (const QString typed = name_->text().trimmed(); !typed.isEmpty()) {
        return typed.toStdString();
    }
    return (draft_.source ? titleOf(*draft_.source) : shapeTitle(draft_.profile.shape)).str();
}

void Workbench::refresh()
{
    editor_->setDraft(draft_, compared_ ? std::optional(compared_->profile) : std::nullopt);
    shapeForm_->setDraft(draft_);
    designation_->setText(qs(designation(draft_.profile)));
    name_->setEnabled(designation_->text().isEmpty());
    undo_->setEnabled(!past_.empty());
    redo_->setEnabled(!future_.empty());
    showHint();
    study();
}

void Workbench::showHint()
{
    if (draw_->isChecked()) {
        say(ui("Click each point, starting on a corner to add a branch. Esc ends."), false);
        return;
    }
    say(ui("Drag a corner or a dimension. Double-click a wall to add a corner; right-click one to remove it."), false);
    attempt([&] { validate(draft_.profile); });
}

void Workbench::study()
{
    // It is left to finish even if newer work waits, so that the curve keeps moving during a drag.
    quick_.start([this, own = Kept{draft_.profile, name()}, compared = compared_,
                  conditions = conditions()](const Progress&) -> LatestTask::Finish {
        std::vector<SectionStudy> studies{studyOf(own.profile, own.name, conditions)};
        if (compared) {
            SectionStudy other =
                studyOf(compared->profile, compared->name, conditions, strip::lengthsOf(studies[0].signature.curve));
            // A much smaller section cannot be solved at the longest of those lengths.
            studies.push_back(other.failure.empty() ? other : studyOf(compared->profile, compared->name, conditions));
        }
        return [this, studies] { showStudies(studies); };
    });
}

void Workbench::showStudies(const std::vector<SectionStudy>& studies)
{
    studies_ = studies;
    curves_->setStudies(studies);
    tables_->setStudies(studies);
    ++shown_;
    pause_.start();
}

void Workbench::findExtras()
{
    slow_.start([this, studies = studies_, turn = shown_](const Progress& progress) -> LatestTask::Finish {
        std::vector<Extras> extras;
        for (const SectionStudy& study : studies) {
            extras.push_back(extrasOf(study, extras.empty(), progress));
        }
        return [this, extras, turn] {
            if (turn == shown_) {
                curves_->setExtras(extras[0]);
                tables_->setExtras(extras);
            }
        };
    });
}

void Workbench::say(const QString& message, bool fault)
{
    QPalette colours;
    if (fault) {
        colours.setColor(QPalette::WindowText, toneColour(Tone::Bad, palette()));
    }
    message_->setPalette(colours);
    message_->setText(fault ? "⚠ " + message : message);
}

void Workbench::attempt(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        say(qs(error.text()), true);
    }
}

} // namespace tesoura::gui
