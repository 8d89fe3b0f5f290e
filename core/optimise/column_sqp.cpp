// Sequential quadratic programming through NLopt's C interface.
#include "core/optimise/column_programme.h"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <memory>

namespace tesoura::optimise {
namespace {

constexpr double sqpTolerance = 1e-4;

/// NLopt asks for the objective and the constraints apart, and no exception may pass through it.
class SqpRun {
public:
    SqpRun(const Programme& programme, Point start)
        : programme_(programme),
          best_(std::move(start)),
          outcome_(programme.value(best_).value()),
          bestObjective_(outcome_.objective),
          solver_(nlopt_create(NLOPT_LD_SLSQP, static_cast<unsigned>(best_.size())), nlopt_destroy)
    {
        if (!solver_) {
            throw std::bad_alloc();
        }
        const std::vector<double> tolerances(outcome_.constraints.size(), sqpTolerance);
        nlopt_set_lower_bounds(solver_.get(), programme.lower.data());
        nlopt_set_upper_bounds(solver_.get(), programme.upper.data());
        nlopt_set_min_objective(solver_.get(), objective, this);
        nlopt_add_inequality_mconstraint(solver_.get(), static_cast<unsigned>(tolerances.size()), constraints, this,
                                         tolerances.data());
        nlopt_set_ftol_rel(solver_.get(), 1e-6);
        nlopt_set_xtol_rel(solver_.get(), 1e-4);
        nlopt_set_maxeval(solver_.get(), 150);
    }

    /// Kinks spoil the estimate of the Hessian, so it starts afresh for as long as that pays.
    Point solve()
    {
        for (int round = 0; round < 5 && !stopped_; ++round) {
            const double before = bestObjective_;
            Point point = best_;
            double reached = 0;
            nlopt_optimize(solver_.get(), point.data(), &reached);
            if (failure_) {
                std::rethrow_exception(failure_);
            }
            if (before - bestObjective_ <= 1e-4 * std::abs(before)) {
                break;
            }
        }
        return best_;
    }

private:
    void visit(const double* x, bool withSlopes)
    {
        if (const Point point(x, x + best_.size()); point != at_) {
            at_ = point;
            slopes_.clear();
            const std::optional<Outcome> outcome = programme_.value(point);
            solved_ = outcome.has_value();
            if (solved_) {
                outcome_ = *outcome;
            } else {
                // A point with no value is made so bad that the line search turns back.
                outcome_.objective = bestObjective_ + 10 * (1 + std::abs(bestObjective_));
                std::ranges::fill(outcome_.constraints, 10.0);
            }
            if (outcome_.worst() <= sqpTolerance && outcome_.objective < bestObjective_) {
                best_ = point;
                bestObjective_ = outcome_.objective;
            }
        }
        if (withSlopes && slopes_.empty() && solved_) {
            slopes_ = programme_.slopes();
            stopped_ = programme_.iterated(outcome_);
        }
    }

    void guardedVisit(const double* x, bool withSlopes) noexcept
    {
        try {
            if (!stopped_) {
                visit(x, withSlopes);
            }
        } catch (...) {
            failure_ = std::current_exception();
            stopped_ = true;
        }
        if (stopped_) {
            nlopt_force_stop(solver_.get());
        }
    }

    static double objective(unsigned count, const double* x, double* gradient, void* self)
    {
        SqpRun& run = *static_cast<SqpRun*>(self);
        run.guardedVisit(x, gradient != nullptr);
        for (std::size_t variable = 0; gradient && variable < count; ++variable) {
            gradient[variable] = run.slopes_.empty() ? 0 : run.slopes_[variable].objective;
        }
        return run.outcome_.objective;
    }

    static void constraints(unsigned rows, double* values, unsigned count, const double* x, double* gradient,
                            void* self)
    {
        SqpRun& run = *static_cast<SqpRun*>(self);
        run.guardedVisit(x, gradient != nullptr);
        std::ranges::copy(run.outcome_.constraints, values);
        for (std::size_t row = 0; gradient && row < rows; ++row) {
            for (std::size_t variable = 0; variable < count; ++variable) {
                gradient[row * count + variable] = run.slopes_.empty() ? 0 : run.slopes_[variable].constraints[row];
            }
        }
    }

    const Programme& programme_;
    Point best_;
    Outcome outcome_;
    double bestObjective_;
    std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver_;
    Point at_;
    std::vector<Outcome> slopes_;
    bool solved_ = false;
    bool stopped_ = false;
    std::exception_ptr failure_;
};

} // namespace

double Outcome::worst() const
{
    return constraints.empty() ? -1 : std::ranges::max(constraints);
}

Point sequentialQuadratic(const Programme& programme, Point start)
{
    return SqpRun(programme, std::move(start)).solve();
}

} // namespace tesoura::optimise
