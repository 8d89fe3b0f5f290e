// The program's own icons, drawn in the palette's colours at any resolution.
#pragma once

#include <QIcon>

namespace tesoura::gui {

/// resources/icons/NAME.svg, in which currentColor is the colour of text. Null if there is no such file.
QIcon icon(const QString& name);

} // namespace tesoura::gui
