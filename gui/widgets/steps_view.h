// Shows the working of checks: clause, formula, values and result.
#pragma once

#include "core/base/working.h"

#include <QTextBrowser>

namespace tesoura::gui {

class StepsView : public QTextBrowser {
public:
    explicit StepsView(QWidget* parent = nullptr);

    /// `heading` is rich text, so the user's words in it must be escaped. The scroll position is kept.
    void setCalculations(const std::vector<Calculation>& calculations, const QString& heading = {});
};

} // namespace tesoura::gui
