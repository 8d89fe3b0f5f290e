#include "app/cli/table.h"

#include "core/base/strings.h"

#include <algorithm>

namespace tesoura::cli {
namespace {

/// Control characters in the user's text must not reach the terminal.
std::vector<std::string> printable(const std::vector<Text>& row)
{
    std::vector<std::string> cells;
    for (const Text& text : row) {
        std::ranges::replace_if(cells.emplace_back(text.str()), [](unsigned char byte) { return byte < ' '; }, ' ');
    }
    return cells;
}

bool looksNumeric(std::string_view cell)
{
    return cell.empty() || cell.starts_with("—") ||
           std::string_view("-+0123456789").find(cell[0]) != std::string_view::npos;
}

} // namespace

std::string tableText(const std::vector<Text>& headings, const std::vector<std::vector<Text>>& rows)
{
    std::vector<std::vector<std::string>> lines{printable(headings)};
    for (const std::vector<Text>& row : rows) {
        lines.push_back(printable(row));
        lines.back().resize(headings.size());
    }
    std::vector<std::string> texts(lines.size());
    for (std::size_t column = 0; column < headings.size(); ++column) {
        std::size_t width = 0;
        bool numeric = true;
        for (std::size_t line = 0; line < lines.size(); ++line) {
            width = std::max(width, characterCount(lines[line][column]));
            numeric = numeric && (line == 0 || looksNumeric(lines[line][column]));
        }
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::string& cell = lines[line][column];
            const std::string padding(width - characterCount(cell), ' ');
            texts[line].append(numeric ? padding + cell : cell + padding).append("  ");
        }
    }
    std::string table;
    for (const std::string& text : texts) {
        table.append(table.empty() ? "" : "\n").append(text, 0, text.find_last_not_of(' ') + 1);
    }
    return table;
}

} // namespace tesoura::cli
