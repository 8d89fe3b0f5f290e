// The light and the dark look.
#pragma once

#include <QColor>

class QPalette;

namespace tesoura::gui {

enum class Theme { System, Light, Dark };

/// For the whole application.
void applyTheme(Theme theme);

bool isDark(const QPalette& palette);

enum class Tone { Quiet, Good, Warning, Bad };
/// For text on the window's background.
QColor toneColour(Tone tone, const QPalette& palette);

} // namespace tesoura::gui
