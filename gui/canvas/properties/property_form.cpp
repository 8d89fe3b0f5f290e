#include "gui/canvas/properties/property_form.h"

#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/widgets/quantity_edit.h"
#include "gui/window/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QWheelEvent>

namespace tesoura::gui {
namespace {

/// The wheel scrolls the panel, and must not change the model on its way.
class SteadyComboBox : public QComboBox {
public:
    SteadyComboBox()
    {
        setFocusPolicy(Qt::StrongFocus);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(6);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

PropertyForm::PropertyForm(Workspace& workspace) : workspace_(workspace), rows_(new QFormLayout(this))
{
    rows_->setContentsMargins(10, 0, 10, 10);
    rows_->setVerticalSpacing(4);
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void PropertyForm::heading(const QString& text, QWidget* beside)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    auto* line = new QHBoxLayout;
    line->setContentsMargins(0, 10, 0, 2);
    line->addWidget(label, 1);
    if (beside) {
        line->addWidget(beside);
    }
    rows_->addRow(line);
}

void PropertyForm::row(const QString& label, QWidget* field)
{
    field->setAccessibleName(label);
    label.isEmpty() ? rows_->addRow(field) : rows_->addRow(label, field);
}

void PropertyForm::number(const QString& name, const QString& label, Dimension of, const Binding<double>& binding,
                          const QString& suffix)
{
    using Maybe = std::optional<double>;
    const auto common = [binding] { return binding.common() ? std::optional<Maybe>(binding.common()) : std::nullopt; };
    number(name, label, of, {common, [binding](Model& model, const Maybe& value) { binding.set(model, *value); }}, {},
           suffix);
}

void PropertyForm::number(const QString& name, const QString& label, Dimension of,
                          const Binding<std::optional<double>>& binding, const QString& placeholder,
                          const QString& suffix)
{
    auto* field = new QuantityEdit(of, workspace_.document().model().units);
    field->setObjectName("property-" + name);
    field->setMinimumWidth(90);
    if (!suffix.isEmpty()) {
        field->setSuffix(suffix);
    }
    field->edited = [this, label, binding](double value) {
        commit(label, [&](Model& model) { binding.set(model, value); });
    };
    if (!placeholder.isEmpty()) {
        field->emptied = [this, label, binding] {
            commit(label, [&](Model& model) { binding.set(model, std::nullopt); });
        };
    }
    refreshers_.emplace_back([field, binding, placeholder] {
        const std::optional<std::optional<double>> shared = binding.common();
        field->setValue(shared.value_or(std::nullopt));
        const QString hint = shared ? placeholder : ui("varies");
        field->setPlaceholderText(hint.isEmpty() ? hint : "(" + hint + ") ");
    });
    row(label, field);
}

void PropertyForm::angle(const QString& name, const QString& label, const Binding<double>& binding)
{
    const auto common = [binding] {
        return binding.common() ? std::optional(degrees(*binding.common())) : std::nullopt;
    };
    number(name, label, dimension::none,
           Binding<double>{common, [binding](Model& model, double value) { binding.set(model, radians(value)); }}, "°");
}

void PropertyForm::check(const QString& name, const QString& label, const Binding<bool>& binding)
{
    auto* field = new QCheckBox(label);
    field->setObjectName("property-" + name);
    connect(field, &QCheckBox::clicked, this, [this, label, binding] {
        const bool on = binding.common() != true;
        attempt(label, [&](Model& model) { binding.set(model, on); });
    });
    refreshers_.emplace_back([field, binding] {
        const std::optional<bool> shared = binding.common();
        field->setCheckState(!shared ? Qt::PartiallyChecked : *shared ? Qt::Checked : Qt::Unchecked);
    });
    row({}, field);
}

void PropertyForm::choice(const QString& name, const QString& label, const QStringList& choices,
                          const Binding<int>& binding)
{
    auto* field = new SteadyComboBox;
    field->setObjectName("property-" + name);
    field->setPlaceholderText(ui("varies"));
    field->addItems(choices);
    connect(field, &QComboBox::activated, this,
            [this, label, binding](int index) { attempt(label, [&](Model& model) { binding.set(model, index); }); });
    refreshers_.emplace_back([field, binding] { field->setCurrentIndex(binding.common().value_or(-1)); });
    row(label, field);
}

QComboBox* PropertyForm::words(const QString& name, const QString& label, const std::function<QStringList()>& choices,
                               const Binding<std::string>& binding)
{
    auto* field = new SteadyComboBox;
    field->setObjectName("property-" + name);
    field->setEditable(true);
    field->setInsertPolicy(QComboBox::NoInsert);
    field->setCompleter(nullptr);
    const auto take = [this, field, label, binding] {
        field->lineEdit()->setModified(false);
        const std::string text = field->currentText().trimmed().toStdString();
        attempt(label, [&](Model& model) { binding.set(model, text); });
    };
    connect(field, &QComboBox::activated, this, take);
    connect(field->lineEdit(), &QLineEdit::editingFinished, this, [field, take, binding] {
        const std::optional<std::string> shared = binding.common();
        if (field->lineEdit()->isModified() || field->currentText() != qs(shared.value_or(""))) {
            take();
        }
    });
    refreshers_.emplace_back([field, choices, binding] {
        const std::optional<std::string> shared = binding.common();
        field->clear();
        field->addItems(choices());
        field->setCurrentIndex(shared ? field->findText(qs(*shared)) : -1);
        field->setEditText(qs(shared.value_or("")));
        field->lineEdit()->setPlaceholderText(shared ? QString() : ui("varies"));
    });
    row(label, field);
    return field;
}

void PropertyForm::commit(const QString& label, const std::function<void(Model&)>& change)
{
    if (!retired_) {
        workspace_.document().edit(label, change);
    }
}

void PropertyForm::attempt(const QString& label, const std::function<void(Model&)>& change)
{
    workspace_.attempt([&] { commit(label, change); });
    refresh();
}

void PropertyForm::refresh()
{
    for (std::size_t field = 0; !retired_ && field < refreshers_.size(); ++field) {
        refreshers_[field]();
    }
}

void PropertyForm::retire()
{
    retired_ = true;
    hide();
    for (QWidget* field : findChildren<QWidget*>()) {
        field->setObjectName({});
    }
    deleteLater();
}

} // namespace tesoura::gui
