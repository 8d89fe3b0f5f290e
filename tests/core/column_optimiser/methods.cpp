// The two methods on problems whose answers are published.
#include "core/optimise/column_programme.h"
#include "tests/support/expect.h"

namespace tesoura::optimise {
namespace {

/// With derivatives by central differences. `worstIterate` keeps the worst constraint of any iteration.
struct PlainProblem {
    std::function<std::optional<Outcome>(const Point&)> function;
    Point last;
    double worstIterate = -1;

    Programme within(double lower, double upper, std::size_t count)
    {
        const auto slopes = [this] {
            std::vector<Outcome> all;
            for (std::size_t variable = 0; variable < last.size(); ++variable) {
                Point ahead = last;
                Point behind = last;
                ahead[variable] += 1e-6;
                behind[variable] -= 1e-6;
                Outcome slope = function(ahead).value();
                const Outcome other = function(behind).value();
                const auto rate = [](double a, double b) { return (a - b) / 2e-6; };
                slope.objective = rate(slope.objective, other.objective);
                std::ranges::transform(slope.constraints, other.constraints, slope.constraints.begin(), rate);
                all.push_back(slope);
            }
            return all;
        };
        return {Point(count, lower), Point(count, upper), [this](const Point& x) { return function(last = x); }, slopes,
                [this](const Outcome& outcome) {
                    worstIterate = std::max(worstIterate, outcome.worst());
                    return false;
                }};
    }
};

/// Problem 43 of Hock and Schittkowski (1981): −44 at (0, 1, 2, −1).
Outcome rosenSuzuki(const Point& x)
{
    const double a = x[0], b = x[1], c = x[2], d = x[3];
    return {a * a + b * b + 2 * c * c + d * d - 5 * a - 5 * b - 21 * c + 7 * d,
            {a * a + b * b + c * c + d * d + a - b + c - d - 8, a * a + 2 * b * b + c * c + 2 * d * d - a - d - 10,
             2 * a * a + b * b + c * c + 2 * a - b - d - 5}};
}

TEST(ColumnMethods, SolveRosenAndSuzukiFromAnInfeasibleStart)
{
    for (const auto method : {sequentialQuadratic, interiorPoint}) {
        PlainProblem problem{rosenSuzuki};
        const Programme programme = problem.within(-10, 10, 4);
        const Point feasible = feasiblePoint(programme, {4, 4, 4, 4});
        ASSERT_LT(rosenSuzuki(feasible).worst(), 0);
        problem.worstIterate = -1;
        const Point best = method(programme, feasible);
        EXPECT_NEAR(rosenSuzuki(best).objective, -44, 2e-3);
        EXPECT_THAT(best, testing::Pointwise(testing::DoubleNear(1e-2), Point{0, 1, 2, -1}));
        EXPECT_TRUE(method == sequentialQuadratic || problem.worstIterate < 0);
    }
}

TEST(ColumnMethods, TurnBackWhereThereIsNoValue)
{
    // The least x with 1 / (x − 0.7) ≤ 10 is 0.8, and a full first step passes the pole.
    for (const auto method : {sequentialQuadratic, interiorPoint}) {
        PlainProblem problem{[](const Point& x) {
            return x[0] > 0.7 ? std::optional(Outcome{x[0], {0.1 / (x[0] - 0.7) - 1}}) : std::nullopt;
        }};
        EXPECT_NEAR(method(problem.within(0.1, 3, 1), {1.5})[0], 0.8, 1e-3);
    }
}

} // namespace
} // namespace tesoura::optimise
