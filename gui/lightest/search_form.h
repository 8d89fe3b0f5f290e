// The fields that state a section search: the load and steel, and the bounds.
#pragma once

#include "core/optimise/section/problem.h"

#include <QTabWidget>

class QLineEdit;

namespace tesoura::gui {

class SearchForm : public QTabWidget {
public:
    /// `group` describes the members whose forces are used; if it is empty, the user types a load.
    SearchForm(const QString& group, Units units);

    /// With the typed load as its one duty. Throws an Error if a field is not right.
    [[nodiscard]] optimise::section::Problem problem() const;

private:
    QWidget* loadPage(const QString& group, Units units);
    QWidget* boundsPage();

    optimise::section::Family family_ = optimise::section::Family::LippedChannel;
    optimise::section::Bounds bounds_;
    steel::Lengths lengths_{.klx = 2, .kly = 2, .klz = 2, .lb = 2};
    double force_ = 50 * si::kN;
    double moment_ = 0;
    double fy_ = 345 * si::MPa;
    double e_ = 200e9;
    double gamma_ = 1.2;
    int seed_ = 1;
    bool stock_ = false;
    QLineEdit* thicknesses_ = nullptr;
};

} // namespace tesoura::gui
