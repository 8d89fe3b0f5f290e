// The analyse and buckle commands, on a cantilever column in cm and kN whose answers are closed forms.
#include "core/base/files.h"
#include "core/base/geometry.h"
#include "core/base/strings.h"
#include "tests/app/command_line.h"
#include "tests/support/expect.h"

namespace tesoura::test {
namespace {

using testing::HasSubstr;

/// EI is 1e7 kN·cm² and L is 400 cm. Under "C1", μL is 0.8; "over" is five times that load.
constexpr std::string_view columnModel = R"({"format": "tesoura-model", "version": 1, "space": "plane",
  "units": {"length": "cm", "force": "kN"}, "materials": [{"id": "m", "E": 10000, "G": 4000}],
  "sections": [{"id": "s", "shape": "generic", "A": 100, "Ix": 1000, "Iy": 1000, "J": 1}],
  "nodes": [{"id": 1, "x": 0, "y": 0}, {"id": 20, "x": 0, "y": 400}],
  "members": [{"id": 5, "i": 1, "j": 20, "type": "frame", "section": "s", "material": "m"}],
  "supports": [{"node": 1, "fix": ["ux", "uy", "rz"]}],
  "load_cases": [{"id": "P", "nodal": [{"node": 20, "fx": 1, "fy": -40}]}],
  "combinations": [{"id": "C1", "factors": {"P": 1}}, {"id": "over", "factors": {"P": 5}}]})";

Outcome runOnColumn(std::vector<std::string> words, std::string_view text = columnModel)
{
    const TemporaryFolder folder;
    writeFile(folder.path() / "column.tesoura", text);
    words.push_back(utf8(folder.path() / "column.tesoura"));
    return runCli(words);
}

Json firstCombination(const Outcome& outcome)
{
    return outcome.json().at("combinations").items().at(0);
}

TEST(AnalyseCommand, IsLinearByDefaultAndInTheFilesUnits)
{
    const Json result = firstCombination(runOnColumn({"analyse", "--json", "--stations", "2"}));
    EXPECT_THAT(result.at("displacements").items()[1].at("ux").number(), within(cube(400) / 3e7, 1e-9));
    EXPECT_THAT(result.at("reactions").items()[0].at("mz").number(), within(400, 1e-9));
    const Json& member = result.at("members").items()[0];
    EXPECT_THAT(member.at("axial").items()[1].number(), within(-40, 1e-9));
    EXPECT_THAT(member.at("stations").items().at(1).at("Mx").number(), within(-200, 1e-9));
    EXPECT_THAT(runOnColumn({"analyse"}).out, testing::ContainsRegex("Largest bending moment +400 +kN·cm +member 5"));
}

TEST(AnalyseCommand, TakesTheModelsMethodAndRefusesOnlyWhatIsPastCritical)
{
    const Outcome outcome =
        runOnColumn({"analyse", "--json"},
                    replaced(columnModel, R"("space")", R"("analysis": {"method": "second-order"}, "space")"));
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("column.tesoura: combination \"over\""), HasSubstr("0.7711")));
    EXPECT_THAT(firstCombination(outcome).at("members").items()[0].at("max_abs_moment").number(),
                within(400 * std::tan(0.8) / 0.8, 1e-8));
}

TEST(AnalyseCommand, AddsIndexesAndAPath)
{
    const Outcome outcome =
        runOnColumn({"analyse", "--json", "--combination", "C1", "--stability", "--path", "--freedom", "rz"});
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const Json result = firstCombination(outcome);
    EXPECT_THAT(result.at("stability").at("gamma_z").number(), within(1 / (1 - 0.64 / 3), 1e-9));
    EXPECT_EQ(result.at("stability").at("sway_class").string(), "medium");
    const std::vector<Json>& point = result.at("path").at("points").items().back().items();
    EXPECT_THAT(point[1].number(), within((1 - 1 / std::cos(0.8 * std::sqrt(point[0].number()))) / 40, 1e-6));
    EXPECT_THAT(runOnColumn({"analyse", "--stability", "--path"}).out,
                testing::AllOf(HasSubstr("γz = 1.271"), HasSubstr("ux of node 20 (cm)")));
}

TEST(AnalyseCommand, NamesAMechanismAndBadOptions)
{
    for (const char* command : {"analyse", "buckle"}) {
        const Outcome outcome = runOnColumn({command}, replaced(columnModel, R"(, "rz")", ""));
        EXPECT_EQ(outcome.status, 3);
        EXPECT_THAT(outcome.err, HasSubstr("node 20 (ux"));
        EXPECT_THAT(runOnColumn({command, "--combination", "C9"}).err, HasSubstr("no combination \"C9\""));
    }
    EXPECT_THAT(runOnColumn({"analyse", "--method", "third"}).err, HasSubstr("second-order"));
    EXPECT_EQ(runOnColumn({"analyse", "--gamma-f3"}).status, 2);
    EXPECT_EQ(runOnColumn({"analyse", "--path", "--node", "3"}).status, 2);
}

TEST(BuckleCommand, GivesFactorsLengthsAndShapes)
{
    const Json result = firstCombination(runOnColumn({"buckle", "--json", "--modes", "2", "--shapes"}));
    EXPECT_THAT(result.at("factors").items().at(1).number(), within(square(1.5 * pi / 0.8), 1e-7));
    EXPECT_THAT(result.at("members").items()[0].at("Kx").number(), within(2, 1e-7));
    const Json& top = result.at("modes").items()[0].at("displacements").items()[1];
    EXPECT_THAT(top.at("rz").number() / top.at("ux").number(), within(-pi / 800, 1e-6));
    // Silva (2022), table 1: 2.4860 EI / L² with one term.
    EXPECT_THAT(runOnColumn({"buckle", "--taylor", "1"}).out,
                testing::AllOf(HasSubstr("3.884"), HasSubstr("flexural, in plane")));
}

} // namespace
} // namespace tesoura::test
