// The curve is the least of smooth curves, so its kinks all point up, and a minimum is a zero of its slope.
#include "core/strip/minima.h"

#include <algorithm>
#include <cmath>

namespace tesoura::strip {
namespace {

constexpr double level = 2e-3;          // A slope that counts as none.
constexpr double highestMinimum = 0.25; // Times E.

/// The slope, in logarithms, of the cubic through two samples: a·t² + b·t + c for t from 0 to 1.
struct SlopeBetween {
    double a, b, c;

    SlopeBetween(const Sample& from, const Sample& to)
    {
        const double secant = std::log(to.stress / from.stress) / std::log(to.length / from.length);
        a = 3 * (from.slope + to.slope) - 6 * secant;
        b = to.slope - from.slope - a;
        c = from.slope;
    }

    [[nodiscard]] double at(double t) const { return (a * t + b) * t + c; }
    /// Where it rises through zero, given that it does.
    [[nodiscard]] double zero() const { return -2 * c / (b + std::sqrt(std::max(0.0, b * b - 4 * a * c))); }
};

double lengthBetween(const Sample& from, const Sample& to, double t)
{
    return from.length * std::pow(to.length / from.length, t);
}

/// Whether a minimum and a maximum could both hide between two samples.
bool mayTurn(const Sample& from, const Sample& to)
{
    if ((from.slope < 0) != (to.slope < 0)) {
        return false;
    }
    const SlopeBetween slope(from, to);
    const double t = -slope.b / (2 * slope.a);
    const double sign = from.slope < 0 ? -1 : 1;
    const double nearestEnd = std::min(sign * from.slope, sign * to.slope);
    return t > 0 && t < 1 && sign * slope.at(t) < std::min(0.15, nearestEnd - level);
}

/// Adds the samples after the last one, up to `to`.
void advance(LowestMode& curve, std::vector<Sample>& samples, const Sample& to, int halvings)
{
    if (halvings > 0 && !samples.empty() && mayTurn(samples.back(), to)) {
        if (const std::optional<Sample> middle = curve.at(lengthBetween(samples.back(), to, 0.5))) {
            advance(curve, samples, *middle, halvings - 1);
            advance(curve, samples, to, halvings - 1);
            return;
        }
    }
    samples.push_back(to);
}

Sample lowestBetween(LowestMode& curve, Sample falling, Sample rising)
{
    constexpr int mostSteps = 12;
    for (int step = 0; step < mostSteps && std::min(-falling.slope, rising.slope) > level; ++step) {
        const double t = std::clamp(SlopeBetween(falling, rising).zero(), 0.02, 0.98);
        const std::optional<Sample> inner =
            curve.at(lengthBetween(falling, rising, t), std::min(falling.stress, rising.stress));
        if (!inner) {
            break;
        }
        (inner->slope < 0 ? falling : rising) = *inner;
    }
    return falling.stress < rising.stress ? falling : rising;
}

/// Whether the curve climbs in earnest from this sample before it falls again.
bool climbs(const std::vector<Sample>& samples, std::size_t from)
{
    for (; from < samples.size() && samples[from].slope >= 0; ++from) {
        if (samples[from].slope > level / 4) {
            return true;
        }
    }
    return false;
}

/// Goes to shorter lengths until the curve falls steeply, as it does before its first minimum.
double startOfDescent(LowestMode& curve, double length)
{
    for (int halving = 0; halving < 6; ++halving, length /= 2) {
        const std::optional<Sample> sample = curve.at(length);
        if (!sample || sample->slope < -1 || sample->stress > highestMinimum * curve.modulus()) {
            break;
        }
    }
    return length;
}

} // namespace

Scan scanForMinima(LowestMode& curve, LengthRange range, double ratio)
{
    Scan scan;
    range.shortest = startOfDescent(curve, range.shortest);
    const double span = std::log(range.longest / range.shortest);
    const int steps = static_cast<int>(std::ceil(span / std::log(ratio)));
    for (int step = 0; step <= steps; ++step) {
        const double length = range.shortest * std::exp(span * step / steps);
        if (const std::optional<Sample> sample = curve.at(length)) {
            advance(curve, scan.samples, *sample, 3);
        } else if (curve.lostToRounding()) {
            if (length < range.longest / 4) {
                throw lostToRoundingAt(length); // Minima could be missed.
            }
            break;
        }
    }
    for (std::size_t index = 1; index < scan.samples.size(); ++index) {
        if (scan.samples[index - 1].slope < 0 && climbs(scan.samples, index)) {
            const Sample minimum = lowestBetween(curve, scan.samples[index - 1], scan.samples[index]);
            if (minimum.stress < highestMinimum * curve.modulus()) {
                scan.minima.push_back(minimum);
            }
        }
    }
    return scan;
}

} // namespace tesoura::strip
