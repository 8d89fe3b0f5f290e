// The controls of one parameter.
#pragma once

#include "core/generate/parameter.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QSlider;

namespace tesoura::gui {

class QuantityEdit;

/// Nothing stands for the default. `drag` is the same non-zero number throughout one drag.
using ParameterChange =
    std::function<void(const std::string& name, const std::optional<generate::Value>& value, int drag)>;

/// Its controls are named after the flag: "span", and "span-slider".
class ParameterRow : public QWidget {
public:
    /// The parameter must outlive it.
    ParameterRow(const generate::Parameter& parameter, ParameterChange change);

    [[nodiscard]] const generate::Parameter& parameter() const { return *parameter_; }
    void display(const generate::Given& given, const generate::Values& values, const Units& units);

private:
    void addNumber(QGridLayout& grid);
    void addSlider(QGridLayout& grid);
    void addChoice(QGridLayout& grid);
    void displayNumber(std::optional<double> number, const generate::Values& values, const Units& units);
    /// From the flag's unit to the field's.
    [[nodiscard]] double fieldFactor() const;

    const generate::Parameter* parameter_;
    ParameterChange change_;
    QLabel* label_ = nullptr;
    QuantityEdit* field_ = nullptr;
    QSlider* slider_ = nullptr;
    QComboBox* choice_ = nullptr;
    QCheckBox* switch_ = nullptr;
    QLineEdit* words_ = nullptr;
    generate::UsualRange usual_;
    int drag_ = 0;
};

/// The wheel then scrolls the panel, and never alters this control in passing.
void ignoreWheel(QWidget& control);

} // namespace tesoura::gui
