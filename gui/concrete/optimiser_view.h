// The column optimiser as it runs: the cost so far, the quantities, the sizes and what binds them.
#pragma once

#include "core/optimise/columns.h"

#include <QWidget>

class QListWidget;
class QTableWidget;

namespace tesoura::gui {

class Plot;

class OptimiserView : public QWidget {
public:
    OptimiserView();

    void clear();
    void add(const optimise::ColumnStatus& status);
    /// Rounded sizes leave a little slack, so the end shows what bound the continuous ones.
    void showBinding(const std::vector<optimise::Binding>& binding);

private:
    void showCost();
    void showQuantities(const optimise::ColumnStatus& status);
    void showSizes(const optimise::ColumnStatus& status);

    Plot* plot_;
    QTableWidget* quantities_;
    QTableWidget* sizes_;
    QListWidget* binding_;
    std::optional<concrete::Quantities> before_;
    std::vector<Vec2> costs_;
    std::vector<Vec2> infeasible_;
};

} // namespace tesoura::gui
