#include "gui/paint/block_layout.h"

#include "core/memorial/column_widths.h"
#include "core/memorial/palette.h"
#include "gui/paint/math_layout.h"
#include "gui/paint/strings.h"

#include <algorithm>

namespace tesoura::paint {
namespace {

using namespace memorial;
using Strips = std::vector<Strip>;

constexpr double leading = 1.32;
constexpr Face bodyFace{.colour = palette::ink};
constexpr Face cellFace{.size = 8 * point, .colour = palette::ink};
constexpr Face captionFace{.size = 8 * point, .colour = palette::muted};

void extend(Strips& strips, Strips more, double spaceBefore = 0)
{
    if (!more.empty()) {
        more.front().spaceBefore = spaceBefore;
    }
    std::ranges::move(more, std::back_inserter(strips));
}

Strips keptTogether(Strips strips, bool andWithNext)
{
    for (Strip& strip : strips) {
        strip.keepWithNext = &strip != &strips.back() || andWithNext;
    }
    return strips;
}

void shadeStrip(Strip& strip, drawing::Colour colour, double width = textArea.x)
{
    // A little taller than the strip, or viewers show a hairline between it and the next.
    strip.marks.insert(strip.marks.begin(), {{}, FillMark{{width, strip.height + 0.08}, colour}});
}

struct CellLine {
    QString text;
    Face face;
};

class TableSetter {
public:
    TableSetter(const Table& table, Language language) : table_(table), language_(language)
    {
        const ColumnWidths columns = columnWidths(table, language, [](std::string_view text, bool bold) {
            return widthOf(qs(text), {.size = cellFace.size, .bold = bold});
        });
        widths_ = columns.widths;
        indents_ = columns.indents;
        size_ =
            std::floor(cellFace.size * columns.textScale * pageUnits + (columns.textScale < 1 ? 0 : 0.5)) / pageUnits;
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            numeric_.push_back(isNumeric(table, column));
        }
    }

    [[nodiscard]] Strip head() const
    {
        std::vector<std::vector<CellLine>> cells;
        for (const drawing::Column& column : table_.columns) {
            std::vector<CellLine> lines =
                linesOf(column.title, cells.size(), {size_, true, false, false, palette::ink});
            if (!column.unit.empty()) {
                lines.push_back({qs(column.unit), {.size = size_, .colour = palette::muted}});
            }
            cells.push_back(lines);
        }
        Strip strip = set(cells, 0, tallest(cells));
        shadeStrip(strip, palette::shade);
        strip.marks.push_back(ruleAt(strip.height, palette::accent, 0.25));
        strip.keepWithNext = true;
        return strip;
    }

    /// A row is one strip, unless it is so tall that a page must be able to break within it.
    [[nodiscard]] Strips row(const Row& row) const
    {
        constexpr std::size_t mostLines = 12;
        const bool flagged = row.tone == Tone::Warning || row.tone == Tone::Failure;
        const Face face{.size = size_,
                        .bold = row.tone == Tone::Strong,
                        .colour = flagged ? palette::inkOf(row.tone) : palette::ink};
        std::vector<std::vector<CellLine>> cells;
        for (const Cell& cell : row.cells) {
            cells.push_back(linesOf(cell.text, cells.size(), face));
        }
        Strips strips;
        for (std::size_t first = 0, count = tallest(cells); first < count; first += mostLines) {
            strips.push_back(set(cells, first, std::min(first + mostLines, count)));
            if (flagged) {
                shadeStrip(strips.back(), palette::shadeOf(row.tone));
            }
        }
        strips.back().marks.push_back(ruleAt(strips.back().height, palette::rule));
        return strips;
    }

private:
    static std::size_t tallest(const std::vector<std::vector<CellLine>>& cells)
    {
        return std::ranges::max_element(cells, {}, &std::vector<CellLine>::size)->size();
    }

    [[nodiscard]] std::vector<CellLine> linesOf(const Text& text, std::size_t column, const Face& face) const
    {
        std::vector<CellLine> lines;
        for (const QString& line : wrapped(qs(text.in(language_)), face, widths_[column] - 2 * cellPadding)) {
            lines.push_back({line, face});
        }
        return lines;
    }

    [[nodiscard]] Strip set(const std::vector<std::vector<CellLine>>& cells, std::size_t first, std::size_t end) const
    {
        constexpr double padding = 0.55;
        const double pitch = 1.2 * size_;
        Strip strip{2 * padding + pitch * static_cast<double>(end - first)};
        double left = 0;
        for (std::size_t column = 0; column < cells.size(); left += widths_[column++]) {
            for (std::size_t line = first; line < std::min(end, cells[column].size()); ++line) {
                const auto& [text, face] = cells[column][line];
                const double x = numeric_[column] ? widths_[column] - cellPadding - widthOf(text, face)
                                                  : cellPadding + indents_[column];
                setText(strip.marks, {left + x, padding + pitch * static_cast<double>(line - first) + 0.95 * size_},
                        text, face);
            }
        }
        return strip;
    }

    const Table& table_;
    Language language_;
    std::vector<double> widths_;
    std::vector<double> indents_;
    std::vector<bool> numeric_;
    double size_ = 0;
};

/// The lines of an equation, one under another from the top of the box, made smaller if they are too wide.
MathBox equationBox(const Equation& equation, double width, double size)
{
    MathBox whole;
    for (const Math& line : equation.lines) {
        const MathBox box = layOutMath(line, size);
        const double indent = whole.marks.empty() ? 0 : 1.5 * size;
        whole.descent += (whole.marks.empty() ? 0 : 0.3 * size) + box.ascent;
        append(whole.marks, box.marks, {indent, whole.descent});
        whole.descent += box.descent;
        whole.width = std::max(whole.width, indent + box.width);
    }
    const double smaller = 0.99 * size * width / std::max(whole.width, 1.0);
    return whole.width > width && smaller > 3 * point ? equationBox(equation, width, smaller) : whole;
}

Strip stepStrip(const Step& step, Language language)
{
    constexpr double titleLeft = 15;
    constexpr double formulaLeft = 62;
    constexpr double padding = 0.9;
    const Equation equation = equationOf(step, language);
    const bool beside = !equation.lines.empty() && !equation.wide();
    const double left = beside ? formulaLeft : titleLeft + 3;
    const MathBox formula = equationBox(equation, textArea.x - left, 10 * point);
    const std::vector<QString> title =
        wrapped(qs(step.title.in(language)), cellFace, (beside ? formulaLeft - 2 : textArea.x) - titleLeft);
    const Face clauseFace{.size = 7 * point, .colour = palette::muted};
    const std::vector<QString> clause = wrapped(qs(step.clause), clauseFace, titleLeft - 1);

    const double pitch = 1.2 * cellFace.size;
    const double words = pitch * static_cast<double>(std::max(title.size(), clause.size()));
    const double content =
        beside ? std::max(words, formula.descent) : words + (formula.marks.empty() ? 0 : 1 + formula.descent);
    Strip strip{content + 2 * padding};
    const auto setLines = [&](const std::vector<QString>& lines, double x, const Face& face) {
        double y =
            padding + (beside ? (content - pitch * static_cast<double>(lines.size())) / 2 : 0) + 0.95 * cellFace.size;
        for (const QString& line : lines) {
            setText(strip.marks, {x, y}, line, face);
            y += pitch;
        }
    };
    setLines(clause, 0, clauseFace);
    setLines(title, titleLeft, cellFace);
    append(strip.marks, formula.marks, {left, padding + (content - formula.descent) / (beside ? 2 : 1)});
    strip.marks.push_back(ruleAt(strip.height, palette::rule, 0.1));
    return strip;
}

struct BlockSetter {
    Language language;

    [[nodiscard]] QString words(const Text& text) const { return qs(text.in(language)); }

    [[nodiscard]] Strips bullets(const std::vector<Text>& items, double left, double right) const
    {
        Strips strips;
        for (const Text& item : items) {
            Strips lines = textStrips(words(item), bodyFace, left + 4, right);
            setText(lines.front().marks, {left + 0.8, bodyFace.size}, QStringLiteral("•"), bodyFace);
            lines.back().height += 0.7;
            extend(strips, std::move(lines));
        }
        return strips;
    }

    Strips operator()(const Heading& heading) const
    {
        const bool chapter = heading.level == 1;
        const Face face{.size = (chapter ? 14 : 11) * point, .bold = true, .colour = palette::accent};
        const QString number = qs(heading.number);
        Strips strips = keptTogether(textStrips(words(heading.text), face, widthOf(number, face) + 3), true);
        setText(strips.front().marks, {0, face.size}, number, face);
        strips.front().spaceBefore = chapter ? 9 : 6;
        if (chapter) {
            strips.back().marks.push_back(ruleAt(strips.back().height, palette::accent, 0.3));
            strips.back().height += 1;
        }
        return strips;
    }

    Strips operator()(const Paragraph& paragraph) const
    {
        Strips strips;
        extend(strips, textStrips(words(paragraph.text), bodyFace), 2);
        return strips;
    }

    Strips operator()(const List& list) const
    {
        Strips strips;
        extend(strips, bullets(list.items, 0, 0), 3);
        return strips;
    }

    Strips operator()(const Notice& notice) const
    {
        constexpr double inset = 4;
        Strips strips{{.height = 1.6, .spaceBefore = 2.5}};
        extend(strips,
               textStrips(words(notice.title),
                          {.size = 10 * point, .bold = true, .colour = palette::inkOf(notice.tone)}, inset, inset));
        strips = keptTogether(std::move(strips), true);
        strips.back().height += 0.6;
        extend(strips, bullets(notice.items, inset, inset));
        strips.back().keepWithNext = false;
        strips.back().height += 0.8;
        for (Strip& strip : strips) {
            shadeStrip(strip, palette::inkOf(notice.tone), 1);
            shadeStrip(strip, palette::shadeOf(notice.tone));
        }
        return strips;
    }

    Strips operator()(const Table& table) const
    {
        const TableSetter setter(table, language);
        Strips strips;
        if (!table.title.empty()) {
            strips = keptTogether(textStrips(words(table.title), captionFace), true);
            strips.back().height += 0.6;
        }
        const auto head = std::make_shared<const Strip>(setter.head());
        strips.push_back(*head);
        strips.front().spaceBefore = table.title.empty() ? 2.5 : 4;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            for (Strip& strip : setter.row(table.rows[row])) {
                // No page starts or ends with one row of a table alone.
                strip.keepWithNext = row + 1 < table.rows.size() && (row == 0 || row + 2 == table.rows.size());
                strip.repeated = head;
                strips.push_back(std::move(strip));
            }
        }
        return strips;
    }

    Strips operator()(const Figure& figure) const
    {
        const QPointF origin((textArea.x - figure.size.x) / 2, figure.size.y);
        Strips strips{{figure.size.y + 1, {{origin, std::make_shared<const drawing::Drawing>(figure.drawing)}}, 4}};
        for (const QString& line : wrapped(words(figure.caption), captionFace, textArea.x)) {
            extend(strips, textStrips(line, captionFace, (textArea.x - widthOf(line, captionFace)) / 2, -1));
        }
        return keptTogether(std::move(strips), false);
    }

    Strips operator()(const Calculation& calculation) const
    {
        const Face face{.size = 9 * point, .bold = true, .colour = palette::accent};
        Strips strips = keptTogether(textStrips(words(headingOf(calculation)), face), true);
        strips.front().spaceBefore = 4;
        strips.back().height += 0.4;
        strips.back().marks.push_back(ruleAt(strips.back().height, palette::accent, 0.2));
        for (const Step& step : calculation.steps) {
            strips.push_back(stepStrip(step, language));
        }
        return strips;
    }
};

} // namespace

Mark ruleAt(double y, drawing::Colour colour, double width)
{
    return {{0, y}, StrokeMark{QPolygonF(QList<QPointF>{{0, 0}, {textArea.x, 0}}), width, colour}};
}

Strips textStrips(const QString& text, const Face& face, double left, double right)
{
    Strips strips;
    for (const QString& line : wrapped(text, face, textArea.x - left - right)) {
        setText(strips.emplace_back(Strip{leading * face.size}).marks, {left, face.size}, line, face);
    }
    strips.front().keepWithNext = strips.size() > 1;
    return strips;
}

Strips layOutBlock(const Block& block, Language language)
{
    return std::visit(BlockSetter{language}, block);
}

} // namespace tesoura::paint
