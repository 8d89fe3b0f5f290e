// A smooth problem with inequality constraints, and the two methods that the column optimiser has for it.
#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace tesoura::optimise {

using Point = std::vector<double>;

struct Outcome {
    double objective = 0;
    std::vector<double> constraints; ///< Each is met at 0 or below.

    /// The largest constraint, or -1 if there is none.
    [[nodiscard]] double worst() const;
};

/// The variables should be near 1 in size, and the objective's second derivatives too.
struct Programme {
    Point lower;
    Point upper;
    /// Absent where the problem has no value.
    std::function<std::optional<Outcome>(const Point&)> value;
    /// The derivatives by each variable, at the point that `value` was last given.
    std::function<std::vector<Outcome>()> slopes;
    /// Told of each iteration, right after `value` was given its point. Returning true ends the search there.
    std::function<bool(const Outcome&)> iterated;
};

/// Sequential quadratic programming: Kraft's (1988) SLSQP, from NLopt. Gives the best point that meets the constraints
/// within 10⁻⁴, which the start must.
Point sequentialQuadratic(const Programme& programme, Point start);

/// The feasible directions interior point method (Herskovits, 1998; Rodrigues, 2005, section 5.8). The start must be
/// strictly inside the bounds and the constraints, and so is every iterate.
Point interiorPoint(const Programme& programme, Point start);

/// From a start that has a value, lowers the worst constraint until all are strictly met, or it can go no lower.
Point feasiblePoint(const Programme& programme, Point start);

} // namespace tesoura::optimise
