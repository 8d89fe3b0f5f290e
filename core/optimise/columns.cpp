#include "core/optimise/columns.h"

#include "core/base/error.h"
#include "core/design/design.h"
#include "core/optimise/column_rounding.h"

#include <algorithm>
#include <limits>

namespace tesoura::optimise {
namespace {

/// The standard's thresholds are phased in over this share of each limit while the sizes are continuous.
constexpr double thresholdBlend = 0.1;
/// An interior point needs room even where bounds force two columns to be equal.
constexpr double interiorRoom = 5e-5;
/// Below this a constraint is continued as a straight line, since a drift of zero has no logarithm.
constexpr double farFromLimit = -0.8;

std::vector<Binding> bindingAt(const ColumnProblem& problem, const ColumnTrial& trial)
{
    std::vector<Binding> binding;
    for (std::size_t row = 0; row < trial.outcome.constraints.size(); ++row) {
        const double ratio = trial.outcome.constraints[row] + 1;
        if (ratio < 0.99) {
            continue;
        }
        const Text& name = problem.constraintNames()[row];
        if (const auto known = std::ranges::find(binding, name, &Binding::name); known != binding.end()) {
            known->ratio = std::max(known->ratio, ratio);
        } else {
            binding.push_back({name, ratio});
        }
    }
    std::ranges::stable_sort(binding, std::greater(), &Binding::ratio);
    for (std::size_t index = 0; index < trial.point.size(); ++index) {
        const ColumnDimension& variable = problem.space().variables()[index];
        if (trial.point[index] > 0.999 * variable.upper) {
            binding.push_back({msg("{0}: at its upper bound", variable.name), 1});
        } else if (trial.point[index] < 1.001 * variable.lower) {
            binding.push_back({msg("{0}: at its lower bound", variable.name), 1});
        }
    }
    return binding;
}

class ColumnSearch {
public:
    ColumnSearch(const Model& model, const ColumnOptions& options) : space_(model), problem_(space_), options_(options)
    {
    }

    ColumnOptimum run()
    {
        ColumnOptimum optimum{.before = asGiven()};
        const Point point = continuousOptimum(solvableStart());
        optimum.continuous = statusOf(problem_.evaluate(point, thresholdBlend));
        Point floor(point.size());
        std::ranges::transform(space_.variables(), floor.begin(), &ColumnDimension::lower);
        ColumnTrial best{.point = point};
        do {
            stage_ = ColumnStage::Rounding;
            best = roundedOptimum(problem_, best.point, floor, options_.progress,
                                  [&](const ColumnTrial& trial) { tell(trial); });
            requireMet(best);
            stage_ = ColumnStage::Checking;
            tell(best);
            optimum.model = space_.finished(best.point);
        } while (!passesWithBars(optimum, best.point, floor));
        optimum.rounded = statusOf(best);
        options_.progress.report(1);
        return optimum;
    }

private:
    /// With every group locked, as the given sizes may lie outside the bounds.
    [[nodiscard]] std::optional<ColumnStatus> asGiven() const
    {
        Model locked = space_.given();
        locked.groups.clear();
        for (const ColumnSet& set : space_.sets()) {
            locked.groups.push_back({locked.members[space_.lifts()[set.lifts.front()].member].group, true});
        }
        const ColumnSearch fixed(locked, options_);
        const std::optional<ColumnTrial> trial = fixed.problem_.attempt({}, 0);
        if (trial) {
            fixed.tell(*trial);
        }
        return trial ? std::optional(fixed.statusOf(*trial)) : std::nullopt;
    }

    /// Columns too weak to be analysed grow towards their bounds.
    [[nodiscard]] Point solvableStart() const
    {
        Point point = space_.start();
        for (int growth = 0; growth < 8 && !problem_.attempt(point, thresholdBlend); ++growth) {
            options_.progress.check();
            for (std::size_t index = 0; index < point.size(); ++index) {
                point[index] = std::min(1.5 * point[index], space_.variables()[index].upper);
            }
        }
        return point;
    }

    [[nodiscard]] Point fromLogarithms(Point point) const
    {
        for (std::size_t index = 0; index < point.size(); ++index) {
            const ColumnDimension& variable = space_.variables()[index];
            point[index] = std::clamp(variable.lower * std::exp(point[index] - 1), variable.lower, variable.upper);
        }
        return point;
    }

    /// Each is 1 at its lower bound.
    [[nodiscard]] Point toLogarithms(Point point) const
    {
        for (std::size_t index = 0; index < point.size(); ++index) {
            point[index] = 1 + std::log(point[index] / space_.variables()[index].lower);
        }
        return point;
    }

    /// Costs, stiffnesses and strengths are nearly products of powers of the sides, so in logarithms the problem is
    /// nearly linear. The cost is scaled so that a first step changes a side by about a sixth.
    Programme programmeInLogarithms()
    {
        const double scale = std::max(static_cast<double>(space_.variables().size()) / 6, 0.5);
        Programme programme;
        for (const ColumnDimension& variable : space_.variables()) {
            programme.lower.push_back(1);
            programme.upper.push_back(1 + std::log(variable.upper / variable.lower));
        }
        const double reference = last_->outcome.objective + 1;
        programme.value = [this, scale, reference](const Point& logarithms) -> std::optional<Outcome> {
            options_.progress.check();
            if (const Point point = fromLogarithms(logarithms); !last_ || last_->point != point) {
                last_ = problem_.attempt(point, thresholdBlend);
            }
            if (!last_) {
                return std::nullopt;
            }
            Outcome outcome = last_->outcome;
            outcome.objective = scale * (1 + std::log((outcome.objective + 1) / reference));
            for (double& value : outcome.constraints) {
                value =
                    (value > farFromLimit ? std::log1p(value)
                                          : std::log1p(farFromLimit) + (value - farFromLimit) / (1 + farFromLimit)) -
                    interiorRoom;
            }
            return outcome;
        };
        programme.slopes = [this, scale] {
            const Outcome& now = last_->outcome;
            std::vector<Outcome> slopes = problem_.slopes(*last_);
            for (std::size_t index = 0; index < slopes.size(); ++index) {
                const double size = last_->point[index];
                slopes[index].objective *= scale * size / (now.objective + 1);
                for (std::size_t row = 0; row < now.constraints.size(); ++row) {
                    slopes[index].constraints[row] *= size / (1 + std::max(now.constraints[row], farFromLimit));
                }
            }
            return slopes;
        };
        programme.iterated = [this](const Outcome&) {
            ++iteration_;
            tell(*last_);
            return stage_ == ColumnStage::Search && hasSettled();
        };
        return programme;
    }

    /// Rounding changes the cost by about 1 %, so there is no use in creeping on at 0.1 % in eight iterations.
    bool hasSettled()
    {
        constexpr std::size_t patience = 8;
        const double best = bestCosts_.empty() ? std::numeric_limits<double>::max() : bestCosts_.back();
        const bool feasible = last_->outcome.worst() < 1e-3;
        bestCosts_.push_back(feasible ? std::min(best, last_->outcome.objective) : best);
        return feasible && bestCosts_.size() > patience &&
               bestCosts_.back() > (1 - 1e-3) * bestCosts_[bestCosts_.size() - 1 - patience];
    }

    Point continuousOptimum(const Point& start)
    {
        last_ = problem_.evaluate(start, thresholdBlend);
        if (start.empty()) {
            return start;
        }
        const Programme programme = programmeInLogarithms();
        stage_ = ColumnStage::Repair;
        const Point feasible = feasiblePoint(programme, toLogarithms(start));
        const std::optional<Outcome> repaired = programme.value(feasible);
        if (!repaired || repaired->worst() >= 0) {
            // Blending is on the safe side, so whole sizes near here may yet do.
            return fromLogarithms(feasible);
        }
        stage_ = ColumnStage::Search;
        return fromLogarithms(options_.method == ColumnMethod::Sqp ? sequentialQuadratic(programme, feasible)
                                                                   : interiorPoint(programme, feasible));
    }

    void requireMet(const ColumnTrial& trial) const
    {
        if (trial.outcome.worst() > metWithin) {
            const Binding worst = bindingAt(problem_, trial).front();
            throw Error(msg("No sizes within the bounds were found that meet every constraint. The worst is at {1} % "
                            "of its limit: {0}",
                            worst.name, Text::fixed(std::ceil(100 * worst.ratio), 0)),
                        ErrorKind::NotFound);
        }
    }

    /// If a column fails with real bars, the floor of its set's smallest side is raised by a step.
    bool passesWithBars(ColumnOptimum& optimum, const Point& point, Point& floor) const
    {
        const design::Design checked = design::checkModel(optimum.model, {options_.progress.cancelled});
        bool passes = true;
        optimum.warnings = checked.warnings;
        optimum.allChecked = true;
        for (const ColumnSet& set : space_.sets()) {
            const auto memberOf = [&](std::size_t lift) { return &checked.members[space_.lifts()[lift].member]; };
            const auto worst = *std::ranges::max_element(set.lifts, {}, [&](std::size_t lift) {
                const design::MemberDesign* member = memberOf(lift);
                return std::pair(member->status == design::Status::Fails, !member->notChecked.empty());
            });
            const design::MemberDesign& member = *memberOf(worst);
            if (member.status != design::Status::Fails) {
                if (!member.notChecked.empty()) {
                    optimum.warnings.push_back(msg("{0}: not checked: {1}", set.name, member.notChecked));
                    optimum.allChecked = false;
                }
                continue;
            }
            std::vector<std::size_t> free = space_.variablesOf(set);
            std::erase_if(free,
                          [&](std::size_t index) { return point[index] > 0.999 * space_.variables()[index].upper; });
            if (free.empty()) {
                throw Error(msg("{0}: it fails with real bars, and can be no larger: {1}", set.name, member.governing),
                            ErrorKind::NotFound);
            }
            std::ranges::for_each(free, [&](std::size_t index) { floor[index] = point[index]; });
            const std::size_t smallest =
                *std::ranges::min_element(free, {}, [&](std::size_t index) { return point[index]; });
            floor[smallest] += space_.variables()[smallest].step;
            passes = false;
        }
        return passes;
    }

    [[nodiscard]] ColumnStatus statusOf(const ColumnTrial& trial) const
    {
        ColumnStatus status{stage_,
                            iteration_,
                            trial.quantities,
                            trial.outcome.worst(),
                            trial.maxSteelRatio,
                            bindingAt(problem_, trial)};
        // Two equal sides differ by rounding.
        status.worstConstraint = std::abs(status.worstConstraint) <= metWithin ? 0 : status.worstConstraint;
        for (const ColumnSet& set : space_.sets()) {
            ColumnSize size{set.name, set.profile, space_.profile(set, trial.point)};
            for (const std::size_t lift : set.lifts) {
                size.fck = std::max(size.fck, trial.steel[lift].fck);
            }
            status.sizes.push_back(std::move(size));
        }
        return status;
    }

    void tell(const ColumnTrial& trial) const
    {
        if (options_.observer) {
            options_.observer(statusOf(trial));
        }
        // The number of iterations is not known beforehand.
        options_.progress.report(stage_ >= ColumnStage::Rounding ? 0.85 : 0.8 * iteration_ / (iteration_ + 15.0));
    }

    ColumnSpace space_;
    ColumnProblem problem_;
    const ColumnOptions& options_;
    std::optional<ColumnTrial> last_;
    std::vector<double> bestCosts_;
    ColumnStage stage_ = ColumnStage::Start;
    int iteration_ = 0;
};

} // namespace

Names<ColumnMethod> namesOf(ColumnMethod)
{
    static constexpr Named<ColumnMethod> names[] = {{ColumnMethod::Sqp, "sqp"}, {ColumnMethod::Interior, "interior"}};
    return names;
}

Text titleOf(ColumnMethod value)
{
    return value == ColumnMethod::Sqp ? msg("Sequential quadratic programming") : msg("Feasible interior point");
}

Text titleOf(ColumnStage value)
{
    switch (value) {
    case ColumnStage::Start:
        return msg("Columns as given");
    case ColumnStage::Repair:
        return msg("Repairing the start");
    case ColumnStage::Search:
        return msg("Lowering the cost");
    case ColumnStage::Rounding:
        return msg("Rounding to 5 cm");
    case ColumnStage::Checking:
        break;
    }
    return msg("Checking with real bars");
}

ColumnOptimum optimiseColumns(const Model& model, const ColumnOptions& options)
{
    return ColumnSearch(model, options).run();
}

} // namespace tesoura::optimise
