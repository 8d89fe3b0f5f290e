// What the writers of HTML, SVG and DOCX share.
#pragma once

#include "core/drawing/drawing.h"

#include <string>
#include <string_view>

namespace tesoura {

/// Safe as XML or HTML content and in a quoted attribute. Characters that XML forbids become spaces.
std::string escaped(std::string_view text);

/// Valid UTF-8 with control characters, line breaks included, as spaces.
std::string singleLine(std::string_view text);

/// With a decimal point, to a thousandth.
std::string shortNumber(double value);

/// "1F4E79"
std::string hexColour(drawing::Colour colour);

} // namespace tesoura
