// Tables as CSV and XLSX. Numbers are numbers, and no text can become a formula.
#pragma once

#include "core/drawing/schedule.h"

#include <filesystem>

namespace tesoura {

/// UTF-8 with a byte-order mark, as Excel needs. Portuguese has semicolons and decimal commas.
std::string csvText(const drawing::Table& table, Language language);

/// A worksheet for each table. A failure leaves the old file whole.
void writeXlsx(const std::vector<drawing::Table>& tables, Language language, const std::filesystem::path& path);

} // namespace tesoura
