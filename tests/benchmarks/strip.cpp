// Finite strips on one core, for a lipped channel at 100 half-wavelengths, beside a dense solve of the same matrices.
#include "core/section/designation.h"
#include "core/strip/ends.h"
#include "core/strip/part.h"
#include "tests/core/strip/dense.h"

#include <benchmark/benchmark.h>

#include <ctime>

namespace {

using namespace tesoura;

const Profile& channel()
{
    static const Profile profile = parseDesignation("Ue 200x75x20x2");
    return profile;
}

strip::Signature curveOf(const Profile& profile, int strips, bool curveOnly)
{
    return strip::signature(profile, {}, strip::compression, {.strips = strips, .curveOnly = curveOnly});
}

/// The dense solve is timed without its assembly, and computes no modes; ours is timed from the profile.
void againstDense(benchmark::State& state)
{
    constexpr int repeats = 100;
    const auto parts = strip::Part::checked(channel(), {}, strip::compression, {{.strips = 40}});
    const test::DensePencil dense(parts[0]->real().pencil);
    for (auto _ : state) {
        const std::clock_t start = std::clock();
        strip::Curve curve;
        for (int repeat = 0; repeat < repeats; ++repeat) {
            curve = curveOf(channel(), 40, true).curve;
        }
        const std::clock_t middle = std::clock();
        double worst = 0;
        for (const strip::CurvePoint& point : curve) {
            worst = std::max(worst, std::abs(point.stress / dense.lowestStress(point.length) - 1));
        }
        const double denseMs = 1e3 * static_cast<double>(std::clock() - middle) / CLOCKS_PER_SEC;
        const double oursMs = 1e3 * static_cast<double>(middle - start) / CLOCKS_PER_SEC / repeats;
        state.counters = {
            {"dense_ms", denseMs}, {"ours_ms", oursMs}, {"ratio", denseMs / oursMs}, {"worst_difference", worst}};
    }
}
BENCHMARK(againstDense)->Iterations(1)->Unit(benchmark::kMillisecond);

void curve(benchmark::State& state, const char* name)
{
    const Profile profile = parseDesignation(name);
    for (auto _ : state) {
        state.counters["factorisations"] = curveOf(profile, static_cast<int>(state.range(0)), true).factorisations;
    }
    state.SetComplexityN(state.range(0));
}
BENCHMARK_CAPTURE(curve, open, "Ue 200x75x20x2")
    ->RangeMultiplier(2)
    ->Range(40, 320)
    ->Unit(benchmark::kMillisecond)
    ->Complexity(benchmark::oN);
BENCHMARK_CAPTURE(curve, branched, "PS 400x200x8x5")->Arg(40)->Arg(320)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(curve, closed, "TR 200x100x3")->Arg(40)->Arg(320)->Unit(benchmark::kMillisecond);

void withPureModesAndMinima(benchmark::State& state)
{
    for (auto _ : state) {
        benchmark::DoNotOptimize(curveOf(channel(), 40, false));
    }
}
BENCHMARK(withPureModesAndMinima)->Unit(benchmark::kMillisecond);

void criticalStresses(benchmark::State& state, strip::Effort effort)
{
    for (auto _ : state) {
        benchmark::DoNotOptimize(strip::criticalStresses(channel(), {}, strip::compression, effort));
    }
}
BENCHMARK_CAPTURE(criticalStresses, design, strip::Effort::Design)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(criticalStresses, search, strip::Effort::Search)->Unit(benchmark::kMillisecond);

void participationAt100Lengths(benchmark::State& state)
{
    for (auto _ : state) {
        benchmark::DoNotOptimize(
            strip::participations(channel(), {}, strip::compression, strip::logSpaced(0.01, 10, 100)));
    }
}
BENCHMARK(participationAt100Lengths)->Unit(benchmark::kMillisecond);

void clampedAt3Metres(benchmark::State& state)
{
    for (auto _ : state) {
        benchmark::DoNotOptimize(strip::memberBuckling(channel(), {}, strip::compression, strip::Ends::Clamped, 3));
    }
}
BENCHMARK(clampedAt3Metres)->Unit(benchmark::kMillisecond);

} // namespace

BENCHMARK_MAIN();
