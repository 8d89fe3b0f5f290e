#include "core/drawing/sheet_panel.h"

#include "core/base/encoding.h"
#include "core/drawing/sheet.h"
#include "core/drawing/sheet_placing.h"

#include <algorithm>
#include <numeric>

namespace tesoura::drawing {
namespace {

constexpr double tableRow = 5;
constexpr double tablePadding = 1.5;
constexpr double tableTitle = 3;

std::vector<double> columnWidths(const Table& table, Language language)
{
    constexpr double widest = 70;
    std::vector<double> widths;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        double width = 1.1 * textWidth(headingOf(table.columns[column], language), sheetText);
        for (const Row& row : table.rows) {
            width = std::max(width, textWidth(row.cells[column].text.in(language), sheetText));
        }
        widths.push_back(std::min(width, widest) + 2 * tablePadding);
    }
    // The title is not made much smaller to fit over a narrow table.
    const double total = std::accumulate(widths.begin(), widths.end(), 0.0);
    const double stretch = std::max(1.0, textWidth(table.title.in(language), sheetText) / total);
    for (double& width : widths) {
        width *= stretch;
    }
    return widths;
}

/// From the origin downwards.
Drawing drawTable(const Table& table, std::span<const Row> rows, const std::vector<double>& widths, Language language)
{
    Drawing drawing;
    std::vector<Item>& items = drawing.layer(layerName(Role::Tables, language)).items;
    const double width = std::accumulate(widths.begin(), widths.end(), 0.0);
    const double height = tableRow * static_cast<double>(rows.size() + 1);
    items.emplace_back(rectangle({{0, -height}, {width, 0}}, {.width = 0.35}));
    items.emplace_back(
        fittedLabel({{0, 2}, table.title.in(language), tableTitle, 0, Align::Start, Align::Start, {}, true}, width));
    for (std::size_t line = 1; line <= rows.size(); ++line) {
        const double y = -tableRow * static_cast<double>(line);
        items.emplace_back(Line{{0, y}, {width, y}, {.width = line == 1 ? 0.35 : 0.13}});
    }
    double left = 0;
    for (std::size_t column = 0; column < widths.size(); ++column) {
        if (column > 0) {
            items.emplace_back(Line{{left, 0}, {left, -height}, {.width = 0.13}});
        }
        const bool numeric = isNumeric(table, column);
        Vec2 at{numeric ? left + widths[column] - tablePadding : left + tablePadding, -tableRow / 2};
        const auto write = [&](const std::string& text, bool bold) {
            if (!text.empty()) {
                const Label label{at, text, sheetText, 0, numeric ? Align::End : Align::Start, Align::Middle, {}, bold};
                items.emplace_back(fittedLabel(label, widths[column] - 2 * tablePadding));
            }
            at.y -= tableRow;
        };
        write(headingOf(table.columns[column], language), true);
        for (const Row& row : rows) {
            write(row.cells[column].text.in(language), row.tone != Tone::Plain);
        }
        left += widths[column];
    }
    return drawing;
}

} // namespace

std::string layerName(Role role, Language language)
{
    static const Text names[] = {msg("MEMBERS"), msg("SUPPORTS"),     msg("GRID"),           msg("DIMENSIONS"),
                                 msg("MARKS"),   msg("NODE-NUMBERS"), msg("MEMBER-NUMBERS"), msg("SECTIONS"),
                                 msg("TABLES"),  msg("TEXT"),         msg("BORDER")};
    return std::string(role == Role::Members ? "" : annotationPrefix) + names[static_cast<int>(role)].in(language);
}

Label fittedLabel(Label label, double width)
{
    constexpr double smallest = 1.5;
    const auto widthOf = [&] { return textWidth(label.text, label.height) * (label.bold ? 1.06 : 1); };
    if (widthOf() > width) {
        label.height = std::max(label.height * width / widthOf(), std::min(label.height, smallest));
    }
    if (widthOf() > 1.001 * width) {
        const std::u32string characters = codePoints(label.text);
        const auto kept = static_cast<std::size_t>(static_cast<double>(characters.size()) * width / widthOf());
        label.text.clear();
        for (const char32_t character : characters.substr(0, std::max<std::size_t>(kept, 1) - 1) + U"…") {
            appendUtf8(character, label.text);
        }
    }
    return label;
}

Panel titledPanel(const Drawing& drawing, const Text& title, int scale, Language language, double titleHeight)
{
    Drawing whole = drawing;
    const Box box = bounds(drawing);
    std::vector<Item>& items = whole.layer(layerName(Role::Text, language)).items;
    const Vec2 at{box.centre().x, box.low.y - 1.8 * titleHeight};
    items.emplace_back(fittedLabel({.at = at, .text = title.in(language), .height = titleHeight, .bold = true},
                                   std::max(box.size().x, 100.0)));
    if (scale > 0) {
        items.emplace_back(
            Label{at - Vec2{0, titleHeight / 2 + 1.3 * sheetText}, msg("Scale 1:{0}", scale).in(language), sheetText});
    }
    return {cropped(whole), bounds(whole).size(), title.in(language), scale};
}

std::vector<Panel> tablePanels(const Table& table, Vec2 room, Language language)
{
    const std::vector<double> widths = columnWidths(table, language);
    const auto most = static_cast<std::size_t>(std::max(1.0, (room.y - 2 * tableTitle) / tableRow - 1));
    const std::size_t count = (table.rows.size() + most - 1) / most;
    std::vector<Panel> panels;
    for (std::size_t part = 0; part < count; ++part) {
        const std::size_t first = part * table.rows.size() / count;
        const std::span<const Row> rows(&table.rows[first], (part + 1) * table.rows.size() / count - first);
        const Drawing drawn = drawTable(table, rows, widths, language);
        const Drawing fitted = cropped(drawn, std::min(1.0, scaleToFit(drawn, room)));
        panels.push_back({fitted, bounds(fitted).size(), table.title.in(language)});
    }
    return panels;
}

} // namespace tesoura::drawing
