// The status bar's summary of the design: mass, worst utilisation, and whether they are up to date.
#pragma once

#include "gui/window/theme.h"

#include <QWidget>

class QLabel;

namespace tesoura::gui {

class Document;

class VerdictBar : public QWidget {
public:
    explicit VerdictBar(Document& document);

    /// Puts a feature's item before the state of the solution.
    void addItem(QWidget* item);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Document& document_;
    QLabel* mass_;
    QLabel* worst_;
    QLabel* state_;
};

} // namespace tesoura::gui
