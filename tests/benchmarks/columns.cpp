// The column optimiser on the 24-storey tower, and its gradients against finite differences of whole evaluations.
#include "core/optimise/columns.h"

#include "core/base/embedded.h"
#include "core/design/design.h"
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/optimise/column_problem.h"

#include <benchmark/benchmark.h>

namespace {

using namespace tesoura;
using optimise::ColumnMethod;

Model towerWith(std::int64_t sectionChanges)
{
    const Model example = parseModel(embeddedFile("resources/examples/tower-24.tesoura"));
    Recipe recipe = example.recipe.value();
    recipe.parameters["section-changes"] = static_cast<double>(sectionChanges);
    Model model = generate::generate(recipe);
    model.concrete = example.concrete;
    return model;
}

void optimiseTower(benchmark::State& state, ColumnMethod method)
{
    const Model model = towerWith(state.range(0));
    for (auto _ : state) {
        const optimise::ColumnOptimum optimum = optimise::optimiseColumns(model, {method});
        state.counters["cost"] = optimum.rounded.quantities.cost;
        state.counters["iterations"] = optimum.rounded.iteration;
    }
}

void towerGradients(benchmark::State& state, bool direct)
{
    const Model model = towerWith(3);
    const optimise::ColumnSpace space(model);
    const optimise::ColumnProblem problem(space);
    const optimise::ColumnTrial trial = problem.evaluate(space.start(), 0.1);
    for (auto _ : state) {
        if (direct) {
            benchmark::DoNotOptimize(problem.slopes(trial));
            continue;
        }
        for (std::size_t variable = 0; variable < trial.point.size(); ++variable) {
            optimise::Point point = trial.point;
            point[variable] *= 1 + 1e-6;
            benchmark::DoNotOptimize(problem.evaluate(point, 0.1));
        }
    }
}

void checkTower(benchmark::State& state)
{
    const Model model = towerWith(0);
    for (auto _ : state) {
        benchmark::DoNotOptimize(design::checkModel(model));
    }
}

/// P3 of Rodrigues (2005).
void steelOfASection(benchmark::State& state)
{
    const concrete::ColumnType type = concrete::columnType({}, {Shape::ConcreteRectangle, 0.3, 1}, 35e6);
    for (auto _ : state) {
        benchmark::DoNotOptimize(concrete::steelNeeded(*type.smeared, {6360e3, 150e3, -630e3}));
    }
}

void onEveryThread(benchmark::internal::Benchmark* run)
{
    run->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(optimiseTower, sqp, ColumnMethod::Sqp)->DenseRange(0, 3)->Iterations(1)->Apply(onEveryThread);
BENCHMARK_CAPTURE(optimiseTower, interior, ColumnMethod::Interior)
    ->DenseRange(0, 3)
    ->Iterations(1)
    ->Apply(onEveryThread);
BENCHMARK_CAPTURE(towerGradients, direct, true)->Apply(onEveryThread);
BENCHMARK_CAPTURE(towerGradients, finiteDifferences, false)->Apply(onEveryThread);
BENCHMARK(checkTower)->Apply(onEveryThread);
BENCHMARK(steelOfASection)->Unit(benchmark::kMicrosecond);

} // namespace

BENCHMARK_MAIN();
