#include "core/optimise/column_rounding.h"

#include "core/base/parallel.h"

#include <algorithm>

namespace tesoura::optimise {
namespace {

/// One variable up or down by its step, and what that did to the cost and the constraints.
struct SingleStep {
    std::size_t variable = 0;
    double value = 0;
    std::optional<Outcome> change;
};

/// One step, or two of different variables.
struct StepPair {
    const SingleStep* first = nullptr;
    const SingleStep* second = nullptr;
};

/// Meeting the constraints comes before any saving.
using Merit = std::pair<double, double>;

/// After these steps, taking their effects to add up.
Merit meritOf(const Outcome& outcome, StepPair steps = {})
{
    Merit merit{0, outcome.objective};
    const Outcome* first = steps.first ? &*steps.first->change : nullptr;
    const Outcome* second = steps.second ? &*steps.second->change : nullptr;
    merit.second += (first ? first->objective : 0) + (second ? second->objective : 0);
    for (std::size_t row = 0; row < outcome.constraints.size(); ++row) {
        const double value =
            outcome.constraints[row] + (first ? first->constraints[row] : 0) + (second ? second->constraints[row] : 0);
        merit.first += value > metWithin ? value : 0;
    }
    return merit;
}

std::vector<SingleStep> singleSteps(const ColumnProblem& problem, const ColumnTrial& from, const Point& floor,
                                    const Progress& progress)
{
    std::vector<SingleStep> steps;
    for (std::size_t variable = 0; variable < from.point.size(); ++variable) {
        const ColumnDimension& dimension = problem.space().variables()[variable];
        for (const double sense : {-1.0, 1.0}) {
            const double value = (std::round(from.point[variable] / dimension.step) + sense) * dimension.step;
            if (value > floor[variable] - dimension.step / 2 && value < dimension.upper + dimension.step / 2) {
                steps.push_back({variable, value});
            }
        }
    }
    parallelFor(steps.size(), [&](std::size_t index) {
        progress.check();
        Point point = from.point;
        point[steps[index].variable] = steps[index].value;
        if (const std::optional<ColumnTrial> trial = problem.attempt(point, 0)) {
            Outcome change = trial->outcome;
            change.objective -= from.outcome.objective;
            std::ranges::transform(change.constraints, from.outcome.constraints, change.constraints.begin(),
                                   std::minus());
            steps[index].change = std::move(change);
        }
    });
    std::erase_if(steps, [](const SingleStep& step) { return !step.change; });
    return steps;
}

/// Those that promise to improve on the outcome, best first.
std::vector<StepPair> promisingPairs(const std::vector<SingleStep>& steps, const Outcome& outcome)
{
    const Merit now = meritOf(outcome);
    std::vector<std::pair<Merit, StepPair>> ranked;
    const auto consider = [&](StepPair pair) {
        if (const Merit merit = meritOf(outcome, pair); merit < now) {
            ranked.emplace_back(merit, pair);
        }
    };
    for (const SingleStep& first : steps) {
        consider({&first});
        for (const SingleStep& second : steps) {
            if (first.variable < second.variable) {
                consider({&first, &second});
            }
        }
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<Merit, StepPair>::first);
    std::vector<StepPair> pairs(ranked.size());
    std::ranges::transform(ranked, pairs.begin(), &std::pair<Merit, StepPair>::second);
    return pairs;
}

} // namespace

ColumnTrial roundedOptimum(const ColumnProblem& problem, Point point, const Point& floor, const Progress& progress,
                           const std::function<void(const ColumnTrial&)>& improved)
{
    for (std::size_t variable = 0; variable < point.size(); ++variable) {
        const double step = problem.space().variables()[variable].step;
        point[variable] = std::ceil(std::max(point[variable], floor[variable]) / step - 0.02) * step;
    }
    ColumnTrial best = problem.evaluate(point, 0);
    improved(best);
    // A pass costs two analyses for each variable, and is not repeated for a saving under 0.1 %.
    for (bool paid = true; paid;) {
        const Merit before = meritOf(best.outcome);
        const std::vector<SingleStep> steps = singleSteps(problem, best, floor, progress);
        std::vector<bool> used(point.size());
        const auto spent = [&](const SingleStep* step) { return step && used[step->variable]; };
        int disappointments = 0;
        for (const StepPair pair : promisingPairs(steps, best.outcome)) {
            const bool hopeless = pair.second && disappointments > 8;
            if (hopeless || spent(pair.first) || spent(pair.second) ||
                meritOf(best.outcome, pair) >= meritOf(best.outcome)) {
                continue;
            }
            progress.check();
            point = best.point;
            const std::array both{pair.first, pair.second ? pair.second : pair.first};
            std::ranges::for_each(both, [&](const SingleStep* step) { point[step->variable] = step->value; });
            std::optional<ColumnTrial> trial = problem.attempt(point, 0);
            if (!trial || meritOf(trial->outcome) >= meritOf(best.outcome)) {
                ++disappointments;
                continue;
            }
            best = std::move(*trial);
            std::ranges::for_each(both, [&](const SingleStep* step) { used[step->variable] = true; });
            improved(best);
        }
        paid = meritOf(best.outcome) < Merit(before.first, 0.999 * before.second);
    }
    return best;
}

} // namespace tesoura::optimise
