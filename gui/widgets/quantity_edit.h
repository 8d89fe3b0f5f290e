// A field for one quantity. It takes "2,5", "2.5", "250 cm" and "20/3", and says in place why it refuses a text.
#pragma once

#include "core/base/units.h"

#include <QLineEdit>
#include <functional>
#include <optional>

namespace tesoura::gui {

class QuantityEdit : public QLineEdit {
public:
    explicit QuantityEdit(Dimension of = dimension::none, Units units = {}, QWidget* parent = nullptr);

    void setUnits(Units units);
    /// Shown in place of the unit's symbol, for such as "°", "m/s" or "MPa" (with N and mm).
    void setSuffix(const QString& suffix);

    /// In SI. Absent leaves the field empty, so that its placeholder shows. It does not call `edited`.
    void setValue(std::optional<double> value);
    [[nodiscard]] std::optional<double> value() const { return value_; }

    /// Called with the new value when the user has finished typing one. An Error that it throws marks the field.
    std::function<void(double)> edited;
    /// If it is set, the field may be emptied.
    std::function<void()> emptied;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();
    void complain(const QString& complaint);
    [[nodiscard]] QString suffix() const;

    Dimension dimension_;
    Units units_;
    std::optional<QString> suffix_;
    std::optional<double> value_;
    QString complaint_;
};

/// A value as a field or a cell shows it for editing: seven digits, and the language's decimal mark.
QString editableNumber(double value);

} // namespace tesoura::gui
