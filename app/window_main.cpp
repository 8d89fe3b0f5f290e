// The window's program: tesoura [MODEL].
#include "core/base/log.h"
#include "core/base/version.h"
#include "core/frame/solver/platform_memory.h"
#include "gui/paint/strings.h"
#include "gui/window/main_window.h"
#include "gui/window/preferences.h"

#include <QApplication>
#include <QScreen>
#include <QTimer>
#include <cstdio>

namespace {

using namespace tesoura;

struct Request {
    bool help = false;
    bool version = false;
    std::optional<Language> language;
    QString model;
    Text fault;
};

Request readRequest(const QStringList& arguments)
{
    Request request;
    for (qsizetype at = 1; at < arguments.size(); ++at) {
        const QString& word = arguments[at];
        if (word == "--help" || word == "-h") {
            request.help = true;
        } else if (word == "--version") {
            request.version = true;
        } else if (word == "--lang" || word.startsWith("--lang=")) {
            const QString name = word == "--lang" ? arguments.value(++at) : word.section('=', 1);
            request.language = languageNamed(name.toStdString());
            if (!request.language) {
                request.fault = msg("--lang takes en or pt_BR, not \"{0}\"", name);
            }
        } else if (word.startsWith('-')) {
            request.fault = msg("There is no option {0}. See tesoura --help.", word);
        } else if (request.model.isEmpty()) {
            request.model = word;
        } else {
            request.fault = msg("A window opens one model, and \"{0}\" is a second one.", word);
        }
    }
    return request;
}

int answer(const Text& text, std::FILE* stream, int status)
{
    std::fputs((text.str() + "\n").c_str(), stream);
    return status;
}

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

int runWindow(const Request& request)
{
    startLog(stateFolder());
    logInfo("Tesoura " + std::string(programVersion()) + " started");
    qInstallMessageHandler(
        [](QtMsgType, const QMessageLogContext&, const QString& line) { logError(line.toStdString()); });
    QApplication::setApplicationName("tesoura");
    QApplication::setDesktopFileName("tesoura");
    gui::applyLanguage(currentLanguage());
    gui::applyTheme(gui::preferredTheme());

    auto* window = new gui::MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    if (!window->restoreGeometry(gui::userSettings().value("geometry").toByteArray())) {
        window->setGeometry(window->screen()->availableGeometry());
        window->setWindowState(Qt::WindowMaximized);
    }
    if (!request.model.isEmpty() && !window->openFile(toPath(request.model))) {
        answer(toText(window->message()), stderr, 0);
    }
    window->show();
    QTimer::singleShot(0, window, [window] { window->offerRecovery(); });
    return QApplication::exec();
}

QStringList argumentsOf(int argc, char** argv)
{
    const QCoreApplication withoutDisplay(argc, argv);
    return QCoreApplication::arguments();
}

} // namespace

int main(int argc, char** argv)
{
    frame::keepFreedMemory();
    const Request request = readRequest(argumentsOf(argc, argv));
    setCurrentLanguage(request.language.value_or(gui::preferredLanguage()));
    if (!request.fault.empty()) {
        return answer(request.fault, stderr, 2);
    }
    if (request.help) {
        return answer(
            msg("Usage: tesoura [--lang en|pt_BR] [MODEL]\n\nOpens the window, with MODEL (a .tesoura file) if "
                "one is given.\n\n  --lang LANGUAGE  the language of this run\n  --version        print the "
                "version\n  --help           print this help\n\nThe command line is tesoura-cli."),
            stdout, 0);
    }
    if (request.version) {
        return answer(Text::verbatim("tesoura " + std::string(programVersion())), stdout, 0);
    }
    if (!hasDisplay()) {
        return answer(msg("There is no display to open the window on. tesoura-cli needs none."), stderr, 2);
    }
    const QApplication application(argc, argv);
    return runWindow(request);
}
