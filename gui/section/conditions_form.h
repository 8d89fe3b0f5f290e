// The workbench's fields for the loading, the steel and the member.
#pragma once

#include "gui/section/study.h"

#include <QWidget>

class QFormLayout;

namespace tesoura::gui {

class QuantityEdit;

class ConditionsForm : public QWidget {
public:
    explicit ConditionsForm(Conditions conditions, QWidget* parent = nullptr);

    [[nodiscard]] const Conditions& conditions() const { return conditions_; }

    std::function<void()> changed;

private:
    void addLoading();
    void addSteel();
    void addMember();
    /// `accept` stores a value, or throws an Error.
    QuantityEdit* addField(const char* name, const QString& title, Dimension of, double value,
                           std::function<void(double)> accept);
    void addChoice(const char* name, const QString& title, const QStringList& items, int current,
                   std::function<void(int)> choose);

    Conditions conditions_;
    QFormLayout* form_;
};

} // namespace tesoura::gui
