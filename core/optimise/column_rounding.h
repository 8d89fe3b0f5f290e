// From the continuous optimum to sizes that are built: multiples of 5 cm and of 5 MPa.
#pragma once

#include "core/optimise/column_problem.h"

namespace tesoura::optimise {

/// What rounding may leave of a constraint that is met exactly, as when two columns are equal.
inline constexpr double metWithin = 1e-9;

/// Rounds up, and then moves one or two variables by a step at a time while that mends a constraint or lowers the cost.
/// No variable goes under `floor`. The standard's rules are not blended. `improved` is told of each better point.
ColumnTrial roundedOptimum(const ColumnProblem& problem, Point point, const Point& floor, const Progress& progress,
                           const std::function<void(const ColumnTrial&)>& improved);

} // namespace tesoura::optimise
