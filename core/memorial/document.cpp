#include "core/memorial/document.h"

#include "core/drawing/sheet_placing.h"

#include <algorithm>

namespace tesoura::memorial {

void Document::chapter(const Text& title)
{
    sections_ = 0;
    blocks.emplace_back(Heading{1, title, std::to_string(++chapters_)});
}

void Document::section(const Text& title)
{
    blocks.emplace_back(Heading{2, title, std::to_string(chapters_) + "." + std::to_string(++sections_)});
}

void Document::paragraph(const Text& text)
{
    if (!text.empty()) {
        blocks.emplace_back(Paragraph{text});
    }
}

void Document::list(std::vector<Text> items)
{
    if (!items.empty()) {
        blocks.emplace_back(List{std::move(items)});
    }
}

void Document::notice(Tone tone, const Text& title, std::vector<Text> items)
{
    blocks.emplace_back(Notice{tone, title, std::move(items)});
}

void Document::table(Table table)
{
    if (table.rows.empty()) {
        return;
    }
    std::vector<std::size_t> used;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (std::ranges::any_of(table.rows, [&](const Row& row) { return !row.cells[column].text.empty(); })) {
            used.push_back(column);
        }
    }
    if (!used.empty() && used.size() < table.columns.size()) {
        table = withColumns(table, used);
    }
    if (!table.title.empty()) {
        table.title = msg("Table {0} – {1}", ++tables_, table.title);
    }
    blocks.emplace_back(std::move(table));
}

void Document::figure(const Text& caption, const drawing::Drawing& drawing)
{
    constexpr Vec2 margin{1, 1}; // For the width of pens.
    const Vec2 room = Vec2{textArea.x, 0.8 * textArea.y} - 2 * margin;
    const drawing::Box box = drawing::bounds(drawing);
    if (box.size() == Vec2{}) {
        return;
    }
    const double scale = std::min(1.0, drawing::scaleToFit(drawing, room));
    Figure figure{msg("Figure {0} – {1}", ++figures_, caption), {}, scale * box.size() + 2 * margin};
    drawing::place(figure.drawing, drawing, margin - scale * box.low, scale);
    blocks.emplace_back(std::move(figure));
}

void Document::calculation(Calculation calculation)
{
    if (!calculation.steps.empty()) {
        blocks.emplace_back(std::move(calculation));
    }
}

void Document::dropEmptyChapter()
{
    const auto* heading = blocks.empty() ? nullptr : std::get_if<Heading>(&blocks.back());
    if (heading != nullptr && heading->level == 1) {
        blocks.pop_back();
        --chapters_;
    }
}

Text headingOf(const Calculation& calculation)
{
    return calculation.standard.empty() ? calculation.title
                                        : Text::joined({calculation.title, calculation.standard}, " – ");
}

} // namespace tesoura::memorial
