// Shares the width of a page among the columns of a table.
#pragma once

#include "core/memorial/document.h"

#include <functional>

namespace tesoura::memorial {

struct ColumnWidths {
    std::vector<double> widths;  ///< In mm; they add up to the width of the text.
    std::vector<double> indents; ///< Room that keeps words from the numbers on their left.
    double textScale = 1;        ///< Less than 1 where the words must be set smaller to fit.
};

/// On each side of a cell's text, in mm.
inline constexpr double cellPadding = 1.2;

/// `measure` gives the width of a line of text, in mm; its second argument is whether that is bold.
ColumnWidths columnWidths(const Table& table, Language language,
                          const std::function<double(std::string_view, bool)>& measure);

} // namespace tesoura::memorial
