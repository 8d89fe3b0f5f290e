// Numbers in a table, where "1.234" can be read only by how the other cells are written.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tesoura {

class NumberStyle {
public:
    /// `separator` is what parts the cells, and `decimalMark` what the user said the mark is, if anything.
    explicit NumberStyle(char separator, std::optional<char> decimalMark = {});

    /// Learns from a cell. Show it all of them first.
    void observe(std::string_view cell);

    /// The cell with a decimal point and no grouping, and with whatever follows the number, such as a unit.
    /// Throws an Error if it could be read in two ways.
    [[nodiscard]] std::string plain(std::string_view cell) const;

private:
    char separator_;
    bool told_;
    bool pointIsDecimal_;
    bool commaIsDecimal_;
};

} // namespace tesoura
