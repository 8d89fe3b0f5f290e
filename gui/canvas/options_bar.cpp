#include "gui/canvas/options_bar.h"

#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/paint/strings.h"
#include "gui/widgets/quantity_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace tesoura::gui {

OptionsBar::OptionsBar(Drafter& drafter)
    : QFrame(&drafter.canvas()),
      drafter_(drafter),
      grid_(new QGridLayout(this)),
      units_(drafter.model().units),
      space_(drafter.model().space)
{
    setObjectName("tool-options");
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    grid_->setContentsMargins(8, 4, 8, 7);
    grid_->setHorizontalSpacing(6);
    grid_->setVerticalSpacing(1);
    grid_->setSizeConstraint(QLayout::SetFixedSize);
}

void OptionsBar::add(const char* name, const QString& label, QWidget* field)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    if (!label.isEmpty()) {
        grid_->addWidget(new QLabel(label), 0, columns_);
    }
    grid_->addWidget(field, 1, columns_++);
}

QuantityEdit* OptionsBar::number(const char* name, const QString& label, double& value, Dimension of)
{
    auto* field = new QuantityEdit(of, units_);
    field->setValue(value);
    field->setFixedWidth(fontMetrics().horizontalAdvance("-00000 " + qs(units_.symbol(of))) + 16);
    field->edited = [&value](double typed) { value = typed; };
    add(name, label, field);
    return field;
}

void OptionsBar::number(const char* name, const QString& label, std::optional<double>& value, Dimension of,
                        const QString& placeholder)
{
    double shown = 0;
    QuantityEdit* field = number(name, label, shown, of);
    field->setValue(value);
    field->setPlaceholderText("(" + placeholder + ") ");
    field->setFixedWidth(field->width() + 8);
    field->edited = [&value](double typed) { value = typed; };
    field->emptied = [&value] { value.reset(); };
}

void OptionsBar::count(const char* name, const QString& label, int& value, int least, int most)
{
    auto* field = new QSpinBox;
    field->setRange(least, most);
    field->setValue(value);
    connect(field, &QSpinBox::valueChanged, this, [&value](int typed) { value = typed; });
    add(name, label, field);
}

QComboBox* OptionsBar::choice(const char* name, const QString& label, const QStringList& choices, int& chosen)
{
    auto* field = new QComboBox;
    field->addItems(choices);
    chosen = chosen < choices.size() ? chosen : 0;
    field->setCurrentIndex(chosen);
    connect(field, &QComboBox::currentIndexChanged, this, [&chosen](int index) { chosen = index; });
    connect(field, &QComboBox::activated, this, [this] { drafter_.canvas().setFocus(); });
    add(name, label, field);
    return field;
}

QComboBox* OptionsBar::words(const char* name, const QString& label, const QStringList& choices, std::string& text)
{
    auto* field = new QComboBox;
    field->setEditable(true);
    field->setInsertPolicy(QComboBox::NoInsert);
    field->setCompleter(nullptr);
    field->addItems(choices);
    field->setCurrentText(qs(text));
    field->setFixedWidth(fontMetrics().horizontalAdvance("Ue 150x60x20x2") + 40);
    connect(field, &QComboBox::currentTextChanged, this,
            [&text](const QString& typed) { text = typed.trimmed().toStdString(); });
    add(name, label, field);
    return field;
}

void OptionsBar::check(const char* name, const QString& label, bool& value)
{
    auto* field = new QCheckBox(label);
    field->setChecked(value);
    field->setFocusPolicy(Qt::TabFocus);
    connect(field, &QCheckBox::toggled, this, [&value](bool on) { value = on; });
    add(name, {}, field);
}

void OptionsBar::button(const char* name, const QString& text, std::function<void()> run)
{
    auto* field = new QPushButton(text);
    connect(field, &QPushButton::clicked, this, [this, run = std::move(run)] {
        drafter_.canvas().setFocus();
        drafter_.attempt(run);
    });
    add(name, {}, field);
}

void OptionsBar::present()
{
    move(8, 8);
    setVisible(columns_ > 0);
}

void OptionsBar::dismiss()
{
    hide();
    for (QObject* field : findChildren<QWidget*>()) {
        field->setObjectName({});
    }
    setObjectName({});
    deleteLater();
}

bool OptionsBar::suits(const Model& model) const
{
    return model.units == units_ && model.space == space_;
}

bool OptionsBar::event(QEvent* event)
{
    if (event->type() != QEvent::KeyPress) {
        return QFrame::event(event);
    }
    // Enter in a field goes back to the drawing, and is not also the tool's own Enter.
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Escape) {
        drafter_.canvas().setFocus();
    } else {
        QFrame::event(event);
    }
    event->accept();
    return true;
}

void OptionsBar::paintEvent(QPaintEvent* /*event*/)
{
    paintCard(*this);
}

void paintCard(QWidget& card)
{
    QPainter painter(&card);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(card.palette().color(QPalette::Mid));
    painter.setBrush(card.palette().window());
    painter.drawRoundedRect(QRectF(card.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

} // namespace tesoura::gui
