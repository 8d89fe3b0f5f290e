#include "gui/tables/row_dialogs.h"

#include "core/base/error.h"
#include "core/loads/combinations.h"
#include "core/model/edit/rows.h"
#include "gui/document/document.h"
#include "gui/tables/sheet.h"
#include "gui/widgets/choice_box.h"
#include "gui/widgets/form_dialog.h"
#include "gui/widgets/quantity_edit.h"
#include "gui/window/workspace.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace tesoura::gui {
namespace {

enum class Pattern { Line, Lines, Quadrilateral };

/// A form whose rows show only for some patterns.
class PatternForm {
public:
    explicit PatternForm(FormDialog& dialog) : form_(new QFormLayout), pattern_(new QComboBox)
    {
        dialog.body().addLayout(form_);
        dialog.layout()->setSizeConstraint(QLayout::SetFixedSize);
        pattern_->setObjectName("pattern");
        pattern_->addItems({ui("Along a line"), ui("On repeated lines"), ui("Over a quadrilateral")});
        form_->addRow(ui("Pattern"), pattern_);
    }

    [[nodiscard]] Pattern pattern() const { return static_cast<Pattern>(pattern_->currentIndex()); }

    QSpinBox* whole(const char* name, const QString& label, int value, const std::set<Pattern>& patterns = {})
    {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(-999'999, 999'999'999);
        box->setValue(value);
        add(label, box, patterns);
        return box;
    }

    std::function<Vec3()> point(const QString& name, const QString& label, const Model& model,
                                const std::set<Pattern>& patterns = {})
    {
        auto* row = new QWidget;
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins({});
        std::vector<QuantityEdit*> fields;
        for (const QChar axis : QString(model.space == Space::Plane ? "XY" : "XYZ")) {
            fields.push_back(new QuantityEdit(dimension::length, model.units));
            fields.back()->setObjectName(name + axis);
            fields.back()->setValue(0);
            layout->addWidget(new QLabel(axis));
            layout->addWidget(fields.back());
        }
        add(label, row, patterns);
        return [fields] {
            return Vec3{*fields[0]->value(), *fields[1]->value(), fields.size() > 2 ? *fields[2]->value() : 0};
        };
    }

private:
    void add(const QString& label, QWidget* field, const std::set<Pattern>& patterns)
    {
        form_->addRow(label, field);
        const auto update = [form = form_, field, patterns](int pattern) {
            form->setRowVisible(field, patterns.empty() || patterns.contains(static_cast<Pattern>(pattern)));
        };
        QObject::connect(pattern_, &QComboBox::currentIndexChanged, field, update);
        update(0);
    }

    QFormLayout* form_;
    QComboBox* pattern_;
};

} // namespace

QDialog* nodeRowsDialog(Workspace& workspace)
{
    using enum Pattern;
    Document* document = &workspace.document();
    const Model& current = document->model();
    auto* dialog = new FormDialog(ui("Generate nodes"), ui("Add"), &workspace.widget());
    PatternForm form(*dialog);
    const QSpinBox* first = form.whole("first", ui("Number of the first node"), number(nextNodeId(current)));
    const auto from = form.point("from", ui("First point"), current);
    const auto to = form.point("to", ui("End of the first line"), current);
    const auto third = form.point("third", ui("End of the last line"), current, {Quadrilateral});
    const auto fourth = form.point("fourth", ui("Start of the last line"), current, {Quadrilateral});
    const auto offset = form.point("offset", ui("From one line to the next"), current, {Lines});
    const QSpinBox* count = form.whole("count", ui("Nodes on a line"), 5);
    const QSpinBox* step = form.whole("step", ui("Step of node numbers along a line"), 1);
    const QSpinBox* lines = form.whole("lines", ui("Number of lines"), 2, {Lines, Quadrilateral});
    const QSpinBox* lineStep =
        form.whole("lineStep", ui("Step between lines (0 goes on counting)"), 0, {Lines, Quadrilateral});
    dialog->confirmed = [=] {
        const Vec3 across = (lines->value() - 1) * offset();
        const bool free = form.pattern() == Quadrilateral;
        if (count->value() > 1 && from() == to()) {
            throw Error(msg("The line needs two different points"));
        }
        const edit::NodeRows rows{NodeId{first->value()},
                                  {from(), to(), free ? third() : to() + across, free ? fourth() : from() + across},
                                  count->value(),
                                  step->value(),
                                  form.pattern() == Line ? 1 : lines->value(),
                                  lineStep->value()};
        document->edit(ui("Generate nodes"), [&](Model& model) { edit::addNodes(model, rows); });
    };
    return dialog;
}

QDialog* memberRowsDialog(Workspace& workspace)
{
    using enum Pattern;
    Document* document = &workspace.document();
    auto* dialog = new FormDialog(ui("Generate members"), ui("Add"), &workspace.widget());
    PatternForm form(*dialog);
    const QSpinBox* first =
        form.whole("first", ui("Number of the first member"), number(nextMemberId(document->model())));
    const QSpinBox* i = form.whole("i", ui("It starts at node"), 1);
    const QSpinBox* j = form.whole("j", ui("It ends at node"), 2, {Line, Lines});
    const QSpinBox* count = form.whole("count", ui("Members on a line"), 4);
    const QSpinBox* step = form.whole("step", ui("Step of node numbers along a line"), 1);
    const QSpinBox* lines = form.whole("lines", ui("Number of lines"), 2, {Lines, Quadrilateral});
    const QSpinBox* lineStep =
        form.whole("lineStep", ui("Step of node numbers between lines"), 5, {Lines, Quadrilateral});
    dialog->confirmed = [=] {
        document->edit(ui("Generate members"), [&](Model& model) {
            edit::MemberRows rows{model.members[memberSheet(*document).append(model)], count->value(), step->value(),
                                  form.pattern() == Line ? 1 : lines->value(), lineStep->value()};
            model.members.pop_back();
            rows.first.id = MemberId{first->value()};
            rows.first.i = NodeId{i->value()};
            rows.first.j = NodeId{j->value()};
            if (form.pattern() == Quadrilateral) {
                --rows.lines;
                edit::addMemberGrid(model, rows);
            } else {
                edit::addMembers(model, rows);
            }
        });
    };
    return dialog;
}

QDialog* combinationsDialog(Workspace& workspace)
{
    Document* document = &workspace.document();
    auto* dialog = new FormDialog(ui("Make combinations"), ui("Replace the combinations"), &workspace.widget());
    auto rules = std::make_shared<loads::CombinationRules>();
    auto* explanation = new QLabel(
        ui("Ultimate and service combinations are made from the kind of each load case, by NBR 8800 and NBR 8681."));
    explanation->setWordWrap(true);
    auto* grouped = new QCheckBox(ui("Grouped actions: 1.4 on permanent and variable ones alike"));
    auto* form = new QFormLayout;
    form->addRow(explanation);
    form->addRow(ui("Service combinations"), choiceBox(rules->service));
    form->addRow(grouped);
    dialog->body().addLayout(form);
    dialog->confirmed = [=] {
        rules->grouped = grouped->isChecked();
        document->edit(ui("Make combinations"),
                       [&](Model& model) { model.combinations = loads::makeCombinations(model.loadCases, *rules); });
    };
    return dialog;
}

} // namespace tesoura::gui
