// The memorial as one HTML page that needs no other file: figures are SVG, and formulas MathML.
#pragma once

#include "core/memorial/document.h"

namespace tesoura {

std::string htmlText(const memorial::Document& document);

} // namespace tesoura
