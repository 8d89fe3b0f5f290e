// The strip command. Stresses are CUFSM 5.75's.
#include "core/base/delimited.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "tests/app/command_line.h"
#include "tests/support/expect.h"

namespace tesoura::test {
namespace {

using testing::HasSubstr;

class StripCommand : public testing::Test {
protected:
    StripCommand()
    {
        writeFile(path("c.json"), R"({"points_mm": [[75,20],[75,0],[0,0],[0,200],[75,200],[75,180]], "t_mm": 2})");
    }

    [[nodiscard]] std::string path(const char* name) const { return utf8(folder_.path() / name); }

    [[nodiscard]] Outcome run(std::vector<std::string> words) const
    {
        words.insert(words.begin(), {"strip", path("c.json")});
        return runCli(words);
    }

private:
    TemporaryFolder folder_;
};

TEST_F(StripCommand, GivesCurvesMinimaAndTheValuesForDesign)
{
    const Json json = run({"--json"}).json();
    EXPECT_EQ(json.at("curve").items().size(), 100U);
    EXPECT_THAT(json.at("minima").items().at(1).items().at(1).number(), within(196.65, 3e-3));
    EXPECT_THAT(json.at("pure_distortional").at("pure").number(), within(231.52, 3e-3));
    EXPECT_THAT(json.at("local").at("factor").number(), within(100.8 * 0.78, 3e-3));
    EXPECT_EQ(json.at("local").at("rule").string(), "minimum");
    EXPECT_NEAR(json.at("local").at("participation").at("L").number(), 97.86, 1);
    EXPECT_THAT(run({}).out, HasSubstr("minimum of the curve"));
}

TEST_F(StripCommand, TakesLoadsLengthsAndTheModulus)
{
    const Json bent = run({"--Mx", "2,5", "--lengths", "100;500,0", "--curve-only", "--E", "100000", "--json"}).json();
    EXPECT_THAT(bent.at("curve").items().at(1).items().at(1).number(), within(442.71 / 2, 3e-3));
    EXPECT_EQ(bent.find("minima"), nullptr);
    const Json simple = run({"--ends", "simple", "--length", "1552", "--json"}).json();
    EXPECT_THAT(simple.at("stress").number(), within(100.80, 3e-3));
}

TEST_F(StripCommand, WritesCurvesAndShapes)
{
    ASSERT_EQ(run({"--lengths", "100,500", "-o", path("curve.csv")}).status, 0);
    const std::vector<TextRow> rows = parseDelimited(readFile(path("curve.csv")));
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_THAT(*parseNumber(rows[2].cells.at(1)), within(206.43, 3e-3));
    ASSERT_EQ(run({"--shape", "155", "-o", path("shape.svg")}).status, 0);
    EXPECT_THAT(readFile(path("shape.svg")), HasSubstr("100.8 MPa at a half-wavelength of 155 mm"));
}

TEST_F(StripCommand, RefusesBadInputByName)
{
    const auto refusal = [&](const std::vector<std::string>& words) {
        const Outcome outcome = run(words);
        EXPECT_EQ(outcome.status, 2);
        return outcome.err;
    };
    EXPECT_THAT(refusal({"--lengths", "20,abc"}), HasSubstr("\"abc\""));
    EXPECT_THAT(refusal({"--ends", "clamped"}), HasSubstr("--length"));
    EXPECT_THAT(refusal({"--load", "mx", "--N", "1"}), HasSubstr("either"));
    EXPECT_THAT(refusal({"--N", "0"}), HasSubstr("compresses no part"));
    EXPECT_THAT(refusal({"--nu", "0.7"}), HasSubstr("Poisson"));
    EXPECT_THAT(refusal({"-o", path("curve.png")}), HasSubstr(".csv or .svg"));
    writeFile(path("c.json"), R"({"points_mm": [[0,0],[50,0],[50,40],[20,-10]], "t_mm": 2})");
    EXPECT_THAT(refusal({}), HasSubstr("wall 3 crosses or touches wall 1"));
}

} // namespace
} // namespace tesoura::test
