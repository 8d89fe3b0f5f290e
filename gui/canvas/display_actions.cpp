// The choice of what the canvas shows: the load case, the combination, the result and the labels.
#include "core/design/design.h"
#include "core/model/names.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/install.h"
#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QMenu>
#include <QWidgetAction>

namespace tesoura::gui {
namespace {

using drawing::Display;
using drawing::ViewOptions;
using Entries = QList<std::pair<QString, QString>>; ///< Text and id.

std::pair<QString, QString> entryFor(const std::string& id, const std::string& title)
{
    return {qs(title.empty() || title == id ? id : id + ": " + title), qs(id)};
}

void fillChooser(QComboBox& box, const Entries& entries, const std::string& current)
{
    bool same = box.count() == entries.size();
    for (int row = 0; same && row < box.count(); ++row) {
        same = box.itemText(row) == entries[row].first && box.itemData(row) == entries[row].second;
    }
    if (!same) {
        box.clear();
        for (const auto& [text, id] : entries) {
            box.addItem(text, id);
        }
        box.view()->setMinimumWidth(std::min(box.view()->sizeHintForColumn(0) + 40, 640));
    }
    box.setCurrentIndex(box.findData(qs(current)));
}

QAction* heldChooser(Workspace& workspace, QComboBox* box, const char* name, const QString& tip)
{
    box->setObjectName(name);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    box->setFixedWidth(box->fontMetrics().averageCharWidth() * 22);
    box->setMaxVisibleItems(24);
    box->setFocusPolicy(Qt::TabFocus);
    auto* holder = new QWidgetAction(&workspace.widget());
    holder->setDefaultWidget(box);
    return holder;
}

void addLoadCase(Workspace& workspace, LoadKind kind)
{
    const char* letter = kind == LoadKind::Wind || kind == LoadKind::InternalPressure ? "W"
                         : kind == LoadKind::Temperature                              ? "T"
                         : kind >= LoadKind::RoofLive                                 ? "Q"
                                                                                      : "G";
    const std::vector<LoadCase>& cases = workspace.document().model().loadCases;
    std::string id = letter;
    for (int count = 2; std::ranges::find(cases, id, &LoadCase::id) != cases.end(); ++count) {
        id = letter + std::to_string(count);
    }
    workspace.document().edit(ui("New load case"), [&](Model& model) {
        model.loadCases.push_back({.id = id, .title = titleOf(kind).str(), .kind = kind});
    });
    workspace.canvas().changeOptions([&](ViewOptions& shown) { shown.loadCase = id; });
    workspace.canvas().showDisplay(Display::Model);
}

QAction* caseChooser(Workspace& workspace)
{
    QMenu* kinds = workspace.menu(Menu::Draw).addMenu(ui("New load case"));
    for (const Named<LoadKind>& kind : namesOf(LoadKind{})) {
        if (kind.value > LoadKind::SteelWeight) {
            const auto add = [&workspace, kind] { workspace.attempt([&] { addLoadCase(workspace, kind.value); }); };
            kinds->addAction(qs(titleOf(kind.value)), kinds, add)->setObjectName("new-case-" + qs(kind.name));
        }
    }
    auto* box = new QComboBox;
    const auto refresh = [&workspace, box] {
        Entries entries;
        for (const LoadCase& loadCase : workspace.document().model().loadCases) {
            entries += entryFor(loadCase.id, loadCase.title.empty() && loadCase.kind != LoadKind::Unspecified
                                                 ? titleOf(loadCase.kind).str()
                                                 : loadCase.title);
        }
        entries += {ui("New load case") + "…", ""};
        fillChooser(*box, entries, workspace.canvas().options().loadCase);
    };
    QObject::connect(&workspace.document(), &Document::modelChanged, box, refresh);
    QObject::connect(&workspace.canvas(), &Canvas::optionsChanged, box, refresh);
    QObject::connect(box, &QComboBox::activated, box, [&workspace, box, kinds, refresh] {
        if (const std::string id = box->currentData().toString().toStdString(); id.empty()) {
            refresh();
            kinds->popup(box->mapToGlobal(box->rect().bottomLeft()));
        } else {
            workspace.canvas().changeOptions([&](ViewOptions& shown) { shown.loadCase = id; });
            workspace.canvas().showDisplay(Display::Model);
        }
    });
    refresh();
    return heldChooser(workspace, box, "load-case", ui("The load case that is shown and drawn on"));
}

QAction* combinationChooser(Workspace& workspace)
{
    Document& document = workspace.document();
    auto* box = new QComboBox;
    const auto refresh = [&document, box] {
        Entries entries{{ui("Envelope"), ""}};
        const design::Design* design = document.solution().design.get();
        for (const frame::CombinationResult& result :
             design ? std::span(design->results.combinations) : std::span<const frame::CombinationResult>()) {
            entries += entryFor(result.combination.id, result.combination.title);
        }
        for (const Combination& given :
             entries.size() == 1 ? effectiveCombinations(document.model()) : std::vector<Combination>()) {
            entries += entryFor(given.id, given.title);
        }
        fillChooser(*box, entries, document.shownCombination());
    };
    QObject::connect(&document, &Document::solved, box, refresh);
    QObject::connect(&document, &Document::shownCombinationChanged, box, refresh);
    QObject::connect(box, &QComboBox::activated, box, [&document, &canvas = workspace.canvas(), box] {
        document.showCombination(box->currentData().toString().toStdString());
        const Display display = canvas.options().display;
        if ((display == Display::Model || display == Display::Utilisation) && !canvas.animating()) {
            canvas.showDisplay(Display::Deformed);
        }
    });
    refresh();
    return heldChooser(workspace, box, "combination", ui("The combination whose results are shown"));
}

QAction* displayAction(Workspace& workspace, Display display, const char* name, const QString& key)
{
    Canvas& canvas = workspace.canvas();
    QAction* action = workspace.addAction(Menu::View, name, qs(titleOf(display)),
                                          [&canvas, display] { canvas.showDisplay(display); });
    action->setCheckable(true);
    action->setShortcut(QKeySequence(key));
    action->setToolTip(action->text() + " (" + key + ")");
    const auto refresh = [&workspace, action, display] {
        const bool spatial = display >= Display::LateralShear && display <= Display::Torsion;
        action->setChecked(workspace.canvas().options().display == display);
        action->setVisible(!spatial || workspace.document().model().space == Space::Three);
    };
    QObject::connect(&canvas, &Canvas::optionsChanged, action, refresh);
    QObject::connect(&workspace.document(), &Document::modelChanged, action, refresh);
    refresh();
    return action;
}

void installLabelToggles(Workspace& workspace)
{
    Canvas& canvas = workspace.canvas();
    const auto toggle = [&](const char* name, const QString& text, bool ViewOptions::* flag, const char* key) {
        QAction* action = workspace.addAction(Menu::View, name, text, [&canvas, flag] {
            canvas.changeOptions([flag](ViewOptions& shown) { shown.*flag = !(shown.*flag); });
        });
        withCanvasKey(workspace, action, QKeySequence(key))->setCheckable(true);
        const auto refresh = [&canvas, action, flag] { action->setChecked(canvas.options().*flag); };
        QObject::connect(&canvas, &Canvas::optionsChanged, action, refresh);
        refresh();
    };
    workspace.addSeparator(Menu::View);
    toggle("show-node-numbers", ui("Node numbers"), &ViewOptions::nodeNumbers, "Shift+N");
    toggle("show-member-numbers", ui("Member numbers"), &ViewOptions::memberNumbers, "Shift+M");
    toggle("show-profiles", ui("Profile names"), &ViewOptions::profiles, "Shift+P");
    toggle("show-local-axes", ui("Local axes"), &ViewOptions::localAxes, "Shift+A");
    toggle("show-values", ui("Values on the drawing"), &ViewOptions::values, "Shift+V");
}

} // namespace

QList<QAction*> installDisplays(Workspace& workspace)
{
    QList<QAction*> toolbar{caseChooser(workspace), displayAction(workspace, Display::Model, "show-model", "Ctrl+1")};
    toolbar += new QAction(&workspace.widget());
    toolbar.back()->setSeparator(true);
    toolbar += {combinationChooser(workspace),
                displayAction(workspace, Display::Deformed, "show-deformed", "Ctrl+2"),
                displayAction(workspace, Display::Axial, "show-axial", "Ctrl+3"),
                displayAction(workspace, Display::Shear, "show-shear", "Ctrl+4"),
                displayAction(workspace, Display::Moment, "show-moment", "Ctrl+5"),
                displayAction(workspace, Display::Reactions, "show-reactions", "Ctrl+6"),
                displayAction(workspace, Display::Utilisation, "show-utilisation", "Ctrl+7")};
    displayAction(workspace, Display::LateralShear, "show-lateral-shear", "Ctrl+8");
    displayAction(workspace, Display::LateralMoment, "show-lateral-moment", "Ctrl+9");
    displayAction(workspace, Display::Torsion, "show-torsion", "Ctrl+0");
    installLabelToggles(workspace);
    return toolbar;
}

} // namespace tesoura::gui
