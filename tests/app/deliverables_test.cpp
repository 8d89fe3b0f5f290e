// `export` and `memorial`: every format is read back by another program, through tests/tools/read_back.py.
#include "core/base/files.h"
#include "core/io/import/dxf_reader.h"
#include "core/io/import/structure.h"
#include "core/io/model_file.h"
#include "core/model/index.h"
#include "core/section/designation.h"
#include "tests/app/command_line.h"
#include "tests/support/expect.h"

#include <cstdlib>

namespace tesoura {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

const std::string pavilionFile = "resources/examples/pavilion.tesoura";
const std::string oddWords = "<b>Galpão</b> & \"λ\" %%d \\U+0041\n  0\nEOF";

class Deliverables : public testing::Test {
protected:
    [[nodiscard]] std::string file(const std::string& name) const { return utf8(folder_.path() / name); }

    [[nodiscard]] std::string saved(const Model& model) const
    {
        writeModel(model, file("model.tesoura"));
        return file("model.tesoura");
    }

    /// Runs a command that writes `name`, and returns what the other program finds in it.
    [[nodiscard]] Json made(std::vector<std::string> words, const std::string& name, int status = 0) const
    {
        words.insert(words.end(), {"-o", file(name)});
        const test::Outcome outcome = test::runCli(words);
        EXPECT_EQ(outcome.status, status) << outcome.err;
        const std::string command =
            TESOURA_PYTHON " tests/tools/read_back.py \"" + file(name) + "\" > \"" + file("facts") + "\"";
        EXPECT_EQ(std::system(command.c_str()), 0);
        return parseJson(readFile(file("facts")));
    }

private:
    TemporaryFolder folder_;
};

/// A 4 m cantilever of W 310x38.7 with a load at its tip: by statics, the reactions are P and 4 P.
Model loadedCantilever(double load)
{
    Model model;
    model.title = oddWords;
    model.materials = {{.id = "A572", .fy = 345e6, .fu = 450e6}};
    model.sections = {{"beam", parseDesignation("W 310x38.7")}};
    model.nodes = {{NodeId{1}, {}}, {NodeId{2}, {4, 0, 0}}};
    model.members = {{.id = MemberId{7},
                      .i = NodeId{1},
                      .j = NodeId{2},
                      .section = "beam",
                      .material = "A572",
                      .group = "=SUM(A1:A9)"}};
    model.supports = {{NodeId{1}, {true, true, false, false, false, true}}};
    model.loadCases = {{.id = "G", .nodal = {{NodeId{2}, {0, -load}}}}};
    model.combinations = {{.id = "C1", .factors = {{"G", 1.25}}}};
    return model;
}

/// The ends of the members, to the millimetre, whatever their numbers and directions.
std::multiset<std::set<std::array<long long, 3>>> barsOf(const Model& model)
{
    const ModelIndex index(model);
    std::multiset<std::set<std::array<long long, 3>>> bars;
    const auto end = [&](NodeId node) {
        const Vec3 at = index.position(node) * 1000 + Vec3{0.0123, 0.0123, 0.0123};
        return std::array{std::llround(at.x), std::llround(at.y), std::llround(at.z)};
    };
    for (const Member& member : model.members) {
        bars.insert({end(member.i), end(member.j)});
    }
    return bars;
}

std::size_t textsOn(const Json& dxf, const std::string& layer)
{
    return static_cast<std::size_t>(
        std::ranges::count(dxf.at("texts").items(), layer, [](const Json& text) { return text.at("layer").string(); }));
}

TEST_F(Deliverables, DxfPassesTheAuditAndHasRealDimensionsLayersAndAccents)
{
    const Json dxf = made({"export", pavilionFile, "--lang=pt_BR", "--paper", "a3"}, "p.dxf");
    EXPECT_TRUE(dxf.at("faults").items().empty());
    EXPECT_EQ(dxf.at("units").integer(), 4);
    // Carvalho (1999): a span of 20 m, with the ridge 8 m up.
    for (const int length : {20000, 8000}) {
        EXPECT_GT(std::ranges::count(dxf.at("measurements").items(), length, &Json::integer), 0);
    }
    EXPECT_EQ(textsOn(dxf, "TS-POSIÇÕES"), readModel(pavilionFile).members.size());
    EXPECT_GT(textsOn(dxf, "TS-TABELAS"), 20U);
    EXPECT_THAT(dxf.at("text").string(), HasSubstr("Pavilhão rural"));
    for (const Json& layout : dxf.at("layouts").items()) {
        EXPECT_EQ(layout.at("width").number(), 420);
        EXPECT_GT(layout.at("entities").integer(), 30);
    }
}

TEST_F(Deliverables, LineDrawingIsPlainOrNumbered)
{
    const Model model = readModel(pavilionFile);
    const Json numbered = made({"export", pavilionFile, "--no-sheets", "--marks", "numbers"}, "n.dxf");
    EXPECT_TRUE(numbered.at("faults").items().empty());
    EXPECT_EQ(textsOn(numbered, "TS-NODE-NUMBERS"), model.nodes.size());
    EXPECT_EQ(textsOn(numbered, "TS-MEMBER-NUMBERS"), model.members.size());
    ASSERT_EQ(test::runCli({"export", pavilionFile, "--no-sheets", "--marks", "none", "-o", file("p.dxf")}).status, 0);
    EXPECT_THAT(readFile(file("p.dxf")), Not(ContainsRegex("TS-(MARKS|TABLES|NODE|BORDER)")));
}

TEST_F(Deliverables, ImporterReadsTheDxfBackAsTheSameStructure)
{
    Model space = readModel(pavilionFile);
    space.space = Space::Three;
    space.loadCases.clear();
    space.combinations.clear();
    for (Node& node : space.nodes) {
        node.position = {node.position.x, node.position.x / 2, node.position.y};
    }
    space.members[0].group = "ts-not annotation";
    for (const Model& model : {readModel(pavilionFile), space}) {
        ASSERT_LE(test::runCli({"export", saved(model), "-o", file("p.dxf")}).status, 1);
        const Model back = imports::structureOf(imports::readDxf(file("p.dxf")), {}).model;
        EXPECT_EQ(back.nodes.size(), model.nodes.size());
        EXPECT_EQ(barsOf(back), barsOf(model));
    }
}

TEST_F(Deliverables, SheetsHaveTheSizeOfTheirPaper)
{
    const Json pdf = made({"export", pavilionFile, "--paper", "A1", "--scale", "50", "--views", "outlines"}, "p.pdf");
    EXPECT_NEAR(pdf.at("millimetres").items()[0].number(), 841, 0.3);
    EXPECT_NEAR(pdf.at("millimetres").items()[1].number(), 594, 0.3);
    EXPECT_EQ(pdf.at("bitmaps").integer(), 0);
    for (const char* text : {"Scale 1:50", "20000", "Bill of materials", "Plan of support reactions", "CREA"}) {
        EXPECT_THAT(pdf.at("pages").items()[0].string(), HasSubstr(text));
    }
    const Json svg = made({"export", pavilionFile, "--paper", "A4", "--sheet", "1"}, "p.svg");
    EXPECT_EQ(svg.at("width").string(), "297mm");
    EXPECT_THAT(svg.at("text").string(), HasSubstr("Scale 1:100"));
}

TEST_F(Deliverables, SpreadsheetHoldsNumbersAndNoFormula)
{
    const Json book = made({"export", saved(loadedCantilever(10e3))}, "t.xlsx");
    EXPECT_EQ(book.at("formulas").integer(), 0);
    const auto cell = [&](const char* sheet, std::size_t column) -> const Json& {
        return book.at("sheets").at(sheet).items()[1].items()[column];
    };
    EXPECT_EQ(cell("Sizing", 1).string(), "=SUM(A1:A9)");
    EXPECT_NEAR(cell("Reactions", 3).number(), 12.5, 1e-6);
    EXPECT_NEAR(cell("Reactions", 4).number(), 50, 1e-6);
    EXPECT_NEAR(cell("Member forces", 5).number(), -50, 1e-6);
    EXPECT_EQ(cell("Cut list", 3).number(), 4000);
    EXPECT_THAT(cell("Take-off", 6).number(), test::within(4 * 38.7, 0.015)); // The catalogue's kg/m.
}

TEST_F(Deliverables, CsvFollowsTheLanguageAndKeepsTextAsText)
{
    const std::string model = saved(loadedCantilever(10e3));
    EXPECT_EQ(made({"export", model}, "s.csv").at("rows").items()[1].items()[1].string(), "'=SUM(A1:A9)");
    const Json reactions = made({"export", model, "--table", "reactions", "--lang=pt_BR"}, "r.csv");
    EXPECT_EQ(reactions.at("rows").items()[0].items()[0].string(), "Nó");
    EXPECT_EQ(reactions.at("rows").items()[1].items()[3].string(), "12,5000");
}

TEST_F(Deliverables, UsersWordsStayWordsInEveryFormat)
{
    Model model = loadedCantilever(10e3);
    model.notes = model.project.client = model.members[0].group = oddWords;
    const std::string path = saved(model);
    for (const auto& [command, name] : {std::pair("memorial", "m.html"), {"memorial", "m.docx"}, {"export", "s.svg"}}) {
        const Json facts = made({command, path}, name);
        EXPECT_THAT(facts.at("text").string(), HasSubstr("<b>Galpão</b> & \"λ\"")) << name;
    }
    const Json dxf = made({"export", path}, "s.dxf");
    EXPECT_TRUE(dxf.at("faults").items().empty());
    EXPECT_THAT(dxf.at("text").string(), HasSubstr("\"λ\" %%%%%%d \\U+0041   0 EOF"));
}

TEST_F(Deliverables, SummaryOfThePavilionIsShortNumberedAndInPortuguese)
{
    const Json pdf = made({"memorial", pavilionFile, "--detail", "summary", "--lang=pt_BR"}, "m.pdf");
    const std::vector<Json>& pages = pdf.at("pages").items();
    EXPECT_LE(pages.size(), 15U);
    EXPECT_EQ(pdf.at("bitmaps").integer(), 0);
    EXPECT_THAT(pages[0].string(), HasSubstr("Memória de cálculo"));
    EXPECT_THAT(pages[1].string(), ContainsRegex("Resumo dos resultados +3"));
    EXPECT_THAT(pages[2].string(), ContainsRegex("[0-9],[0-9] kg/m²"));
    for (std::size_t page = 1; page < pages.size(); ++page) {
        EXPECT_THAT(pages[page].string(),
                    HasSubstr("Página " + std::to_string(page + 1) + " de " + std::to_string(pages.size())));
    }
}

TEST_F(Deliverables, LongTablesRepeatTheirHeadings)
{
    const Json pdf = made({"memorial", pavilionFile, "--chapters", "listings"}, "m.pdf");
    const std::vector<Json>& pages = pdf.at("pages").items();
    EXPECT_THAT(pages.back().string(), Not(HasSubstr("Every member:")));
    EXPECT_THAT(pages.back().string(), ContainsRegex("Member +Pos. +KLx"));
}

TEST_F(Deliverables, FormulasAreTypesetAndFiguresAreVectors)
{
    Model model = readModel(pavilionFile);
    // A PNG of one pixel.
    model.project.logo = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGOQ96sEAAF2AOeUvHF5AAAAAElFTkSuQmCC";
    const std::string path = saved(model);
    const Json html = made({"memorial", path, "--detail", "summary"}, "m.html");
    for (const char* element : {"mfrac", "msqrt", "msub", "svg", "thead", "img"}) {
        EXPECT_NE(html.at("elements").find(element), nullptr) << element;
    }
    const Json docx = made({"memorial", path, "--detail", "summary"}, "m.docx");
    EXPECT_TRUE(docx.at("broken").items().empty());
    for (const char* element : {"f", "rad", "sSub", "svgBlip", "tblHeader"}) {
        EXPECT_NE(docx.at("elements").find(element), nullptr) << element;
    }
}

TEST_F(Deliverables, AFailureIsOnTheFirstPageOfResultsAndOnTheSheet)
{
    // 1.25 × 100 kN × 4 m is 500 kN·m, and the plastic moment of the section is 212 kN·m.
    const std::string model = saved(loadedCantilever(100e3));
    const std::string page =
        made({"memorial", model, "--chapters", "notes"}, "m.pdf", 1).at("pages").items()[2].string();
    EXPECT_THAT(page, HasSubstr("DOES NOT PASS"));
    EXPECT_THAT(page, HasSubstr("Members: 7"));
    EXPECT_THAT(page, HasSubstr("There is no service combination"));
    EXPECT_THAT(made({"export", model}, "s.svg", 1).at("text").string(), HasSubstr("DOES NOT PASS"));
}

TEST_F(Deliverables, FindingsFitOnOnePageHoweverMuchFails)
{
    Model model = readModel(pavilionFile);
    model.materials[0].fy = 10e6;
    for (Member& member : model.members) {
        member.group = "Group " + std::to_string(number(member.id) % 30);
    }
    const std::string page =
        made({"memorial", saved(model), "--chapters", "notes"}, "m.pdf", 1).at("pages").items()[2].string();
    EXPECT_THAT(page, HasSubstr("These fail too"));
    EXPECT_THAT(page, HasSubstr("outside this"));
}

TEST_F(Deliverables, AMechanismIsStillDrawnAndItsMemorialSaysWhy)
{
    Model model = loadedCantilever(10e3);
    model.supports.clear();
    const std::string path = saved(model);
    for (const char* name : {"a.dxf", "a.pdf", "a.xlsx", "a.step"}) {
        EXPECT_EQ(test::runCli({"export", path, "-o", file(name)}).status, 1) << name;
        EXPECT_GT(readFile(file(name)).size(), 1000U);
    }
    EXPECT_THAT(made({"memorial", path}, "m.html", 3).at("text").string(), HasSubstr("mechanism"));
}

TEST_F(Deliverables, AFailedExportNamesTheCauseAndLeavesTheOldFile)
{
    writeFile(file("old.pdf"), "old");
    const auto refusal = [](const std::vector<std::string>& words) {
        const test::Outcome outcome = test::runCli(words);
        EXPECT_EQ(outcome.status, 2);
        return outcome.err;
    };
    EXPECT_THAT(refusal({"export", pavilionFile, "--paper", "A4", "--scale", "20", "-o", file("old.pdf")}),
                HasSubstr("does not fit on A4 paper at 1:20"));
    EXPECT_THAT(refusal({"export", pavilionFile, "--sheet", "9", "-o", file("old.pdf")}), HasSubstr("no sheet 9"));
    EXPECT_THAT(refusal({"export", saved(newModel()), "-o", file("old.pdf")}), HasSubstr("no members"));
    EXPECT_THAT(refusal({"memorial", pavilionFile, "--chapters", "wnd", "-o", file("old.pdf")}), HasSubstr("wind"));
    EXPECT_EQ(readFile(file("old.pdf")), "old");
    EXPECT_THAT(refusal({"export", pavilionFile, "-o", file("a.dwg")}), HasSubstr(".dxf, .svg"));
    const std::string small = saved(loadedCantilever(1e3));
    for (const char* name : {"gone/a.xlsx", "gone/a.step", "gone/a.dxf"}) {
        EXPECT_THAT(refusal({"export", small, "-o", file(name)}), HasSubstr("cannot be written"));
    }
    EXPECT_THAT(refusal({"memorial", small, "-o", file("gone/a.docx")}), HasSubstr("cannot be written"));
}

} // namespace
} // namespace tesoura
