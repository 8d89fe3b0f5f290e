#include "gui/sizing/size_dialog.h"

#include "core/base/error.h"
#include "core/optimise/sizing.h"
#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/sizing/user_stock.h"
#include "gui/widgets/form_dialog.h"
#include "gui/widgets/quantity_edit.h"
#include "gui/window/workspace.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QSpinBox>

namespace tesoura::gui {
namespace {

/// Not modal, so that the user can pick a line and mend those members.
void showShortfalls(Workspace& workspace, const optimise::Sized& sized)
{
    auto* const dialog = new QDialog(&workspace.widget());
    dialog->setObjectName("sizing-shortfalls");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ui("What sizing could not meet"));
    auto* const list = new QListWidget;
    list->setWordWrap(true);
    list->setSpacing(3);
    for (const optimise::Shortfall& shortfall : sized.shortfalls) {
        list->addItem(qs(Text::joined({shortfall.what, shortfall.why}, ": ")));
    }
    QObject::connect(list, &QListWidget::itemClicked, dialog, [&workspace, list, shortfalls = sized.shortfalls] {
        const std::vector<MemberId>& members = shortfalls[static_cast<std::size_t>(list->currentRow())].members;
        workspace.document().select({.members = {members.begin(), members.end()}});
    });
    auto* const page = new QVBoxLayout(dialog);
    page->addWidget(new QLabel(qs(optimise::massChange(sized))));
    page->addWidget(list);
    dialog->resize(560, 240);
    dialog->show();
}

/// `maxProfiles` is kept in the model, in the same undo step.
void runSizing(Workspace& workspace, optimise::SizingOptions options)
{
    options.stock = userStock();
    options.stockedOnly = usesOnlyStocked();
    const std::shared_ptr<const Model> model = workspace.document().snapshot();
    workspace.runTask(ui("Sizing the members"), [&workspace, model, options](const Progress& progress) {
        optimise::SizingOptions watched = options;
        watched.progress = progress;
        optimise::Sized sized = optimise::sizeModel(*model, watched);
        sized.model.steel.maxProfiles = options.maxProfiles.value_or(model->steel.maxProfiles);
        return [&workspace, model, sized = std::move(sized)] {
            if (workspace.document().model() != *model) {
                throw Error(msg("The model was changed while it was being sized, so the result was not used"));
            }
            workspace.document().edit(ui("Automatic sizing"), [&](Model& edited) { edited = sized.model; });
            workspace.notify(qs(optimise::massChange(sized)));
            if (!sized.shortfalls.empty()) {
                showShortfalls(workspace, sized);
            }
        };
    });
}

} // namespace

void startSizing(Workspace& workspace, const MemberSet& members)
{
    runSizing(workspace, {.members = members});
}

void openSizeDialog(Workspace& workspace)
{
    constexpr int mostProfiles = 1000;
    auto* const dialog = new FormDialog(ui("Automatic sizing"), ui("Size now"), &workspace.widget());
    dialog->setObjectName("size-dialog");
    const MemberSet selected = workspace.document().selection().members;
    auto* const onlySelected = new QCheckBox(ui("Only the groups of the selected members"));
    onlySelected->setEnabled(!selected.empty());
    onlySelected->setChecked(!selected.empty());
    auto* const depth = new QuantityEdit(dimension::length, {LengthUnit::Millimetre});
    depth->setPlaceholderText(ui("no limit"));
    depth->emptied = [] {};
    depth->edited = [](double value) {
        if (value <= 0) {
            throw Error(msg("The depth must be more than zero"));
        }
    };
    auto* const count = new QSpinBox;
    count->setRange(0, mostProfiles);
    count->setSpecialValueText(ui("no limit"));
    count->setValue(workspace.document().model().steel.maxProfiles);
    auto* const stocked = new QCheckBox(ui("Only what is stocked"));
    stocked->setChecked(usesOnlyStocked());

    auto* const form = new QFormLayout;
    form->addRow(ui("Largest depth"), depth);
    form->addRow(ui("Different profiles"), count);
    form->addRow(stocked);
    form->addRow(onlySelected);
    dialog->body().addLayout(form);
    dialog->confirmed = [=, &workspace] {
        useOnlyStocked(stocked->isChecked());
        runSizing(workspace, {.members = onlySelected->isChecked() ? selected : MemberSet{},
                              .maxDepth = depth->value(),
                              .maxProfiles = count->value()});
    };
    dialog->open();
}

} // namespace tesoura::gui
