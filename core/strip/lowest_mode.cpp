// Shifted inverse iteration inside a bracket that definiteness tests close.
#include "core/strip/lowest_mode.h"

#include "core/base/geometry.h"
#include "core/base/units.h"

#include <algorithm>
#include <limits>

namespace tesoura::strip {
namespace {

constexpr double infinite = std::numeric_limits<double>::infinity();
constexpr double tolerance = 1e-5;      // The width of the proved bracket; the answer is far closer than that.
constexpr double worstRounding = 2e-3;  // Of the stress.
constexpr double highestStress = 1e3;   // Times E: above it, nothing is said to buckle.
constexpr double lowestStress = 1e-14;  // Times E.
constexpr int mostFactorisations = 200; // Bisection alone needs under 70.

} // namespace

LowestMode::LowestMode(const Pencil& pencil) : pencil_(pencil), system_(pencil), mode_(pencil.size()), load_(mode_)
{
    stir();
}

/// Mixes in some of every mode, since a symmetric one would never turn into an antisymmetric one by itself.
void LowestMode::stir()
{
    const double size = std::sqrt(dot(mode_, mode_) / static_cast<double>(mode_.size()));
    for (double& value : mode_) {
        seed_ = seed_ * 1664525U + 1013904223U;
        const double noise = (seed_ >> 8U) * 0x1p-23 - 1;
        value = size > 0 ? value / size * (1 + noise) + 1e-3 * noise : noise;
    }
}

LowestMode::Estimate LowestMode::iterate(double shift)
{
    constexpr int mostSteps = 4;
    pencil_.multiply(system_.geometric(), mode_, load_);
    Estimate estimate{.work = dot(mode_, load_)};
    for (int step = 0; step < mostSteps; ++step) {
        const double before = estimate.work;
        mode_ = load_;
        system_.solve(mode_);
        const double energy = dot(mode_, load_); // xᵀ (K − shift·Kg) x
        if (!(energy > 0)) {
            return {infinite};
        }
        const double scale = 1 / std::sqrt(energy);
        std::ranges::for_each(mode_, [scale](double& value) { value *= scale; });
        pencil_.multiply(system_.geometric(), mode_, load_);
        estimate.work = dot(mode_, load_);
        estimate.stress = estimate.work > 0 ? shift + 1 / estimate.work : infinite;
        estimate.change = std::abs(shift + before / energy - estimate.stress);
        if (estimate.change < tolerance / 4 * estimate.stress) {
            break;
        }
    }
    return estimate;
}

std::optional<LowestMode::Estimate> LowestMode::search(double shift, double retreat)
{
    double below = 0;
    double above = infinite;
    for (int attempt = 0; attempt < mostFactorisations && shift > lowestStress * modulus(); ++attempt) {
        ++factorisations_;
        if (!system_.factorise(shift)) {
            above = shift;
            retreat = std::min(0.9, 4 * retreat);
            shift = below > 0 ? std::sqrt(below * above) : above * (1 - retreat);
            stir();
            continue;
        }
        below = shift;
        if (below > highestStress * modulus()) {
            return std::nullopt;
        }
        const Estimate estimate = iterate(shift);
        double proof = 0;
        if (estimate.stress < infinite) {
            const double rounding = 0x1p-54 * system_.grossEnergy(mode_) / (estimate.work * estimate.stress);
            const double width = std::max(tolerance, 4 * rounding) * estimate.stress;
            // Where rounding is worse than was reckoned, the tests close in on a stress a little off the quotient's.
            const bool closed = above - below < tolerance * below && estimate.change < width;
            if (estimate.stress - below <= width || closed) {
                lost_ = std::max(rounding, closed ? estimate.stress / below - 1 : 0) > worstRounding;
                return lost_ ? std::nullopt : std::optional(estimate);
            }
            proof = estimate.stress - std::max(width / 2, 2 * estimate.change);
            above = std::min(above, estimate.stress);
        }
        if (proof > below && proof < above) {
            shift = proof;
        } else {
            shift = above < infinite ? std::sqrt(below * above) : 8 * below;
        }
    }
    lost_ = true;
    return std::nullopt;
}

std::optional<Sample> LowestMode::at(double length, std::optional<double> expected)
{
    const double k = pi / length;
    const double step = last_ ? std::log(length / last_->length) : 0;
    const bool near = last_ && std::abs(step) < 1;
    double guess = 1e-3 * modulus();
    double margin = 0.2;
    if (near) {
        guess = last_->stress * std::exp(step * (last_->slope + curvature_ * step / 2));
        margin = 0.4 * square(step) + tolerance / 2;
    } else if (last_) {
        guess = last_->stress;
        stir();
    }
    if (expected) {
        guess = *expected;
        margin = std::min(margin, 0.05);
    }
    lost_ = false;
    system_.setWaveNumber(k);
    const std::optional<Estimate> found = search(guess * (1 - margin), std::max(margin, 0.002));
    if (!found) {
        last_.reset();
        std::ranges::fill(mode_, 0.0);
        stir();
        return std::nullopt;
    }
    const double slope = -2 * square(k) * system_.rate(found->stress, mode_) / (found->work * found->stress);
    curvature_ = near && step != 0 ? std::clamp((slope - last_->slope) / step, -1.0, 4.0) : 0;
    last_ = {length, found->stress, slope};
    return last_;
}

std::optional<Sample> LowestMode::checkedAt(double length, std::optional<double> expected)
{
    const std::optional<Sample> sample = at(length, expected);
    if (lost_) {
        throw lostToRoundingAt(length);
    }
    return sample;
}

Error lostToRoundingAt(double length)
{
    return Error(
        msg("a length of {0} mm is too long for this section and its strips: the critical stress is lost to rounding",
            length / si::mm));
}

} // namespace tesoura::strip
