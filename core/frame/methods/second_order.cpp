#include "core/frame/methods/second_order.h"

#include "core/frame/methods/critical.h"

namespace tesoura::frame {
namespace {

void addMultiple(ByEquation& sum, const ByEquation& values, double factor)
{
    for (std::size_t k = 0; k < sum.size(); ++k) {
        sum[k] += factor * values[k];
    }
}

/// Anderson's acceleration of the step K0⁻¹ r, with sizes measured as work so that units do not matter.
class Accelerator {
public:
    ByEquation step(const ByEquation& forces, const ByEquation& plain)
    {
        if (!last_.step.empty()) {
            Change change{forces, plain, last_.step};
            addMultiple(change.forces, last_.forces, -1);
            addMultiple(change.plain, last_.plain, -1);
            addMultiple(change.step, change.plain, 1);
            for (const Change& known : changes_) {
                const double share = innerProduct(known.plain, change.forces) / known.work;
                addMultiple(change.forces, known.forces, -share);
                addMultiple(change.plain, known.plain, -share);
                addMultiple(change.step, known.step, -share);
            }
            if (change.work = innerProduct(change.plain, change.forces); change.work > 0) {
                changes_.push_back(std::move(change));
            }
        }
        last_ = {forces, plain, plain};
        for (const Change& known : changes_) {
            addMultiple(last_.step, known.step, -innerProduct(known.plain, forces) / known.work);
        }
        return last_.step;
    }

private:
    struct Change {
        ByEquation forces, plain, step;
        double work = 0;
    };
    std::vector<Change> changes_;
    Change last_;
};

/// Forms again the elements whose axial force has changed by more than the tolerance.
void followAxialForces(const Problem& problem, const Iteration& iteration, Solution& now)
{
    problem.progress.check();
    for (std::size_t bar = 0; bar < now.axial.size(); ++bar) {
        if (std::abs(now.axial[bar] - now.bending[bar]) > iteration.tolerance * now.force) {
            now.bending[bar] = now.axial[bar];
            now.elements[bar] = formElement(problem.structure().bars()[bar], problem.loading.on(bar),
                                            {now.axial[bar], 1}, iteration.theory);
        }
    }
}

/// Iterates with the first-order factor alone. Absent if that converges slowly. Braces keep their state.
std::optional<Solution> iterateOnFirstFactor(const Problem& problem, const Solution& first, const Iteration& iteration)
{
    const Structure& structure = problem.structure();
    const Freedoms& freedoms = structure.freedoms();
    double work = 0;
    const ByNode loads = leftOver(structure, problem.loading, first.elements, problem.loading.imposed);
    for (std::size_t node = 0; node < loads.size(); ++node) {
        work += inner(loads[node], first.displacements[node]) - inner(loads[node], problem.loading.imposed[node]);
    }
    Solution now{first.displacements, first.axial, {}, first.slack, {}, first.factor, first.force};
    Accelerator accelerator;
    double allowed = std::abs(work);
    for (int count = 0; count < 30; ++count, allowed /= 8) {
        if (count == 0) {
            formElements(problem, now.bending = now.axial, 1, iteration.theory, now.slack, now.elements);
        } else {
            followAxialForces(problem, iteration, now);
        }
        const ByEquation forces =
            freedoms.gather(leftOver(structure, problem.loading, now.elements, now.displacements));
        ByEquation plain = forces;
        first.factor->solve(plain);
        const double left = innerProduct(forces, plain);
        if (left <= square(iteration.tolerance) * work) {
            return now;
        }
        if (!(left < allowed)) {
            break;
        }
        freedoms.move(accelerator.step(forces, plain), now.displacements);
        now.axial = withoutSlack(pullsOf(problem, now.displacements), now.slack);
    }
    return std::nullopt;
}

/// As SharedCheck, for the two states of one combination.
bool stableInBoth(const Problem& problem, const Solution& first, const Solution& second)
{
    Solution worse{
        .displacements = first.displacements, .axial = first.axial, .slack = first.slack, .force = first.force};
    for (std::size_t bar = 0; bar < worse.axial.size(); ++bar) {
        worse.axial[bar] = std::min(worse.axial[bar], second.axial[bar]);
    }
    return CriticalSearch(problem, worse).countBelow(1) == 0;
}

/// Aitken's relaxation of the fixed-point iteration on the axial forces, which near the critical load overshoots.
class Relaxation {
public:
    void advance(std::vector<double>& trial, const std::vector<double>& change)
    {
        if (!last_.empty()) {
            std::vector<double> difference = change;
            addMultiple(difference, last_, -1);
            const double next = -factor_ * innerProduct(last_, difference) / innerProduct(difference, difference);
            factor_ = next > 0 ? std::clamp(next, 1e-3, 10.0) : 1; // A negative one would seek an unstable branch.
        }
        last_ = change;
        addMultiple(trial, change, factor_);
    }

    /// Takes back half of the last advance.
    void retreat(std::vector<double>& trial)
    {
        factor_ /= 2;
        addMultiple(trial, last_, -factor_);
    }

    [[nodiscard]] bool canRetreat() const { return !last_.empty() && factor_ > 1e-5; }

private:
    std::vector<double> last_;
    double factor_ = 1;
};

Solution iterateOnAxialForces(const Problem& problem, const Solution& first, const Solution& start,
                              const Iteration& iteration)
{
    Solution now{.bending = start.axial, .slack = start.slack, .factor = first.factor, .force = first.force};
    Factor factor = problem.system.newFactor();
    SlackSearch search;
    Relaxation relaxation;
    double lastError = std::numeric_limits<double>::infinity();
    for (int count = 0; count < 150; ++count) {
        formElements(problem, now.bending, 1, iteration.theory, now.slack, now.elements);
        const Standing standing = factoriseAndJudge(problem.system, now.elements, now.slack, factor);
        if (standing == Standing::Unstable && count == 0) {
            throw pastCritical(problem, first);
        }
        if (standing == Standing::Unstable) {
            if (!relaxation.canRetreat()) {
                break;
            }
            relaxation.retreat(now.bending);
            continue;
        }
        now.displacements = respond(problem, now.elements, factor);
        const std::vector<double> pulls = pullsOf(problem, now.displacements);
        std::vector<double> change = now.axial = withoutSlack(pulls, now.slack);
        const bool switched = search.update(problem.structure().braces, pulls, negligibleForce(now),
                                            standing == Standing::Leaning, now.slack);
        addMultiple(change, now.bending, -1);
        const double error = largestMagnitude(change);
        const bool onlyRounding = error < 1e-6 * now.force && error > 0.9 * lastError;
        if (!switched && (iteration.twoCycles || error <= iteration.tolerance * now.force || onlyRounding)) {
            now.bending = withoutSlack(std::move(now.bending), now.slack);
            return now;
        }
        lastError = error;
        if (switched) {
            relaxation = {}; // These forces came with braces in the wrong state, so the old ones are kept.
        } else {
            relaxation.advance(now.bending, change);
        }
    }
    throw equilibriumLost(problem, first);
}

} // namespace

void SharedCheck::add(const Loading& loading, const Solution& first, const Solution& second)
{
    const std::scoped_lock lock(mutex_);
    least_.resize(first.axial.size(), std::numeric_limits<double>::infinity());
    for (std::size_t bar = 0; bar < least_.size(); ++bar) {
        const double own = std::min(first.axial[bar], second.axial[bar]) + loading.actions[bar].axialRange[0];
        least_[bar] = std::min(least_[bar], own);
    }
}

bool SharedCheck::holds(const System& system, const Progress& progress) const
{
    if (least_.empty()) {
        return true;
    }
    const Loading none = makeLoading(system.structure(), {});
    Elements elements;
    formElements({system, none, progress}, least_, 1, {}, std::vector<bool>(least_.size()), elements);
    Factor factor = system.newFactor();
    return system.factorise(elements, factor) == 0;
}

Solution solveSecondOrder(const Problem& problem, const Solution& first, const Iteration& iteration)
{
    // Above this many operations for each bar, a factorisation costs several passes over the elements.
    constexpr double costly = 1e4;
    const System& system = problem.system;
    const bool bulky =
        system.structure().freedoms().pattern.operations > costly * static_cast<double>(first.axial.size());
    std::optional<Solution> second;
    if (!iteration.twoCycles && (bulky || system.borrowsFactor())) {
        second = iterateOnFirstFactor(problem, first, iteration);
    }
    const std::vector<Brace>& braces = system.structure().braces;
    if (second && SlackSearch().update(braces, pullsOf(problem, second->displacements), negligibleForce(first), false,
                                       second->slack)) {
        requireBelowCritical(problem, first);
        second = iterateOnAxialForces(problem, first, *second, iteration);
    } else if (second && iteration.sharedCheck != nullptr && braces.empty()) {
        iteration.sharedCheck->add(problem.loading, first, *second);
    } else if (!second || !stableInBoth(problem, first, *second)) {
        if (iteration.theory.chordOnly) {
            requireBelowCritical(problem, first);
        }
        second = iterateOnAxialForces(problem, first, first, iteration);
    }
    if (iteration.theory.chordOnly) {
        second->bending.clear();
    }
    return std::move(*second);
}

} // namespace tesoura::frame
