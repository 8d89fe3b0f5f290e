// Herskovits's feasible directions interior point method, and the search for a feasible start with it.
#include "core/optimise/column_programme.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace tesoura::optimise {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd asVector(const std::vector<double>& values)
{
    return VectorXd::Map(values.data(), static_cast<Index>(values.size()));
}

class InteriorRun {
public:
    InteriorRun(const Programme& programme, const Point& start)
        : programme_(programme),
          size_(static_cast<Index>(start.size())),
          now_(evaluate(asVector(start)).value()),
          hessian_(MatrixXd::Identity(size_, size_))
    {
        differentiate();
        restart();
    }

    Point solve()
    {
        double atRestart = now_.outcome.objective;
        for (int iteration = 0, idle = 0; iteration < 200; ++iteration) {
            const double before = now_.outcome.objective;
            const bool moved = step();
            if (moved && programme_.iterated(now_.outcome)) {
                break;
            }
            const double scale = std::max(std::abs(before), 1.0);
            idle = before - now_.outcome.objective < 2e-6 * scale ? idle + 1 : 0;
            if (moved && idle < 3) {
                continue;
            }
            // Kinks spoil the estimate of the Hessian, so it starts afresh for as long as that pays.
            if (atRestart - now_.outcome.objective < 1e-4 * scale) {
                break;
            }
            atRestart = now_.outcome.objective;
            idle = 0;
            restart();
        }
        return {now_.x.begin(), now_.x.end()};
    }

private:
    struct Iterate {
        VectorXd x;
        Outcome outcome;
        VectorXd constraints; ///< The programme's, then the lower and the upper bounds.
    };

    [[nodiscard]] std::optional<Iterate> evaluate(const VectorXd& x) const
    {
        std::optional<Outcome> outcome = programme_.value({x.begin(), x.end()});
        if (!outcome) {
            return std::nullopt;
        }
        const auto count = static_cast<Index>(outcome->constraints.size());
        VectorXd constraints(count + 2 * size_);
        constraints.head(count) = asVector(outcome->constraints);
        constraints.segment(count, size_) = asVector(programme_.lower) - x;
        constraints.tail(size_) = x - asVector(programme_.upper);
        return Iterate{x, std::move(*outcome), std::move(constraints)};
    }

    void differentiate()
    {
        const std::vector<Outcome> slopes = programme_.slopes();
        const Index count = now_.constraints.size() - 2 * size_;
        gradient_.resize(size_);
        jacobian_.setZero(now_.constraints.size(), size_);
        for (Index variable = 0; variable < size_; ++variable) {
            const Outcome& slope = slopes[static_cast<std::size_t>(variable)];
            gradient_[variable] = slope.objective;
            jacobian_.col(variable).head(count) = asVector(slope.constraints);
            jacobian_(count + variable, variable) = -1;
            jacobian_(count + size_ + variable, variable) = 1;
        }
    }

    void restart()
    {
        hessian_.setIdentity();
        multipliers_ = (-1e-3 / now_.constraints.array()).min(1e-2);
    }

    /// Eqs. 5.33 to 5.44, with the multipliers eliminated. Their estimate is renewed several times at the same point,
    /// which costs little beside an analysis and keeps the step from running into one constraint after another.
    VectorXd direction()
    {
        VectorXd found = VectorXd::Zero(size_);
        const VectorXd slack = -now_.constraints;
        multipliers_ = multipliers_.cwiseMax(1e-3 * slack.cwiseMin(1));
        for (int round = 0; round < 25; ++round) {
            const MatrixXd weighted = multipliers_.cwiseQuotient(slack).asDiagonal() * jacobian_;
            const Eigen::LLT<MatrixXd> system(hessian_ + jacobian_.transpose().lazyProduct(weighted));
            if (system.info() != Eigen::Success) {
                break;
            }
            const VectorXd descent = system.solve(-gradient_);
            const VectorXd inward = system.solve(-weighted.colwise().sum().transpose());
            double deflection = 0.2 * descent.cwiseAbs2().maxCoeff();
            if (gradient_.dot(inward) > 0) {
                deflection = std::min(deflection, -0.3 * gradient_.dot(descent) / gradient_.dot(inward));
            }
            found = descent + deflection * inward;
            const VectorXd growth = ((jacobian_ * found).array() + deflection) / slack.array();
            multipliers_ = multipliers_.cwiseProduct(growth.cwiseMax(0.3));
            if (round >= 5 && (jacobian_ * found).cwiseQuotient(slack).maxCoeff() < 1.05) {
                break;
            }
        }
        return found;
    }

    /// One iteration. False if no step along the direction is both feasible and better.
    bool step()
    {
        const VectorXd along = direction();
        std::optional<Iterate> next = along.norm() > 1e-7 ? search(along) : std::nullopt;
        if (!next) {
            return false;
        }
        const VectorXd moved = next->x - now_.x;
        const VectorXd before = gradient_ + jacobian_.transpose() * multipliers_;
        now_ = std::move(*next);
        differentiate();
        learn(moved, gradient_ + jacobian_.transpose() * multipliers_ - before);
        return true;
    }

    /// Armijo's rule, from the longest step that the linearised constraints allow.
    [[nodiscard]] std::optional<Iterate> search(const VectorXd& direction) const
    {
        const VectorXd rates = jacobian_ * direction;
        double length = std::min(1.0, 0.5 / direction.cwiseAbs().maxCoeff());
        for (Index row = 0; row < rates.size(); ++row) {
            if (rates[row] > 0) {
                length = std::min(length, -0.95 * now_.constraints[row] / rates[row]);
            }
        }
        for (int trial = 0; trial < 10; ++trial, length *= 0.45) {
            std::optional<Iterate> next = evaluate(now_.x + length * direction);
            if (next && next->constraints.maxCoeff() < 0 &&
                next->outcome.objective <= now_.outcome.objective + 0.01 * length * gradient_.dot(direction)) {
                return next;
            }
        }
        return std::nullopt;
    }

    /// BFGS with Powell's damping, which keeps the matrix positive definite.
    void learn(const VectorXd& moved, VectorXd change)
    {
        const VectorXd expected = hessian_ * moved;
        const double curvature = moved.dot(expected);
        if (moved.dot(change) < 0.2 * curvature) {
            const double share = 0.8 * curvature / (curvature - moved.dot(change));
            change = share * change + (1 - share) * expected;
        }
        hessian_ += change * change.transpose() / moved.dot(change) - expected * expected.transpose() / curvature;
    }

    const Programme& programme_;
    Index size_;
    Iterate now_;
    MatrixXd hessian_;
    VectorXd gradient_;
    MatrixXd jacobian_;
    VectorXd multipliers_;
};

} // namespace

Point interiorPoint(const Programme& programme, Point start)
{
    return InteriorRun(programme, start).solve();
}

Point feasiblePoint(const Programme& programme, Point start)
{
    for (std::size_t variable = 0; variable < start.size(); ++variable) {
        const double room = std::min((programme.upper[variable] - programme.lower[variable]) / 4, 1e-2);
        start[variable] =
            std::clamp(start[variable], programme.lower[variable] + room, programme.upper[variable] - room);
    }
    std::optional<Outcome> last = programme.value(start);
    if (!last || last->worst() < 0) {
        return start;
    }
    // One more variable stands above every constraint, and is the objective.
    const double scale = std::max(last->worst(), 1.0);
    Programme lifted = programme;
    start.push_back(last->worst() / scale + 0.1);
    lifted.lower.push_back(-1);
    lifted.upper.push_back(start.back() + 1);
    lifted.value = [&](const Point& point) {
        last = programme.value({point.begin(), point.end() - 1});
        std::optional<Outcome> outcome = last;
        if (outcome) {
            outcome->objective = point.back();
            std::ranges::for_each(outcome->constraints, [&](double& value) { value -= scale * point.back(); });
        }
        return outcome;
    };
    lifted.slopes = [&] {
        std::vector<Outcome> slopes = programme.slopes();
        std::ranges::for_each(slopes, [](Outcome& slope) { slope.objective = 0; });
        slopes.push_back({1, std::vector(last->constraints.size(), -scale)});
        return slopes;
    };
    lifted.iterated = [&](const Outcome&) { return programme.iterated(*last) || last->worst() < 0; };
    Point found = interiorPoint(lifted, start);
    found.pop_back();
    return found;
}

} // namespace tesoura::optimise
