// From a continuous optimum to dimensions that can be ordered.
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/optimise/section/stages.h"

#include <algorithm>

namespace tesoura::optimise::section {
namespace {

/// Exactly what the printed number will be read as.
double asPrinted(double length)
{
    return parseNumber(formatExact(length / si::mm, 6)).value() * si::mm;
}

bool better(const Appraisal& first, const Appraisal& second)
{
    return first.feasible() != second.feasible() ? first.feasible() : first.merit() < second.merit();
}

/// The nearest one below the optimum's, and the next two.
std::vector<double> thicknessesNear(const Bounds& bounds, double optimum)
{
    const auto [low, high] = bounds.sizes[Thickness];
    std::vector<double> all = bounds.stockThicknesses;
    if (all.empty()) {
        constexpr double hundredth = 0.01 * si::mm;
        all = {low, high};
        for (int step = -1; step <= 2; ++step) {
            all.push_back((std::floor(optimum / hundredth) + step) * hundredth);
        }
    }
    std::ranges::transform(all, all.begin(), asPrinted);
    std::erase_if(all, [range = bounds.sizes[Thickness]](double t) {
        return t < range.low * (1 - 1e-9) || t > range.high * (1 + 1e-9);
    });
    if (all.empty()) {
        throw Error(msg("No stock thickness lies between the bounds of t, {0} and {1} mm", low / si::mm, high / si::mm),
                    ErrorKind::NotFound);
    }
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    const auto above = std::ranges::upper_bound(all, optimum * (1 + 1e-4));
    const std::ptrdiff_t more = bounds.stockThicknesses.empty() ? 1 : 2;
    return {above == all.begin() ? above : above - 1, above + std::min(more, all.end() - above)};
}

/// Every point of the grid within `reach` steps above, and one step below, in each dimension that is not fixed.
std::vector<Dimensions> gridAround(const Problem& problem, const Dimensions& centre, int reach)
{
    const double step = (problem.bounds.wholeMillimetres ? 1 : 0.1) * si::mm;
    std::vector<Dimensions> points{centre};
    for (const Variable variable : {Web, Flange, Lip, Stiffener}) {
        const Interval range = problem.bounds.sizes[variable];
        if (!uses(problem.family, variable) || range.low == range.high) {
            continue;
        }
        std::vector<Dimensions> wider;
        for (Dimensions point : points) {
            for (int offset = reach > 1 ? -1 : 0; offset <= reach; ++offset) {
                point[variable] = asPrinted(std::max(1.0, std::floor(centre[variable] / step) + offset) * step);
                wider.push_back(point);
            }
        }
        points = std::move(wider);
    }
    return points;
}

} // namespace

Appraisal roundOff(const Problem& problem, const Dimensions& optimum, double allowed, const Watcher& watcher)
{
    const std::vector<double> thicknesses = thicknessesNear(problem.bounds, optimum[Thickness]);
    std::vector<Appraisal> found(thicknesses.size());
    const Appraisal start = appraise(problem, optimum, allowed);
    parallelFor(thicknesses.size(), [&](std::size_t index) {
        Problem fixed = problem;
        fixed.bounds.sizes[Thickness] = {thicknesses[index], thicknesses[index]};
        const Dimensions centre =
            refine(fixed, optimum, allowed, [&](const Appraisal&, double) { watcher(start, 0); }).dimensions;
        Appraisal& best = found[index];
        for (int reach = 1;
             reach <= 3 && (reach == 1 || !best.feasible() || (reach == 2 && problem.bounds.wholeMillimetres));
             ++reach) {
            for (const Dimensions& point : gridAround(problem, centre, reach)) {
                const Appraisal candidate = appraise(problem, point, allowed);
                best = best.constraints.empty() || better(candidate, best) ? candidate : best;
            }
            if (best.worst() > 1.2) {
                break;
            }
        }
    });
    return std::ranges::min(found, better);
}

} // namespace tesoura::optimise::section
