// How the time and the memory of the analyse command grow when a building is made ten times as long.
#include "core/frame/solver/platform_memory.h"
#include "tests/benchmarks/frame_command.h"

#include <benchmark/benchmark.h>

#include <atomic>
#include <cstdlib>
#include <memory>
#include <new>

namespace {

std::atomic<std::size_t> bytesHeld = 0;
std::atomic<std::size_t> mostBytes = 0;

/// It stands just before the memory that is handed out.
struct Block {
    void* start;
    std::size_t size;
};

} // namespace

void* operator new(std::size_t size, std::align_val_t alignment)
{
    std::size_t room = size + static_cast<std::size_t>(alignment);
    auto* const start = static_cast<Block*>(std::malloc(sizeof(Block) + room));
    if (start == nullptr) {
        throw std::bad_alloc();
    }
    void* memory = start + 1;
    std::align(static_cast<std::size_t>(alignment), size, memory, room);
    static_cast<Block*>(memory)[-1] = {start, size};
    mostBytes = std::max(mostBytes.load(), bytesHeld += size);
    return memory;
}

void* operator new(std::size_t size)
{
    return operator new(size, std::align_val_t{alignof(std::max_align_t)});
}

[[gnu::noinline]] void operator delete(void* memory) noexcept
{
    if (memory != nullptr) {
        const Block block = static_cast<Block*>(memory)[-1];
        bytesHeld -= block.size;
        std::free(block.start);
    }
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept
{
    operator delete(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::align_val_t) noexcept
{
    operator delete(memory);
}

namespace tesoura::bench {
namespace {

struct Cost {
    double seconds = 0;
    double megabytes = 0; ///< The peak of the heap.
};

Cost costOf(int bays, int storeys, const char* method, int runs)
{
    const CommandRun run(frameBuilding(bays, 6, storeys), {"analyse", "--method", method});
    mostBytes = 0;
    const double seconds = leastCpuTime(runs, run);
    return {seconds, static_cast<double>(mostBytes) / 1e6};
}

void tenTimes(benchmark::State& state, int bays, int storeys, const char* method)
{
    const Cost small = costOf(6, 24, method, 5);
    for ([[maybe_unused]] const auto step : state) {
        const Cost large = costOf(bays, storeys, method, 2);
        state.SetIterationTime(large.seconds);
        state.counters["megabytes"] = large.megabytes;
        state.counters["time_ratio"] = large.seconds / small.seconds;
        state.counters["memory_ratio"] = large.megabytes / small.megabytes;
    }
}

BENCHMARK_CAPTURE(tenTimes, long_first_order, 60, 24, "linear")->Iterations(1)->UseManualTime();
BENCHMARK_CAPTURE(tenTimes, long_second_order, 60, 24, "second-order")->Iterations(1)->UseManualTime();
BENCHMARK_CAPTURE(tenTimes, tall_first_order, 6, 240, "linear")->Iterations(1)->UseManualTime();

} // namespace
} // namespace tesoura::bench

int main(int count, char** words)
{
    tesoura::frame::keepFreedMemory(); // As the programs do.
    benchmark::Initialize(&count, words);
    benchmark::RunSpecifiedBenchmarks();
}
