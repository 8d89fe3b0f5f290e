// A table as data. Sheets, the memorial, spreadsheets and CSV files all show this one form.
#pragma once

#include "core/base/text.h"
#include "core/base/units.h"

#include <optional>
#include <string>
#include <vector>

namespace tesoura::drawing {

/// Colour is never the only sign: the words of a row or a notice say the same.
enum class Tone { Plain, Strong, Warning, Failure };

struct Cell {
    Cell() = default;
    Cell(Text words) : text(std::move(words)) {}
    /// The user's own words.
    Cell(const std::string& words) : text(Text::verbatim(words)) {}
    /// In the unit of its column.
    Cell(double value, int decimalPlaces);

    Text text;
    std::optional<double> number; ///< Unrounded, for spreadsheets.
    int decimals = 0;
};

struct Column {
    Text title;
    std::string unit;
};

struct Row {
    std::vector<Cell> cells; ///< One for each column.
    Tone tone = Tone::Plain;
};

struct Table {
    Text title;
    std::vector<Column> columns;
    std::vector<Row> rows;
};

template <typename Integer>
Cell wholeCell(Integer value)
{
    return {static_cast<double>(static_cast<long long>(value)), 0};
}

/// To significant digits, for values of any size.
Cell roundedCell(double value, int significantDigits = 4);

/// An SI value in `units`, to a millimetre, 10 N, 10 N·m or 1 N/m.
Cell measureCell(double value, Dimension of, const Units& units);

/// A ratio in per cent. One above the limit never reads as 100.0.
Cell percentCell(double ratio);

/// Whether a column holds numbers, and so is set flush right.
bool isNumeric(const Table& table, std::size_t column);

/// "Length (m)"
std::string headingOf(const Column& column, Language language);

Table withColumns(const Table& table, const std::vector<std::size_t>& columns);

/// "1–4, 7, 9"
std::string rangesText(std::vector<int> numbers);

template <typename Id>
std::string rangesText(const std::vector<Id>& ids)
{
    std::vector<int> numbers;
    for (const Id id : ids) {
        numbers.push_back(static_cast<int>(id));
    }
    return rangesText(std::move(numbers));
}

} // namespace tesoura::drawing
