// Times a command inside the benchmark's process, so without its start-up.
#pragma once

#include "app/cli/run.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/io/model_file.h"
#include "tests/benchmarks/frame_building.h"

#include <algorithm>
#include <ctime>
#include <limits>
#include <ostream>

namespace tesoura::bench {

/// From reading the model's file to the last byte of JSON.
class CommandRun {
public:
    CommandRun(const Model& model, std::vector<std::string> words) : words_(std::move(words))
    {
        writeModel(model, folder_.path() / "building.tesoura");
        words_.insert(words_.end(), {utf8(folder_.path() / "building.tesoura"), "--json"});
    }

    void operator()() const
    {
        Sink sink;
        std::ostream out(&sink);
        if (cli::run(words_, out, out) != 0) {
            throw Error(Text::verbatim("the command failed"));
        }
    }

private:
    class Sink : public std::streambuf {
        std::streamsize xsputn(const char*, std::streamsize count) override { return count; }
        int overflow(int letter) override { return letter; }
    };

    TemporaryFolder folder_;
    std::vector<std::string> words_;
};

/// The least CPU time of a few runs, in seconds and over all threads.
template <typename Work>
double leastCpuTime(int runs, const Work& work)
{
    double least = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        const std::clock_t start = std::clock();
        work();
        least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

} // namespace tesoura::bench
