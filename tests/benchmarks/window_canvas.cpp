// The window's response: an edit of the pavilion, and pan, zoom, hover and snap in large models.
// Times are the process's CPU time, on all its threads, up to the end of the repaint.
#include "core/base/embedded.h"
#include "core/base/files.h"
#include "core/design/design.h"
#include "core/io/model_file.h"
#include "core/section/designation.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/picture.h"
#include "gui/window/main_window.h"
#include "gui/window/theme.h"

#include <benchmark/benchmark.h>

#include <QAction>
#include <QApplication>
#include <QPainter>
#include <QWheelEvent>

namespace {

using namespace tesoura;
using drawing::Display;

/// A building of four or five storeys and square bays, with about this many members, clamped at its feet and with its
/// beams loaded.
Model building(int members)
{
    const int side = static_cast<int>(std::ceil(std::sqrt(members / 12.0)));
    Model model = newModel(Space::Three);
    model.analysis = {.method = Method::Linear};
    const auto id = [side](int x, int y, int z) { return NodeId{1 + x + side * (y + side * z)}; };
    const auto join = [&](NodeId i, NodeId j, bool beam) {
        const MemberId member{static_cast<int>(model.members.size()) + 1};
        model.members.push_back({member, i, j, MemberType::Frame, model.sections[0].id, model.materials[0].id});
        if (beam) {
            model.loadCases[0].distributed.push_back({member, LoadDirection::GlobalZ, -1e3, -1e3});
        }
    };
    for (int node = 0; std::ssize(model.members) < members; ++node) {
        const auto [x, y, z] = std::array{node % side, node / side % side, node / side / side};
        model.nodes.push_back({id(x, y, z), {6.0 * x, 6.0 * y, 3.0 * z}});
        if (z == 0) {
            model.supports.push_back({id(x, y, z), {true, true, true, true, true, true}});
            continue;
        }
        join(id(x, y, z - 1), id(x, y, z), false);
        if (x > 0) {
            join(id(x - 1, y, z), id(x, y, z), true);
        }
        if (y > 0) {
            join(id(x, y - 1, z), id(x, y, z), true);
        }
    }
    return model;
}

gui::MainWindow* window = nullptr;

Model pavilion()
{
    return parseModel(embeddedFile("resources/examples/pavilion.tesoura"));
}

void settle()
{
    window->waitUntilSolved();
    QApplication::processEvents();
}

/// The baseline of an edit: the solution alone, with no window.
void checkPavilion(benchmark::State& state)
{
    const Model model = pavilion();
    for ([[maybe_unused]] const auto round : state) {
        benchmark::DoNotOptimize(design::checkModel(model));
    }
}

void editPavilion(benchmark::State& state, Display display)
{
    gui::Document& document = window->document();
    document.reset(pavilion());
    document.select({.members = {document.model().members[0].id}});
    window->canvas().showDisplay(display);
    settle();
    const std::array profiles{parseDesignation("U 150x50x3"), parseDesignation("U 200x75x4.75")};
    std::size_t count = 0;
    for ([[maybe_unused]] const auto round : state) {
        document.edit("Profile",
                      [&](Model& model) { model.members[0].section = sectionFor(model, profiles[count++ % 2]); });
        settle();
    }
}

gui::Canvas& showBuilding(const benchmark::State& state, Display display)
{
    if (const auto members = std::ssize(window->document().model().members);
        members < state.range(0) || members > state.range(0) + 2) {
        window->document().reset(building(static_cast<int>(state.range(0))));
        while (!window->waitUntilSolved()) {
        }
    }
    window->action("tool-select").trigger();
    window->canvas().showDisplay(display);
    window->canvas().fit();
    settle();
    return window->canvas();
}

void sendMouse(gui::Canvas& canvas, QEvent::Type type, int count, Qt::MouseButton held)
{
    const QPointF at = QRectF(canvas.rect()).center() + QPointF(count % 17 * 6, count % 11 * 6);
    QMouseEvent event(type, at, canvas.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : held, held, {});
    QApplication::sendEvent(&canvas, &event);
    QApplication::processEvents();
}

/// The baseline of a frame: Qt painting the members as bare lines.
void bareLines(benchmark::State& state)
{
    gui::Canvas& canvas = showBuilding(state, Display::Model);
    const drawing::Scene& scene = canvas.picture().scene();
    QList<QLineF> lines;
    for (std::size_t member = 0; member < scene.ends().size(); ++member) {
        lines.append({canvas.viewport().toScreen(scene.start(member)), canvas.viewport().toScreen(scene.end(member))});
    }
    QImage image(canvas.size(), QImage::Format_RGB32);
    for ([[maybe_unused]] const auto round : state) {
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.drawLines(lines);
    }
}

void moveMouse(benchmark::State& state, Display display, Qt::MouseButton held, const char* tool)
{
    gui::Canvas& canvas = showBuilding(state, display);
    window->action(tool).trigger();
    sendMouse(canvas, QEvent::MouseButtonPress, 0, held == Qt::NoButton ? Qt::LeftButton : held);
    sendMouse(canvas, QEvent::MouseButtonRelease, 0, Qt::LeftButton);
    int count = 0;
    for ([[maybe_unused]] const auto round : state) {
        sendMouse(canvas, QEvent::MouseMove, ++count, held);
    }
}

void zoom(benchmark::State& state, Display display)
{
    gui::Canvas& canvas = showBuilding(state, display);
    int count = 0;
    for ([[maybe_unused]] const auto round : state) {
        const QPointF at = QRectF(canvas.rect()).center();
        QWheelEvent wheel(at, canvas.mapToGlobal(at), {}, {0, count++ % 16 < 8 ? 120 : -120}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&canvas, &wheel);
        QApplication::processEvents();
    }
}

/// What a very full view costs once, when the hand rests.
void redraw(benchmark::State& state, Display display)
{
    gui::Canvas& canvas = showBuilding(state, display);
    for ([[maybe_unused]] const auto round : state) {
        canvas.picture().invalidate();
        QApplication::processEvents();
    }
}

template <typename... Arguments>
benchmark::internal::Benchmark* add(const std::string& name, Arguments... arguments)
{
    return benchmark::RegisterBenchmark(name.c_str(), arguments...)
        ->MeasureProcessCPUTime()
        ->Unit(benchmark::kMillisecond)
        ->Iterations(32);
}

} // namespace

int main(int argc, char** argv)
{
    const TemporaryFolder home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, utf8(home.path()).c_str());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    gui::applyTheme(gui::Theme::Light);
    gui::MainWindow shown;
    window = &shown;
    shown.show();

    add("pavilion/check alone", checkPavilion);
    // The wait for the repaint is at most this plus the check. The other rows also hold the critical factor's thread.
    benchmark::RegisterBenchmark("pavilion/edit, window's thread", editPavilion, drawing::Display::Utilisation)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(32);
    add("pavilion/edit, utilisation", editPavilion, drawing::Display::Utilisation);
    add("pavilion/edit, deformed", editPavilion, drawing::Display::Deformed);
    for (const int members : {5'000, 50'000}) {
        add("bare lines", bareLines)->Arg(members);
        add("snap", moveMouse, drawing::Display::Model, Qt::NoButton, "tool-member")->Arg(members);
        for (const auto& [name, display] :
             {std::pair("loads", drawing::Display::Model), std::pair("utilisation", drawing::Display::Utilisation),
              std::pair("moment", drawing::Display::Moment)}) {
            const std::string of = std::string(", ") + name;
            add("pan" + of, moveMouse, display, Qt::MiddleButton, "tool-select")->Arg(members);
            add("zoom" + of, zoom, display)->Arg(members);
            add("hover" + of, moveMouse, display, Qt::NoButton, "tool-select")->Arg(members);
            add("redraw" + of, redraw, display)->Arg(members);
        }
    }
    benchmark::RunSpecifiedBenchmarks();
}
