// The analyse and buckle commands on a building of 3,192 members, in CHOLMOD factorisations of its stiffness.
// Run it with OMP_THREAD_LIMIT=1, or CHOLMOD's idle threads make the baseline look slower than it is.
#include "core/frame/analysis.h"
#include "core/frame/system/system.h"
#include "core/generate/generate.h"
#include "tests/benchmarks/frame_command.h"

#include <Eigen/CholmodSupport>
#include <benchmark/benchmark.h>

namespace tesoura::bench {
namespace {

const Model& building()
{
    static const Model model = frameBuilding(6, 6, 24);
    return model;
}

/// The numerical factorisation alone, after CHOLMOD's own choice of ordering.
double cholmodSeconds()
{
    const frame::System system(building(), 1);
    const frame::Pattern& pattern = system.structure().freedoms().pattern;
    frame::Factor factor = system.newFactor();
    const std::span<double> values = assemble(system.structure(), system.elements(), {}, factor);
    std::vector<Eigen::Triplet<double>> entries;
    for (int column = 0; column < pattern.size; ++column) {
        for (const int row : pattern.rowsOf(pattern.supernodes[pattern.supernodeOf[column]])) {
            if (row >= column && values[pattern.offset(row, column)] != 0) {
                entries.emplace_back(row, column, values[pattern.offset(row, column)]);
            }
        }
    }
    Eigen::SparseMatrix<double> matrix(pattern.size, pattern.size);
    matrix.setFromTriplets(entries.begin(), entries.end());
    Eigen::CholmodSupernodalLLT<Eigen::SparseMatrix<double>> cholmod;
    cholmod.analyzePattern(matrix);
    return leastCpuTime(7, [&] { cholmod.factorize(matrix); });
}

template <typename Work>
void compare(benchmark::State& state, int runs, const Work& work)
{
    static const double baseline = cholmodSeconds();
    double seconds = 0;
    for ([[maybe_unused]] const auto step : state) {
        seconds = leastCpuTime(runs, work);
        state.SetIterationTime(seconds);
    }
    state.counters["cholmod_ms"] = 1e3 * baseline;
    state.counters["factorisations"] = seconds / baseline;
}

void factorisation(benchmark::State& state)
{
    const frame::System system(building(), 1);
    frame::Factor factor = system.newFactor();
    compare(state, 7, [&] { system.factorise(system.elements(), factor); });
}

void command(benchmark::State& state, int runs, const std::vector<std::string>& words)
{
    compare(state, runs, CommandRun(building(), words));
}

/// What the window does after an edit.
void generated(benchmark::State& state, int runs, const char* kind, Method method)
{
    const Model model = generate::generate({.kind = kind});
    compare(state, runs, [&] { benchmark::DoNotOptimize(frame::analyse(model, {.method = method})); });
    state.counters["members"] = static_cast<double>(model.members.size());
    state.counters["combinations"] = static_cast<double>(model.combinations.size());
}

void once(benchmark::internal::Benchmark* benchmark)
{
    benchmark->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(factorisation)->Apply(once);
BENCHMARK_CAPTURE(command, first_order, 7, {"analyse", "--method", "linear"})->Apply(once);
BENCHMARK_CAPTURE(command, second_order, 3, {"analyse", "--method", "second-order"})->Apply(once);
BENCHMARK_CAPTURE(command, buckle, 1, {"buckle", "--modes", "1"})->Apply(once);
BENCHMARK_CAPTURE(generated, pavilion_first_order, 20, "basket-handle", Method::Linear)->Apply(once);
BENCHMARK_CAPTURE(generated, pavilion_second_order, 20, "basket-handle", Method::SecondOrder)->Apply(once);
BENCHMARK_CAPTURE(generated, shed_first_order, 2, "shed", Method::Linear)->Apply(once);
BENCHMARK_CAPTURE(generated, shed_second_order, 2, "shed", Method::SecondOrder)->Apply(once);

} // namespace
} // namespace tesoura::bench

int main(int count, char** words)
{
    tesoura::frame::keepFreedMemory(); // As the programs do.
    benchmark::Initialize(&count, words);
    benchmark::RunSpecifiedBenchmarks();
}
