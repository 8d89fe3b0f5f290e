#include "core/io/docx_body.h"

#include "core/base/strings.h"
#include "core/io/markup.h"
#include "core/memorial/column_widths.h"
#include "core/memorial/math.h"
#include "core/memorial/palette.h"

namespace tesoura {
namespace {

using namespace memorial;

std::string wholeText(double value)
{
    return std::to_string(std::llround(value));
}

/// Twentieths of a point.
std::string twips(double millimetres)
{
    return wholeText(millimetres * 1440 / 25.4);
}

std::string setting(const std::string& name, const std::string& value)
{
    return "<w:" + name + " w:val=\"" + value + "\"/>";
}

std::string shading(drawing::Colour colour)
{
    return R"(<w:shd w:val="clear" w:color="auto" w:fill=")" + hexColour(colour) + "\"/>";
}

std::string run(std::string_view text, const std::string& format = {})
{
    return "<w:r>" + (format.empty() ? "" : "<w:rPr>" + format + "</w:rPr>") + "<w:t xml:space=\"preserve\">" +
           escaped(text) + "</w:t></w:r>";
}

std::string styled(const std::string& style, const std::string& content, const std::string& format = {})
{
    return "<w:p><w:pPr>" + setting("pStyle", style) + format + "</w:pPr>" + content + "</w:p>";
}

std::string fieldMark(const std::string& type)
{
    return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
}

std::string wordField(const std::string& instruction)
{
    return fieldMark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + instruction + " </w:instrText></w:r>" +
           fieldMark("separate") + run("–") + fieldMark("end");
}

constexpr const char* tabRun = "<w:r><w:tab/></w:r>";

std::string officeMath(const Math& math, const std::string& size)
{
    const auto part = [&](const std::string& name, std::size_t place) {
        return "<m:" + name + ">" + officeMath(math.parts[place], size) + "</m:" + name + ">";
    };
    const auto mathRun = [&](const std::string& format) {
        return "<m:r>" + format + R"(<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>)" + size +
               "</w:rPr><m:t xml:space=\"preserve\">" + escaped(math.text) + "</m:t></m:r>";
    };
    switch (math.kind) {
    case Math::Kind::Variable:
    case Math::Kind::Operator:
        return mathRun("");
    case Math::Kind::Upright:
        return mathRun("<m:rPr><m:nor/></m:rPr>");
    case Math::Kind::Fraction:
        return "<m:f>" + part("num", 0) + part("den", 1) + "</m:f>";
    case Math::Kind::Root:
        return "<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>" + part("e", 0) + "</m:rad>";
    case Math::Kind::Scripts:
        return math.parts[1].empty() ? "<m:sSup>" + part("e", 0) + part("sup", 2) + "</m:sSup>"
               : math.parts[2].empty()
                   ? "<m:sSub>" + part("e", 0) + part("sub", 1) + "</m:sSub>"
                   : "<m:sSubSup>" + part("e", 0) + part("sub", 1) + part("sup", 2) + "</m:sSubSup>";
    case Math::Kind::Brackets:
        return "<m:d><m:dPr><m:begChr m:val=\"" + math.text.substr(0, 1) + "\"/><m:endChr m:val=\"" +
               math.text.substr(1) + "\"/></m:dPr>" + part("e", 0) + "</m:d>";
    case Math::Kind::Row:
        break;
    }
    std::string row;
    for (const Math& each : math.parts) {
        row += officeMath(each, size);
    }
    return row;
}

std::string equationParagraphs(const Equation& equation)
{
    const std::string size = setting("sz", wholeText(19 * std::min(1.0, formulaPageEms / std::max(equation.ems, 1.0))));
    std::string paragraphs;
    for (const Math& line : equation.lines) {
        // An equation cannot start with a binary operator in every reader.
        const Math whole = paragraphs.empty() ? line : Math{Math::Kind::Row, {}, {{Math::Kind::Upright, "    "}, line}};
        paragraphs +=
            styled("TableText", "<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr><m:oMath>" +
                                    officeMath(whole, size) + "</m:oMath></m:oMathPara>");
    }
    return paragraphs;
}

std::string tableCell(const std::string& paragraphs, const std::string& format = {})
{
    return "<w:tc><w:tcPr>" + format + setting("vAlign", "center") + "</w:tcPr>" + paragraphs + "</w:tc>";
}

std::string wordRow(const std::string& cells, bool heading = false)
{
    return std::string("<w:tr><w:trPr><w:cantSplit/>") + (heading ? "<w:tblHeader/>" : "") + "</w:trPr>" + cells +
           "</w:tr>";
}

std::string wordTable(const std::vector<double>& widths, const std::string& rows)
{
    std::string grid;
    for (const double width : widths) {
        grid += "<w:gridCol w:w=\"" + twips(width) + "\"/>";
    }
    // Two tables with nothing between them would be joined.
    return "<w:tbl><w:tblPr>" + setting("tblStyle", "Ruled") + "<w:tblW w:w=\"" + twips(textArea.x) +
           R"(" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)" + grid + "</w:tblGrid>" + rows +
           "</w:tbl>" + styled("TableText", "");
}

std::string inlinePicture(int id, Vec2 size, const std::string& bitmap, const std::string& vector,
                          std::string_view description)
{
    constexpr double emuPerMm = 36000;
    const std::string extent =
        " cx=\"" + wholeText(size.x * emuPerMm) + "\" cy=\"" + wholeText(size.y * emuPerMm) + "\"/>";
    const std::string names =
        " id=\"" + std::to_string(id) + "\" name=\"" + bitmap + "\" descr=\"" + escaped(description) + "\"/>";
    const std::string svg = vector.empty() ? ""
                                           : R"(<a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">)"
                                             "<asvg:svgBlip r:embed=\"" +
                                                 vector + "\"/></a:ext></a:extLst>";
    return R"(<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent)" + extent + "<wp:docPr" +
           names +
           R"(<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">)"
           "<pic:pic><pic:nvPicPr><pic:cNvPr" +
           names + "<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"" + bitmap + "\">" + svg +
           "</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
           R"(<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext)" +
           extent +
           R"(</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>)"
           "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
}

std::string bookmarkOf(const Heading& heading)
{
    return "section_" + replaced(heading.number, ".", "_");
}

struct WordBlocks {
    Language language;
    int figures = 0;
    int headings = 0;

    [[nodiscard]] std::string words(const Text& text, const std::string& format = {}) const
    {
        return run(text.in(language), format);
    }

    [[nodiscard]] std::string bullets(const std::vector<Text>& items) const
    {
        std::string paragraphs;
        for (const Text& item : items) {
            paragraphs += styled("ListBullet", words(item));
        }
        return paragraphs;
    }

    std::string operator()(const Heading& heading)
    {
        const std::string id = " w:id=\"" + std::to_string(++headings) + "\"";
        return styled("Heading" + std::to_string(heading.level),
                      "<w:bookmarkStart" + id + " w:name=\"" + bookmarkOf(heading) + "\"/>" +
                          run(heading.number + "  ") + words(heading.text) + "<w:bookmarkEnd" + id + "/>",
                      headings == 1 ? "<w:pageBreakBefore/>" : "");
    }

    std::string operator()(const Paragraph& paragraph) const { return styled("Normal", words(paragraph.text)); }

    std::string operator()(const List& list) const { return bullets(list.items); }

    std::string operator()(const Notice& notice) const
    {
        const std::string title =
            styled("Normal", words(notice.title, "<w:b/>" + setting("color", hexColour(palette::inkOf(notice.tone)))),
                   "<w:keepNext/>");
        return wordTable({textArea.x},
                         "<w:tr>" + tableCell(title + bullets(notice.items), shading(palette::shadeOf(notice.tone))) +
                             "</w:tr>");
    }

    std::string operator()(const Table& table) const
    {
        const ColumnWidths columns = columnWidths(table, language, [](std::string_view text, bool bold) {
            return drawing::textWidth(text, bold ? 2.2 : 2.0);
        });
        const std::string size =
            columns.textScale < 1 ? setting("sz", wholeText(std::floor(16 * columns.textScale))) : "";
        std::vector<std::string> styles;
        const auto indent = [&](std::size_t column) {
            return columns.indents[column] > 0 ? "<w:ind w:left=\"" + twips(columns.indents[column]) + "\"/>" : "";
        };
        std::string cells;
        for (const drawing::Column& column : table.columns) {
            styles.emplace_back(isNumeric(table, styles.size()) ? "TableNumber" : "TableText");
            const std::string unit = column.unit.empty() ? "" : "<w:r><w:br/></w:r>" + run(column.unit, size);
            cells += tableCell(styled(styles.back(), words(column.title, "<w:b/>" + size) + unit,
                                      "<w:keepNext/>" + indent(styles.size() - 1)),
                               shading(palette::shade));
        }
        std::string rows = wordRow(cells, true);
        for (const Row& row : table.rows) {
            const bool flagged = row.tone == Tone::Warning || row.tone == Tone::Failure;
            const std::string format = (row.tone == Tone::Strong ? "<w:b/>"
                                        : flagged                ? setting("color", hexColour(palette::inkOf(row.tone)))
                                                                 : "") +
                                       size;
            cells.clear();
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                cells += tableCell(styled(styles[column], words(row.cells[column].text, format), indent(column)),
                                   flagged ? shading(palette::shadeOf(row.tone)) : "");
            }
            rows += wordRow(cells);
        }
        return (table.title.empty() ? "" : styled("Caption", words(table.title), "<w:keepNext/>")) +
               wordTable(columns.widths, rows);
    }

    std::string operator()(const Figure& figure)
    {
        const std::string number = std::to_string(++figures);
        const std::string picture =
            inlinePicture(figures + 1, figure.size, "png" + number, "svg" + number, figure.caption.in(language));
        return styled("Normal", picture, "<w:keepNext/>" + setting("jc", "center")) +
               styled("Caption", words(figure.caption), setting("jc", "center"));
    }

    std::string operator()(const Calculation& calculation) const
    {
        std::string rows;
        for (const Step& step : calculation.steps) {
            const Equation equation = equationOf(step, language);
            const std::string title = styled("TableText", words(step.title));
            const std::string formulas = equationParagraphs(equation);
            rows += wordRow(tableCell(styled("TableText", run(step.clause))) +
                            (formulas.empty() || equation.wide() ? tableCell(title + formulas, setting("gridSpan", "2"))
                                                                 : tableCell(title) + tableCell(formulas)));
        }
        return styled("Heading3", words(headingOf(calculation))) + wordTable({15, 45, textArea.x - 60}, rows);
    }

    [[nodiscard]] std::string cover(const Cover& cover) const
    {
        const auto below = [](double space) { return "<w:spacing w:before=\"" + twips(space) + "\"/>"; };
        std::string page = styled(
            "Normal", cover.logo ? inlinePicture(1, cover.logo->fittedTo(logoRoom), "logo", "", cover.company) : "");
        page += styled("Normal", run(cover.company, "<w:b/>")) + styled("Subtitle", words(cover.kind), below(40));
        page += styled("Title", run(cover.title));
        std::string rows;
        for (const auto& [name, value] : cover.facts) {
            rows += wordRow(tableCell(styled("Normal", words(name, setting("color", hexColour(palette::muted))))) +
                            tableCell(styled("Normal", run(value))));
        }
        page += wordTable({50, textArea.x - 50}, rows) + styled("Normal", run(std::string(40, '_')), below(25));
        for (const std::string& line : cover.signatory) {
            page += styled("Normal", run(line));
        }
        return page;
    }

    [[nodiscard]] std::string contents(const std::vector<Block>& blocks) const
    {
        std::string list = styled("TOCHeading", words(msg("Contents")));
        // Not a TOC field, within which LibreOffice would leave the page numbers blank.
        for (const Block& block : blocks) {
            if (const auto* heading = std::get_if<Heading>(&block)) {
                const std::string bookmark = bookmarkOf(*heading);
                list += styled("TOC" + std::to_string(heading->level),
                               "<w:hyperlink w:anchor=\"" + bookmark + "\">" + run(heading->number + "  ") +
                                   words(heading->text) + tabRun + wordField("PAGEREF " + bookmark + " \\h") +
                                   "</w:hyperlink>");
            }
        }
        return list;
    }
};

} // namespace

std::string docxBody(const Document& document)
{
    WordBlocks writer{document.language};
    std::string body = "<w:body>" + writer.cover(document.cover) + writer.contents(document.blocks);
    for (const Block& block : document.blocks) {
        body += std::visit(writer, block) + "\n";
    }
    return body + R"(<w:sectPr><w:headerReference w:type="default" r:id="header"/>)"
                  R"(<w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>)"
                  R"(<w:pgMar w:top="1361" w:right="850" w:bottom="1191" w:left="1134" w:header="680" w:footer="567")"
                  R"( w:gutter="0"/><w:titlePg/></w:sectPr></w:body>)";
}

std::string docxHeader(const Document& document)
{
    return styled("Header", run(document.runningHead.in(document.language)));
}

std::string docxFooter(const Document& document)
{
    return styled("Header", run(document.runningFoot.in(document.language)) + tabRun + wordField("PAGE") + run(" / ") +
                                wordField("NUMPAGES"));
}

} // namespace tesoura
