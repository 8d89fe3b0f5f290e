// DXF of AutoCAD 2007 (AC1021), whose text is UTF-8.
#pragma once

#include "core/drawing/sheet.h"

namespace tesoura {

/// The line drawing goes to model space, in mm, and each sheet to a layout of its own.
std::string dxfText(const drawing::LineDrawing& model, const std::vector<drawing::Sheet>& sheets = {});

} // namespace tesoura
