// What the sizing table adds to each edit of the pavilion: its refresh and its repaint. Run it from the project's root.
#include "gui/sizing/sizing_table.h"
#include "gui/window/main_window.h"

#include <benchmark/benchmark.h>

#include <QApplication>

namespace {

/// With `refreshes` off it is the baseline: Qt painting the same cells again.
void sizingTable(benchmark::State& state, bool refreshes)
{
    tesoura::gui::MainWindow window;
    window.resize(1366, 768);
    window.show();
    window.openFile("resources/examples/pavilion.tesoura");
    window.waitUntilSolved();
    auto* const table = dynamic_cast<tesoura::gui::SizingTable*>(window.findChild<QTableView*>("sizing-table"));
    QApplication::processEvents();
    for ([[maybe_unused]] auto run : state) {
        if (refreshes) {
            table->cells().refresh();
        }
        table->viewport()->repaint();
    }
}

BENCHMARK_CAPTURE(sizingTable, repaint, false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(sizingTable, refresh_and_repaint, true)->Unit(benchmark::kMillisecond);

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
