// What the user has chosen for every model: language, theme and recent files.
#pragma once

#include "core/base/language.h"
#include "gui/window/theme.h"

#include <QSettings>
#include <QStringList>
#include <filesystem>

namespace tesoura::gui {

class MainWindow;

QSettings userSettings();

/// The one chosen in the window or, if there is none, the system's.
Language preferredLanguage();
/// For our texts and for Qt's own, such as the buttons of its dialogs.
void applyLanguage(Language language);
Theme preferredTheme();

/// The latest first; those that are gone are left out.
QStringList recentFiles();
void rememberFile(const std::filesystem::path& path);

/// The Language and Theme submenus.
void installPreferences(MainWindow& window);

} // namespace tesoura::gui
