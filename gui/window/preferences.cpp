#include "gui/window/preferences.h"

#include "core/base/files.h"
#include "gui/paint/strings.h"
#include "gui/window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QFileInfo>
#include <QLibraryInfo>
#include <QMenu>
#include <QTimer>
#include <QTranslator>

namespace tesoura::gui {
namespace {

struct Choice {
    const char* name;
    QString text;
    QString value;
};

void addChoices(QMenu& parent, const QString& title, const QString& key, const std::vector<Choice>& choices,
                const std::function<void()>& changed)
{
    QMenu* menu = parent.addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const Choice& choice : choices) {
        QAction* action = group->addAction(menu->addAction(choice.text));
        action->setObjectName(choice.name);
        action->setCheckable(true);
        action->setChecked(userSettings().value(key).toString() == choice.value);
        QObject::connect(action, &QAction::triggered, menu, [key, value = choice.value, changed] {
            userSettings().setValue(key, value);
            changed();
        });
    }
}

} // namespace

QSettings userSettings()
{
    return {QSettings::IniFormat, QSettings::UserScope, "tesoura", "tesoura"};
}

Language preferredLanguage()
{
    if (const auto chosen = languageNamed(userSettings().value("language").toString().toStdString())) {
        return *chosen;
    }
    return QLocale::system().language() == QLocale::Portuguese ? Language::Portuguese : environmentLanguage();
}

void applyLanguage(Language language)
{
    setCurrentLanguage(language);
    QLocale::setDefault(QLocale(language == Language::Portuguese ? "pt_BR" : "en_GB"));
    delete qApp->findChild<QTranslator*>("qt-texts");
    auto* translator = new QTranslator(qApp);
    translator->setObjectName("qt-texts");
    if (language == Language::Portuguese &&
        translator->load("qtbase_pt_BR", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QApplication::installTranslator(translator);
    }
}

Theme preferredTheme()
{
    const QString name = userSettings().value("theme").toString();
    return name == "light" ? Theme::Light : name == "dark" ? Theme::Dark : Theme::System;
}

QStringList recentFiles()
{
    QStringList files = userSettings().value("recent").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void rememberFile(const std::filesystem::path& path)
{
    constexpr int kept = 8;
    const QString file = QFileInfo(qs(utf8(path))).absoluteFilePath();
    QStringList files = userSettings().value("recent").toStringList();
    files.removeAll(file);
    files.prepend(file);
    userSettings().setValue("recent", files.mid(0, kept));
}

void installPreferences(MainWindow& window)
{
    QMenu& menu = window.menu(Menu::View);
    menu.addSeparator();
    addChoices(menu, ui("Theme"), "theme",
               {{"theme-system", ui("As the system"), ""},
                {"theme-light", ui("Light theme"), "light"},
                {"theme-dark", ui("Dark theme"), "dark"}},
               [] { applyTheme(preferredTheme()); });
    // Each language is named in itself, for whoever cannot read the current one.
    addChoices(menu, ui("Language"), "language",
               {{"language-system", ui("As the system"), ""},
                {"language-en", "English", "en"},
                {"language-pt", "Português (Brasil)", "pt_BR"}},
               [&window] {
                   QTimer::singleShot(0, &window, [&window] {
                       if (preferredLanguage() != currentLanguage()) {
                           applyLanguage(preferredLanguage());
                           window.rebuild();
                       }
                   });
               });
}

} // namespace tesoura::gui
