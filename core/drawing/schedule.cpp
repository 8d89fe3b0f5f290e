#include "core/drawing/schedule.h"

#include "core/design/design.h"

#include <algorithm>
#include <cmath>

namespace tesoura::drawing {

Cell::Cell(double value, int decimalPlaces)
    : text(Text::fixed(value, decimalPlaces)), number(value), decimals(decimalPlaces)
{
}

Cell roundedCell(double value, int significantDigits)
{
    const int integerDigits = value == 0 ? 1 : static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
    Cell cell(value, std::max(0, significantDigits - integerDigits));
    cell.text = Text::number(value, significantDigits);
    return cell;
}

Cell measureCell(double value, Dimension of, const Units& units)
{
    const double resolution = of.force == 0 ? si::mm : of.length < 0 ? 1 : 10;
    const auto decimals = static_cast<int>(std::lround(std::log10(units.factor(of) / resolution)));
    return {units.fromSi(value, of), std::max(decimals, 0)};
}

Cell percentCell(double ratio)
{
    Cell cell(100 * ratio, 1);
    if (!design::passes(ratio)) {
        cell.text = Text::fixed(std::max(100 * ratio, 100.1), 1);
    }
    return cell;
}

bool isNumeric(const Table& table, std::size_t column)
{
    return std::ranges::any_of(table.rows, [&](const Row& row) { return row.cells[column].number.has_value(); });
}

std::string headingOf(const Column& column, Language language)
{
    return column.title.in(language) + (column.unit.empty() ? "" : " (" + column.unit + ")");
}

Table withColumns(const Table& table, const std::vector<std::size_t>& columns)
{
    Table part{table.title};
    for (const std::size_t column : columns) {
        part.columns.push_back(table.columns[column]);
    }
    for (const Row& row : table.rows) {
        Row& kept = part.rows.emplace_back(Row{.tone = row.tone});
        for (const std::size_t column : columns) {
            kept.cells.push_back(row.cells[column]);
        }
    }
    return part;
}

std::string rangesText(std::vector<int> numbers)
{
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    std::string text;
    for (std::size_t first = 0; first < numbers.size();) {
        std::size_t last = first;
        while (last + 1 < numbers.size() && numbers[last + 1] - 1 == numbers[last]) {
            ++last;
        }
        text += (text.empty() ? "" : ", ") + std::to_string(numbers[first]);
        if (last >= first + 2) {
            text += "–" + std::to_string(numbers[last]);
            first = last;
        }
        ++first;
    }
    return text;
}

} // namespace tesoura::drawing
