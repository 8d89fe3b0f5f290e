#include "core/frame/load_path.h"

#include "core/frame/methods/analyser.h"
#include "core/frame/methods/critical.h"
#include "core/frame/methods/recovery.h"

namespace tesoura::frame {
namespace {

constexpr double nearCritical = 0.99;

/// Closer together towards the end, where the path bends.
double shareAt(int point, int points)
{
    return 1 - square(1 - static_cast<double>(point) / points);
}

Combination scaledBy(Combination combination, double factor)
{
    for (LoadFactor& each : combination.factors) {
        each.factor *= factor;
    }
    return combination;
}

/// The freedom at which the last point departs most from first order or, if none does, that moves most. A rotation is
/// taken only where no node translates, as in a beam on two supports.
std::pair<std::size_t, Freedom> tellingFreedom(const Structure& structure, const PathOptions& options,
                                               const ByNode& first, const ByNode& last, double factor)
{
    std::pair<std::size_t, Freedom> best{0, Ux};
    double most = -1;
    for (std::size_t node = 0; node < first.size(); ++node) {
        for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
            const double change = std::abs(last[node][freedom] - factor * first[node][freedom]);
            const double weight =
                (change + 1e-4 * std::abs(last[node][freedom])) * (freedom < Rx ? 1 : 1e-3 * structure.size);
            if (weight > most * (1 + 1e-6) && hasFreedom(structure.space, freedom) &&
                structure.nodes[node].id == options.node.value_or(structure.nodes[node].id) &&
                freedom == options.freedom.value_or(static_cast<Freedom>(freedom))) {
                best = {node, static_cast<Freedom>(freedom)};
                most = weight;
            }
        }
    }
    if (most < 0) {
        throw Error(msg("The path's node or direction is not in the model"));
    }
    return best;
}

void trace(const System& system, const Model& model, const Combination& combination, const PathOptions& options,
           LoadPath& path)
{
    const Structure& structure = system.structure();
    const Loading loading = makeLoading(structure, combination);
    const Problem problem{system, loading, options.progress};
    const Solution first = solveFirstOrder(problem);
    checkEquilibrium(problem, first);
    path.criticalFactor = CriticalSearch(problem, first).find(1);

    const double top = path.criticalFactor ? nearCritical * *path.criticalFactor : 2;
    std::vector<double> factors{0};
    std::vector<ByNode> states{ByNode(structure.nodes.size())};
    const auto reaches = [&](double factor) {
        const Options one{.method = options.method,
                          .combinations = std::vector{scaledBy(combination, factor)},
                          .progress = {options.progress.cancelled}};
        CombinationResult result =
            std::move(analyseSystem(system, model, one, {.tolerance = 1e-6}).combinations.front());
        if (!result.refusal) {
            factors.push_back(factor);
            states.push_back(std::move(result.displacements));
        }
        return !result.refusal;
    };
    for (int point = 1; point <= options.points; ++point) {
        options.progress.report(static_cast<double>(point - 1) / options.points);
        if (double lost = top * shareAt(point, options.points); !reaches(lost)) {
            for (int halving = 0; halving < 3; ++halving) {
                const double between = (factors.back() + lost) / 2;
                lost = reaches(between) ? lost : between;
            }
            break;
        }
    }
    const auto [node, freedom] = tellingFreedom(structure, options, first.displacements, states.back(), factors.back());
    path.node = structure.nodes[node].id;
    path.freedom = freedom;
    path.firstOrder = first.displacements[node][freedom];
    for (std::size_t point = 0; point < factors.size(); ++point) {
        path.points.push_back({factors[point], states[point][node][freedom]});
    }
}

} // namespace

LoadPath loadPath(const Model& model, const Combination& combination, const PathOptions& options)
{
    const System system(model, 1);
    LoadPath path;
    if (system.mechanism()) {
        path.refusal = system.mechanism()->description;
    } else if (model.members.empty()) {
        path.refusal = msg("there are no members to load");
    } else {
        path.refusal = forEachCombination(1, {options.progress.cancelled}, [&](std::size_t) {
                           trace(system, model, combination, options, path);
                       }).front();
    }
    return path;
}

} // namespace tesoura::frame
