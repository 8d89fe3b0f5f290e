// What keeping resistances saves: 1,000 members × 30 combinations × 10 stations, against a fresh check for each force.
#include "core/section/designation.h"
#include "core/steel/member_check.h"

#include <benchmark/benchmark.h>

namespace {

using namespace tesoura;

steel::Bar benchmarkBar(const char* section)
{
    const Profile profile = parseDesignation(section);
    return {.profile = profile,
            .material = {.fy = 345e6, .fu = 450e6},
            .lengths = {4, 4, 4, 4, 4},
            .code = steel::codeFor(profile, {})};
}

/// Every combination has its own Cb, and bends the bar in both senses.
steel::Demand benchmarkDemand(int combination, int station)
{
    return {.n = 1e3 * (combination - 15), .vy = 500, .mx = 100 * (station - 4.5), .cb = 1 + combination / 30.0};
}

void keptResistances(benchmark::State& state, const char* section)
{
    const steel::Bar bar = benchmarkBar(section);
    benchmark::DoNotOptimize(steel::memberCheck(bar)->check(benchmarkDemand(0, 0)));
    for (auto _ : state) {
        for (int member = 0; member < 1000; ++member) {
            const auto check = steel::memberCheck(bar);
            for (int index = 0; index < 300; ++index) {
                benchmark::DoNotOptimize(check->check(benchmarkDemand(index / 10, index % 10)));
            }
        }
    }
    state.SetItemsProcessed(state.iterations() * 300000);
}

/// The baseline, and also what it costs to try one catalogue profile.
void freshResistances(benchmark::State& state, const char* section)
{
    const steel::Bar bar = benchmarkBar(section);
    for (auto _ : state) {
        benchmark::DoNotOptimize(steel::memberCheck(bar)->check(benchmarkDemand(0, 0)));
    }
    state.SetItemsProcessed(state.iterations());
}

BENCHMARK_CAPTURE(keptResistances, rolled, "W 310x38.7")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(keptResistances, coldFormed, "Ue 200x75x20x2")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(freshResistances, rolled, "W 310x38.7")->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(freshResistances, coldFormed, "Ue 200x75x20x2")->Unit(benchmark::kMicrosecond);

} // namespace

BENCHMARK_MAIN();
