// Checking and sizing. The baseline of each is the analysis that it stands on. Run it from the project's root.
#include "core/design/members.h"
#include "core/design/solve.h"
#include "core/frame/analysis.h"
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/optimise/sizing.h"
#include "core/section/designation.h"

#include <benchmark/benchmark.h>

namespace tesoura {
namespace {

/// A plane frame of 12 bays and 40 storeys: 1,000 beam-columns of ten profiles, in 30 combinations.
Model thousandMembers()
{
    constexpr int lines = 13;
    constexpr int storeys = 40;
    constexpr std::array names{"CS 650x395", "CS 600x250", "CS 500x172", "W 310x107",  "W 250x73",
                               "W 610x101",  "W 530x82",   "W 460x60",   "W 410x46.1", "W 360x39"};
    Model model = newModel();
    model.analysis = {.method = Method::SecondOrder};
    model.loadCases.insert(model.loadCases.end(), {{.id = "Q"}, {.id = "W"}});
    const auto add = [&](int i, int j, std::size_t name) {
        model.members.push_back({.id = nextMemberId(model),
                                 .i = NodeId{i},
                                 .j = NodeId{j},
                                 .section = sectionFor(model, parseDesignation(names.at(name))),
                                 .material = model.materials[0].id});
    };
    for (int node = 1; node <= lines * (storeys + 1); ++node) {
        const int line = (node - 1) % lines;
        const int level = (node - 1) / lines;
        model.nodes.push_back({NodeId{node}, {6.0 * line, 3.0 * level}, Bracing::Full});
        if (level == 0) {
            model.supports.push_back({NodeId{node}, {true, true, false, false, false, true}});
            continue;
        }
        const auto band = static_cast<std::size_t>(level - 1) / 8;
        add(node - lines, node, band);
        if (line == 0) {
            model.loadCases[2].nodal.push_back({NodeId{node}, {15 * si::kN}});
        } else {
            add(node - 1, node, 5 + band);
            model.loadCases[1].distributed.push_back({model.members.back().id, LoadDirection::GlobalY, -8e3, -8e3});
        }
    }
    for (int index = 0; index < 30; ++index) {
        model.combinations.push_back(
            {.id = std::to_string(index), .factors = {{"G", 1.25}, {"Q", 0.05 * index}, {"W", 1.4 * (index % 3 - 1)}}});
    }
    return model;
}

Model pavilion()
{
    return readModel("resources/examples/pavilion.tesoura");
}

Model shed()
{
    return generate::generate({.kind = "shed"});
}

void analysis(benchmark::State& state, Model (*make)())
{
    const Model model = make();
    const frame::Options options{.method = Method::SecondOrder,
                                 .combinations = design::combinationsToCheck(design::basisOf(model))};
    for ([[maybe_unused]] auto run : state) {
        benchmark::DoNotOptimize(frame::analyse(model, options));
    }
}

/// Buckling lengths and every member's check, from results at hand.
void memberChecks(benchmark::State& state, Model (*make)())
{
    const Model model = make();
    const frame::Results results = design::checkModel(model).results;
    for ([[maybe_unused]] auto run : state) {
        benchmark::DoNotOptimize(design::checkMembers(design::basisOf(model), results));
    }
}

void wholeCheck(benchmark::State& state, Model (*make)())
{
    const Model model = make();
    for ([[maybe_unused]] auto run : state) {
        benchmark::DoNotOptimize(design::checkModel(model));
    }
}

void sizing(benchmark::State& state, Model (*make)())
{
    const Model model = make();
    for ([[maybe_unused]] auto run : state) {
        state.counters["analyses"] = optimise::sizeModel(model).analyses;
    }
}

/// CPU time is that of all threads together.
void inMilliseconds(benchmark::internal::Benchmark* timed)
{
    timed->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
}

BENCHMARK_CAPTURE(analysis, thousand_members, thousandMembers)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(memberChecks, thousand_members, thousandMembers)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(analysis, pavilion, pavilion)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(wholeCheck, pavilion, pavilion)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(sizing, pavilion, pavilion)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(analysis, shed, shed)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(sizing, shed, shed)->Apply(inMilliseconds);

} // namespace
} // namespace tesoura

BENCHMARK_MAIN();
