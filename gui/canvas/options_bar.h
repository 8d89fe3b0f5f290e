// The fields of the current tool, floating at the top of the canvas. Each is bound to a variable of the tool.
#pragma once

#include "core/model/model.h"

#include <QFrame>
#include <functional>

class QComboBox;
class QGridLayout;

namespace tesoura::gui {

class Drafter;
class QuantityEdit;

/// `name` is a field's objectName.
class OptionsBar : public QFrame {
public:
    explicit OptionsBar(Drafter& drafter);

    QuantityEdit* number(const char* name, const QString& label, double& value, Dimension of);
    /// It may be left empty, and then shows `placeholder`.
    void number(const char* name, const QString& label, std::optional<double>& value, Dimension of,
                const QString& placeholder);
    void count(const char* name, const QString& label, int& value, int least, int most);
    QComboBox* choice(const char* name, const QString& label, const QStringList& choices, int& chosen);
    /// Any text may be typed.
    QComboBox* words(const char* name, const QString& label, const QStringList& choices, std::string& text);
    void check(const char* name, const QString& label, bool& value);
    void button(const char* name, const QString& text, std::function<void()> run);
    void add(const char* name, const QString& label, QWidget* field);

    void present();
    /// It may be called from one of its own fields.
    void dismiss();
    /// Whether it was made for these units and this space.
    [[nodiscard]] bool suits(const Model& model) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Drafter& drafter_;
    QGridLayout* grid_;
    int columns_ = 0;
    Units units_;
    Space space_;
};

/// A floating panel's face.
void paintCard(QWidget& card);

} // namespace tesoura::gui
