// How the time and the memory of an analysis grow with the length of a building.
#include "core/frame/analysis.h"
#include "tests/benchmarks/frame_building.h"

#include <benchmark/benchmark.h>

#include <atomic>
#include <cstdlib>
#include <new>

namespace {

std::atomic<std::size_t> bytesHeld = 0;
std::atomic<std::size_t> mostBytes = 0;
constexpr std::size_t header = alignof(std::max_align_t); // Holds the size of the block.

} // namespace

void* operator new(std::size_t size)
{
    auto* const block = static_cast<std::size_t*>(std::malloc(size + header));
    if (block == nullptr) {
        throw std::bad_alloc();
    }
    *block = size;
    mostBytes = std::max(mostBytes.load(), bytesHeld += size);
    return block + header / sizeof(std::size_t);
}

[[gnu::noinline]] void operator delete(void* memory) noexcept
{
    if (memory != nullptr) {
        std::size_t* const block = static_cast<std::size_t*>(memory) - header / sizeof(std::size_t);
        bytesHeld -= *block;
        std::free(block);
    }
}

void operator delete(void* memory, std::size_t) noexcept
{
    operator delete(memory);
}

namespace tesoura::bench {
namespace {

struct Cost {
    double seconds = 0;
    double megabytes = 0; ///< The peak of the heap, with the model.
    double members = 0;
};

Cost costOf(int bays, Method method, int runs)
{
    const Model model = frameBuilding(bays, 6, 24);
    mostBytes = 0;
    const double seconds =
        leastCpuTime(runs, [&] { benchmark::DoNotOptimize(frame::analyse(model, {.method = method})); });
    return {seconds, static_cast<double>(mostBytes) / 1e6, static_cast<double>(model.members.size())};
}

void tenTimesAsLong(benchmark::State& state, Method method)
{
    const Cost small = costOf(6, method, 3);
    for ([[maybe_unused]] const auto step : state) {
        const Cost large = costOf(60, method, 2);
        state.SetIterationTime(large.seconds);
        state.counters["members"] = large.members;
        state.counters["megabytes"] = large.megabytes;
        state.counters["time_ratio"] = large.seconds / small.seconds;
        state.counters["memory_ratio"] = large.megabytes / small.megabytes;
    }
}

BENCHMARK_CAPTURE(tenTimesAsLong, first_order, Method::Linear)->Iterations(1)->UseManualTime();
BENCHMARK_CAPTURE(tenTimesAsLong, second_order, Method::SecondOrder)->Iterations(1)->UseManualTime();

} // namespace
} // namespace tesoura::bench

BENCHMARK_MAIN();
