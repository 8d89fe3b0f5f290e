// The headings of tables of nodes and members, in English or Portuguese.
#pragma once

#include "core/io/import/linework.h"

namespace tesoura::imports {

enum class Column { Id, X, Y, Z, I, J, Group, Section, Type };

struct Headings {
    bool ofNodes = false;
    std::map<Column, std::size_t> columns;
    std::map<Column, DrawingUnit> units;
    std::vector<std::string> unknown;
    std::size_t width = 0;
};

/// Absent if these cells are not the headings of such a table. Throws an Error if they are, but cannot be used.
std::optional<Headings> headingsOf(const std::vector<std::string>& cells);

/// Reads "mm", "(m)" or "[cm]".
std::optional<DrawingUnit> unitIn(std::string_view cell);

} // namespace tesoura::imports
