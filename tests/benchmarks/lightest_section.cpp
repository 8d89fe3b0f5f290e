// The section search beside the strip analyses that it is made of, and one collapse run.
#include "core/optimise/section/search.h"
#include "core/section/designation.h"
#include "core/solid/collapse/collapse.h"
#include "core/strip/critical.h"

#include <benchmark/benchmark.h>

namespace {

using namespace tesoura;

void baselineCriticalStresses(benchmark::State& state)
{
    const Profile profile = parseDesignation("Ue 78x58x24x1.2");
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(strip::criticalStresses(profile, {}, strip::compression));
    }
}
BENCHMARK(baselineCriticalStresses)->Unit(benchmark::kMillisecond);

void lippedChannelSearch(benchmark::State& state)
{
    optimise::section::Problem problem{
        .duties = {
            {{.material = {.e = 205e9, .g = 78.8e9, .fy = 340e6}, .lengths = {2, 2, 2, 1}, .gammaCompression = 1.1},
             {{.n = -50e3}}}}};
    for ([[maybe_unused]] const auto iteration : state) {
        ++problem.seed; // So that no run finds its sections in the cache.
        benchmark::DoNotOptimize(search(problem));
    }
}
BENCHMARK(lippedChannelSearch)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->Iterations(3);

void collapseRun(benchmark::State& state)
{
    const collapse::Column column{
        .profile = parseDesignation("Ue 125x50x25x2.38"), .length = 1.575, .fy = 375e6, .fu = 513e6, .e = 205e9};
    for ([[maybe_unused]] const auto iteration : state) {
        state.counters["kN"] = predict(column).force / si::kN;
    }
}
BENCHMARK(collapseRun)->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);

} // namespace

BENCHMARK_MAIN();
