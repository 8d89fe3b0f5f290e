// Works on the logarithms of the free dimensions. SLSQP runs along the long, flat valleys of this problem; COBYLA,
// which needs no gradients, then settles into the kinks where one mode gives way to another.
#include "core/optimise/section/stages.h"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <map>
#include <span>

namespace tesoura::optimise::section {
namespace {

constexpr double usualEvaluations = 500;
constexpr double difference = 0.005; // Wide enough to step over the strip solver's changes of mesh.

class Refiner {
public:
    Refiner(const Problem& problem, const Dimensions& start, double allowed, const Watcher& watcher)
        : problem_(problem),
          allowed_(allowed),
          watcher_(watcher),
          best_(appraise(problem, repaired(problem, start), allowed))
    {
        for (const auto& [variable, name] : namesOf(Variable{})) {
            if (uses(problem.family, variable) &&
                problem.bounds.sizes[variable].low < problem.bounds.sizes[variable].high) {
                free_.push_back(variable);
            }
        }
    }

    Appraisal run()
    {
        for (int round = 0; round < 4 && !free_.empty(); ++round) {
            const double before = best_.merit();
            descend(NLOPT_LD_SLSQP, 40);
            descend(NLOPT_LN_COBYLA, 50);
            if (before - best_.merit() < 1e-3) {
                break;
            }
        }
        return best_;
    }

private:
    void descend(nlopt_algorithm algorithm, int mostSteps)
    {
        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver(
            nlopt_create(algorithm, static_cast<unsigned>(free_.size())), nlopt_destroy);
        solver_ = solver.get();
        std::vector<double> point;
        for (const Variable variable : free_) {
            point.push_back(std::log(best_.dimensions[variable]));
        }
        const auto objective = [](unsigned, const double* x, double* gradient, void* self) {
            double value = 0;
            static_cast<Refiner*>(self)->answer(x, 0, {&value, 1}, gradient);
            return value;
        };
        const auto constraints = [](unsigned count, double* values, unsigned, const double* x, double* gradients,
                                    void* self) {
            static_cast<Refiner*>(self)->answer(x, 1, {values, count}, gradients);
        };
        nlopt_set_min_objective(solver_, objective, this);
        nlopt_add_inequality_mconstraint(solver_, static_cast<unsigned>(best_.constraints.size()), constraints, this,
                                         nullptr);
        nlopt_set_initial_step1(solver_, 0.03);
        nlopt_set_xtol_abs1(solver_, 3e-4);
        nlopt_set_maxeval(solver_, mostSteps);
        double least = 0;
        nlopt_optimize(solver_, point.data(), &least);
        if (thrown_) {
            std::rethrow_exception(thrown_);
        }
    }

    /// Gives measures from `first` on, and their gradients if they are asked for. No exception may pass through NLopt.
    void answer(const double* x, std::size_t first, std::span<double> values, double* gradients) noexcept
    {
        try {
            std::vector<double> point(x, x + free_.size());
            std::copy_n(measures(point).begin() + static_cast<std::ptrdiff_t>(first), values.size(), values.begin());
            for (std::size_t along = 0; gradients != nullptr && along < point.size(); ++along) {
                point[along] += difference;
                const std::vector<double>& beyond = measures(point);
                point[along] = x[along];
                for (std::size_t row = 0; row < values.size(); ++row) {
                    gradients[row * point.size() + along] = (beyond[first + row] - values[row]) / difference;
                }
            }
        } catch (...) {
            thrown_ = std::current_exception();
            nlopt_force_stop(solver_);
        }
    }

    /// The logarithms of the area and of each constraint's ratio.
    const std::vector<double>& measures(const std::vector<double>& point)
    {
        Dimensions dimensions = best_.dimensions;
        for (std::size_t index = 0; index < free_.size(); ++index) {
            dimensions[free_[index]] = std::exp(std::isfinite(point[index]) ? std::clamp(point[index], -12.0, 3.0) : 0);
        }
        if (const auto found = known_.find(dimensions); found != known_.end()) {
            return found->second;
        }
        const Appraisal appraisal = appraise(problem_, dimensions, allowed_);
        best_ = appraisal.merit() < best_.merit() ? appraisal : best_;
        watcher_(best_, std::min(1.0, static_cast<double>(known_.size()) / usualEvaluations));
        std::vector<double> logarithms{std::log(appraisal.area)};
        for (const Constraint& constraint : appraisal.constraints) {
            logarithms.push_back(std::log(std::max(constraint.ratio, 1e-3)));
        }
        return known_[dimensions] = logarithms;
    }

    const Problem& problem_;
    double allowed_;
    const Watcher& watcher_;
    Appraisal best_;
    std::vector<Variable> free_;
    std::map<Dimensions, std::vector<double>> known_;
    nlopt_opt solver_ = nullptr;
    std::exception_ptr thrown_;
};

} // namespace

Appraisal refine(const Problem& problem, const Dimensions& start, double allowed, const Watcher& watcher)
{
    return Refiner(problem, start, allowed, watcher).run();
}

} // namespace tesoura::optimise::section
