// The 20 × 50 m trussed shed, from a drag of its span to its sizing. The baseline is a first-order analysis of its dead
// load alone, and `ratio` is each time over that one.
#include "core/generate/generate.h"

#include "core/design/design.h"
#include "core/frame/analysis.h"
#include "core/optimise/compare.h"
#include "core/optimise/sizing.h"

#include <benchmark/benchmark.h>

#include <ctime>

namespace tesoura {
namespace {

const Model& defaultShed()
{
    static const Model shed = generate::generate({.kind = "shed"});
    return shed;
}

double cpuSeconds()
{
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

void analyseDeadLoad()
{
    const Combination dead{.id = "G", .factors = {{"PP", 1}, {"CP", 1}}};
    benchmark::DoNotOptimize(frame::analyse(defaultShed(), {.combinations = std::vector{dead}}));
}

void timeAgainstBaseline(benchmark::State& state, const std::function<void()>& work)
{
    constexpr int repeats = 5;
    analyseDeadLoad();
    const double start = cpuSeconds();
    for (int run = 0; run < repeats; ++run) {
        analyseDeadLoad();
    }
    const double begun = cpuSeconds();
    for ([[maybe_unused]] auto iteration : state) {
        work();
    }
    state.counters["ratio"] =
        (cpuSeconds() - begun) / static_cast<double>(state.iterations()) / ((begun - start) / repeats);
}

Model draggedShed()
{
    return generate::regenerate(defaultShed(), {"shed", {{"span", 20.5}}});
}

void shedDeadLoad(benchmark::State& state)
{
    timeAgainstBaseline(state, analyseDeadLoad);
}

void shedGenerateAgain(benchmark::State& state)
{
    timeAgainstBaseline(state, [] { benchmark::DoNotOptimize(draggedShed()); });
}

/// What follows one step of a drag. The combination is one of uplift, in which many rods go slack.
void shedOneCombination(benchmark::State& state)
{
    timeAgainstBaseline(state, [] {
        const Model shed = draggedShed();
        const Combination uplift = *std::ranges::find(shed.combinations, "U10", &Combination::id);
        benchmark::DoNotOptimize(
            frame::analyse(shed, {.method = Method::SecondOrder, .combinations = std::vector{uplift}}));
    });
}

void shedAllChecks(benchmark::State& state)
{
    timeAgainstBaseline(state, [] { benchmark::DoNotOptimize(design::checkModel(defaultShed())); });
}

void shedSizing(benchmark::State& state)
{
    timeAgainstBaseline(state, [] { benchmark::DoNotOptimize(optimise::sizeModel(defaultShed())); });
}

void compareNineKinds(benchmark::State& state)
{
    const Recipe recipe{.kind = "pratt"};
    const Model truss = generate::generate(recipe);
    timeAgainstBaseline(
        state, [&] { benchmark::DoNotOptimize(optimise::compare(truss, {optimise::makeSweep(recipe, "kind")})); });
}

BENCHMARK(shedDeadLoad)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
BENCHMARK(shedGenerateAgain)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
BENCHMARK(shedOneCombination)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
BENCHMARK(shedAllChecks)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
BENCHMARK(shedSizing)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
BENCHMARK(compareNineKinds)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();

} // namespace
} // namespace tesoura

BENCHMARK_MAIN();
