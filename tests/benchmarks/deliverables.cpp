// From the model to the finished file, checking included. Run it from the project's root.
#include "core/base/files.h"
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/memorial/memorial.h"
#include "gui/paint/exports.h"

#include <benchmark/benchmark.h>

#include <ctime>

namespace {

using namespace tesoura;
using Job = std::function<void(const Model&, const std::filesystem::path&)>;

void writeMemorial(const Model& model, const std::filesystem::path& path)
{
    paint::exportMemorial(memorial::compose(model, design::checkModel(model)), path);
}

Job exporting(drawing::Linework linework)
{
    return [linework](const Model& model, const std::filesystem::path& path) {
        paint::exportModel(model, design::checkModel(model), path, {.sheets = {.linework = linework}});
    };
}

/// The baseline is the check of the same model, which every deliverable starts with.
void measure(benchmark::State& state, const Model& model, const std::string& file, const Job& job)
{
    const TemporaryFolder folder;
    const std::clock_t start = std::clock();
    benchmark::DoNotOptimize(design::checkModel(model));
    const std::clock_t checked = std::clock();
    for ([[maybe_unused]] auto turn : state) {
        job(model, folder.path() / file);
    }
    state.counters["times_check"] =
        static_cast<double>(std::clock() - checked) /
        static_cast<double>(state.iterations() * std::max<std::clock_t>(checked - start, 1));
}

} // namespace

int main(int argc, char** argv)
{
    paint::requireFonts();
    const std::pair<std::string, Model> models[] = {{"pavilion", readModel("resources/examples/pavilion.tesoura")},
                                                    {"shed", generate::generate({.kind = "shed"})}};
    const Job lines = exporting(drawing::Linework::Single);
    const std::pair<std::string, Job> jobs[] = {{"memorial.pdf", writeMemorial},
                                                {"memorial.docx", writeMemorial},
                                                {"memorial.html", writeMemorial},
                                                {"sheets.pdf", lines},
                                                {"sheets.dxf", lines},
                                                {"outlines.pdf", exporting(drawing::Linework::Outlines)},
                                                {"solid.step", lines},
                                                {"tables.xlsx", lines}};
    for (const auto& [name, model] : models) {
        for (const auto& [file, job] : jobs) {
            benchmark::RegisterBenchmark((name + "/" + file).c_str(), measure, model, file, job)
                ->MeasureProcessCPUTime()
                ->Unit(benchmark::kMillisecond);
        }
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
