#include "core/base/delimited.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/io/import/dxf_reader.h"
#include "core/io/import/structure.h"
#include "core/section/designation.h"
#include "core/section/properties.h"
#include "tests/support/expect.h"

namespace tesoura::imports {
namespace {

using test::errorOf;
using testing::HasSubstr;

/// Tags are written on one line, parted by spaces.
std::string dxfOf(const std::string& entities, const std::string& before = "")
{
    return replaced(before + "0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ", " ", "\n");
}

std::string dxfLine(double x1, double y1, double x2, double y2, const std::string& layer = "0")
{
    return "0 LINE 8 " + layer + " 10 " + formatExact(x1) + " 20 " + formatExact(y1) + " 11 " + formatExact(x2) +
           " 21 " + formatExact(y2) + " ";
}

std::string reportText(const Imported& imported)
{
    return Text::joined(imported.report, "\n").in(Language::English);
}

// The peer is ezdxf, which writes the files and says where the middle of every line and arc is.
TEST(DxfImport, AgreesWithEzdxfInEveryVersionAndForm)
{
    const TemporaryFolder folder;
    ASSERT_EQ(std::system(("/usr/bin/python3 tests/core/io/write_drawings.py " + utf8(folder.path())).c_str()), 0);
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
        if (entry.path().extension() != ".dxf") {
            continue;
        }
        SCOPED_TRACE(entry.path().filename());
        ++files;
        const Linework linework = readDxf(entry.path());
        const std::vector<TextRow> middles =
            parseDelimited(readFile(std::filesystem::path(entry.path()).replace_extension(".csv")));
        EXPECT_EQ(linework.strokes.size(), middles.size());
        for (const TextRow& row : middles) {
            const Vec3 middle{*parseNumber(row.cells[0]), *parseNumber(row.cells[1]), *parseNumber(row.cells[2])};
            EXPECT_TRUE(std::ranges::any_of(linework.strokes,
                                            [&](const Stroke& stroke) {
                                                return norm(middle - (stroke.sweep == 0
                                                                          ? (stroke.from + stroke.to) / 2
                                                                          : stroke.at(stroke.sweep / 2))) < 1e-6;
                                            }))
                << "piece " << row.line;
        }
        EXPECT_EQ(
            std::ranges::count_if(linework.strokes,
                                  [&](const Stroke& stroke) { return linework.layers[stroke.layer].name == "Terças"; }),
            6);
        EXPECT_EQ(linework.skipped.at("CIRCLE"), 1);
    }
    EXPECT_EQ(files, 14);
}

TEST(DxfImport, ReadsCodePagesAndEscapes)
{
    const std::string header = "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 DOS850 9 $INSUNITS 70 5 0 ENDSEC ";
    const Linework linework = parseDxf(dxfOf(dxfLine(0, 0, 1, 0,
                                                     "Ter\x87"
                                                     "a") +
                                                 dxfLine(0, 0, 1, 0, "V\\U+00E3o"),
                                             header));
    EXPECT_EQ(linework.layers[1].name, "Terça");
    EXPECT_EQ(linework.layers[2].name, "Vão");
    EXPECT_EQ(linework.unit, DrawingUnit::Centimetre);
}

// A king-post truss of 8 m by 3 m has 5 members, 21 m in all.
TEST(DxfImport, CleansASloppyDrawingAndSaysWhatItDid)
{
    const Imported imported = structureOf(
        parseDxf(dxfOf(dxfLine(0, 0, 8000, 0, "Banzo") + dxfLine(0, 0, 4000, 3000) + dxfLine(4000.2, 3000, 8000, 0) +
                       dxfLine(4000, 0.4, 4000, 3000) + dxfLine(4000, 3000, 0, 0) + dxfLine(4000, 0, 8000, 0) +
                       dxfLine(5, 5, 5, 5) + dxfLine(0, -900, 8000, -900, "TS-NOTES") + "0 TEXT 1 a ")),
        {});
    EXPECT_EQ(std::pair(imported.model.nodes.size(), imported.model.members.size()), std::pair(4UL, 5UL));
    EXPECT_NEAR(totalLength(imported.model), 21, 1e-9);
    EXPECT_EQ(imported.model.members[0].group, "Banzo");
    EXPECT_EQ(reportText(imported),
              "Gaps welded: 2, the widest of 0.4 mm.\nT-junctions at which lines were split: 1.\n"
              "Duplicate or overlapping lines dropped: 2.\nLines of no length dropped: 1.\n"
              "Lines left out, being invisible or on other layers: 1.\nSkipped, as they are not lines: 1 TEXT.");
}

TEST(DxfImport, AnArcIsCutWhereLinesEndOnIt)
{
    const std::string arc = "0 ARC 10 0 20 0 40 5 50 36.86989764584402 51 90 ";
    EXPECT_EQ(structureOf(parseDxf(dxfOf(arc)), {DrawingUnit::Metre}).model.members.size(), 6);
    const Model model =
        structureOf(parseDxf(dxfOf(arc + dxfLine(0, 0, 3, 4) + dxfLine(0, 0, 1.4, 4.8))), {DrawingUnit::Metre}).model;
    EXPECT_EQ(std::pair(model.nodes.size(), model.members.size()), std::pair(5UL, 5UL));
}

TEST(DxfImport, CrossingLinesStayApartAndAnElevationBecomesPlane)
{
    const Model model =
        structureOf(parseDxf(dxfOf("0 LINE 10 0 20 7 30 0 11 4 21 7 31 3 0 LINE 10 4 20 7 30 0 11 0 21 7 31 3 ")),
                    {DrawingUnit::Metre})
            .model;
    EXPECT_EQ(model.members.size(), 2);
    EXPECT_EQ(model.space, Space::Plane);
    EXPECT_EQ(model.nodes[1].position, (Vec3{4, 3}));
}

TEST(DxfImport, APolylineWithBendsBecomesASection)
{
    const Linework linework = parseDxf(dxfOf(
        "0 LWPOLYLINE 10 50 20 1 10 4 20 1 42 -0.41421356237 10 1 20 4 10 1 20 96 42 -0.41421356237 10 4 20 99 10 50 20 99 "));
    const Profile profile = profileOf(linework, linework.polylines.at(0), DrawingUnit::Millimetre, 0.002);
    EXPECT_EQ(profile.drawn.points.size(), 4);
    EXPECT_THAT(sectionProperties(profile).area, test::within((2 * 46 + 92 + 3 * pi) * 2e-6, 1e-4));
}

TEST(DxfImport, EveryTruncationIsRefused)
{
    const std::string whole = dxfOf(dxfLine(0, 0, 1, 1));
    for (std::size_t size = 0; size + 1 < whole.size(); ++size) {
        EXPECT_THAT(errorOf([&] { parseDxf(whole.substr(0, size)); }), HasSubstr("line ")) << size;
    }
}

TEST(DxfImport, MalformedFilesAreRefusedWithTheirLine)
{
    const auto refusal = [](const std::string& bytes) { return errorOf([&] { parseDxf(bytes); }); };
    EXPECT_EQ(refusal(dxfOf("0 LINE 10 abc ")), "line 8: \"abc\" is not a number");
    EXPECT_EQ(refusal(dxfOf("0 LINE 10 1 20 1 11 2 ")), "line 6: this LINE lacks group code 21");
    EXPECT_THAT(refusal(dxfOf("0 LINE 10 nan 20 1 11 2 21 0 ")), HasSubstr("out of range"));
    EXPECT_THAT(refusal(dxfOf("0 INSERT 2 none ")), HasSubstr("not defined"));
    EXPECT_THAT(refusal("AC1032\0\0"), HasSubstr("DWG"));

    const std::string loop =
        "0 SECTION 2 BLOCKS 0 BLOCK 2 a 0 INSERT 2 b 0 ENDBLK 0 BLOCK 2 b 0 INSERT 2 A 0 ENDBLK 0 ENDSEC ";
    EXPECT_THAT(refusal(dxfOf("0 INSERT 2 a ", loop)), HasSubstr("contains itself"));
    const std::string vast = "0 SECTION 2 BLOCKS 0 BLOCK 2 a 0 ENDBLK 0 ENDSEC ";
    EXPECT_THAT(refusal(dxfOf("0 INSERT 2 a 70 32000 71 32000 44 1 45 1 ", vast)), HasSubstr("expands past the limit"));
}

} // namespace
} // namespace tesoura::imports
