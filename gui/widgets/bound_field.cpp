#include "gui/widgets/bound_field.h"

#include "core/base/error.h"
#include "gui/paint/strings.h"
#include "gui/widgets/quantity_edit.h"

#include <QCheckBox>
#include <QSpinBox>

namespace tesoura::gui {

QuantityEdit* boundField(double& value, Dimension of, Units units)
{
    auto* field = new QuantityEdit(of, units);
    field->setValue(value);
    field->edited = [&value](double typed) { value = typed; };
    return field;
}

QuantityEdit* boundMillimetres(double& value)
{
    return boundField(value, dimension::length, {LengthUnit::Millimetre});
}

QuantityEdit* boundMegapascals(double& value)
{
    QuantityEdit* field = boundField(value, dimension::stress, {LengthUnit::Millimetre, ForceUnit::Newton});
    field->setSuffix("MPa");
    return field;
}

QCheckBox* boundCheck(const QString& text, bool& value)
{
    auto* box = new QCheckBox(text);
    box->setChecked(value);
    QObject::connect(box, &QCheckBox::toggled, box, [&value](bool on) { value = on; });
    return box;
}

QSpinBox* boundCount(int& value, int most, const QString& zero)
{
    auto* box = new QSpinBox;
    box->setRange(0, most);
    box->setSpecialValueText(zero);
    box->setValue(value);
    QObject::connect(box, &QSpinBox::valueChanged, box, [&value](int count) { value = count; });
    return box;
}

void commitFields(const QWidget& form)
{
    for (QLineEdit* field : form.findChildren<QLineEdit*>()) {
        Q_EMIT field->editingFinished();
        if (!field->isHidden() && !field->accessibleDescription().isEmpty()) {
            throw Error(toText(field->accessibleDescription()));
        }
    }
}

} // namespace tesoura::gui
