// The check and size commands.
#include "core/base/files.h"
#include "core/io/model_file.h"
#include "tests/app/command_line.h"
#include "tests/core/design/sketch.h"
#include "tests/support/expect.h"

namespace tesoura::test {
namespace {

using testing::HasSubstr;

class DesignCommands : public testing::Test {
protected:
    [[nodiscard]] std::string pathOf(const char* name) const { return utf8(folder_.path() / name); }

    [[nodiscard]] std::string saved(const Model& model) const
    {
        writeModel(model, folder_.path() / "model.tesoura");
        return pathOf("model.tesoura");
    }

    static Model beamUnder(double load)
    {
        Sketch sketch = simpleBeam(6, 1, "W 200x22.5");
        sketch.spread(load);
        sketch.model.members[0].group = "beam";
        return sketch.model;
    }

private:
    TemporaryFolder folder_;
};

TEST_F(DesignCommands, CheckGivesCarvalhosFigures)
{
    const Json json = runCli({"check", "resources/examples/pavilion-1999.tesoura", "--json"}).json();
    EXPECT_THAT(json.at("mass_kg").number(), within(1166, 0.025));
    EXPECT_EQ(json.at("take_off").items().size(), 6U);
    EXPECT_NEAR(json.at("members").items()[19].at("utilisation").number(), 0.98, 0.03);
    EXPECT_EQ(json.at("members").items()[19].at("combination").string(), "C2");
}

TEST_F(DesignCommands, CheckUsesTheFilesUnits)
{
    Model model = beamUnder(1 * si::kN);
    model.units.length = LengthUnit::Centimetre;
    const Json json = runCli({"check", saved(model), "--json"}).json();
    EXPECT_THAT(json.at("take_off").items()[0].at("length").number(), within(600, 1e-9));
    EXPECT_THAT(json.at("members").items()[0].at("moment").number(), within(450, 1e-6));
}

TEST_F(DesignCommands, CheckExitsByItsVerdict)
{
    EXPECT_EQ(runCli({"check", saved(beamUnder(1 * si::kN))}).status, 0);
    const Outcome failing = runCli({"check", saved(beamUnder(50 * si::kN))});
    EXPECT_EQ(failing.status, 1);
    EXPECT_THAT(failing.out, HasSubstr("FAILS"));

    Model model = beamUnder(1 * si::kN);
    model.materials[0].fy.reset();
    const Outcome unchecked = runCli({"check", saved(model), "--json"});
    EXPECT_EQ(unchecked.status, 1);
    EXPECT_THAT(unchecked.out, testing::ContainsRegex("\"utilisation\": ?null"));
    EXPECT_EQ(unchecked.json().at("not_checked").items()[0].at("member").integer(), 1);

    model.supports.pop_back();
    const Outcome loose = runCli({"check", saved(model)});
    EXPECT_EQ(loose.status, 3);
    EXPECT_THAT(loose.err, HasSubstr("model.tesoura"));
}

TEST_F(DesignCommands, SizeWritesAModelThatPasses)
{
    const Outcome sized = runCli({"size", saved(beamUnder(50 * si::kN)), "-o", pathOf("out.tesoura"), "--json"});
    EXPECT_EQ(sized.status, 0);
    EXPECT_THAT(sized.json().at("mass_before_kg").number(), within(6 * 22.5, 0.02));
    const Outcome checked = runCli({"check", pathOf("out.tesoura"), "--json"});
    EXPECT_EQ(checked.status, 0);
    EXPECT_EQ(checked.json().at("mass_kg").number(), sized.json().at("mass_kg").number());
}

TEST_F(DesignCommands, SizeKeepsToACatalogueAndNamesWhatItCannotFit)
{
    const std::vector<std::string> words{
        "size",        saved(beamUnder(50 * si::kN)), "-o",       pathOf("out.tesoura"),
        "--catalogue", pathOf("stock.csv"),           "--stocked"};
    writeFile(pathFromUtf8(pathOf("stock.csv")), "perfil\nW 610x174\n");
    EXPECT_THAT(runCli(words).out, HasSubstr("W 610x174"));
    writeFile(pathFromUtf8(pathOf("stock.csv")), "perfil\nW 150x13\n");
    const Outcome none = runCli(words);
    EXPECT_EQ(none.status, 1);
    EXPECT_THAT(none.err, HasSubstr("Group beam: nothing fits; even W 150x13"));
}

TEST_F(DesignCommands, SizeRefusesBadOptions)
{
    const std::string model = saved(beamUnder(1 * si::kN));
    EXPECT_EQ(runCli({"size", model, "-o", pathOf("out.tesoura"), "--groups", "roof"}).status, 2);
    EXPECT_EQ(runCli({"size", model, "-o", pathOf("out.tesoura"), "--stocked"}).status, 2);
    EXPECT_EQ(runCli({"size", model, "-o", pathOf("out.tesoura"), "--max-depth", "0"}).status, 2);
    EXPECT_FALSE(std::filesystem::exists(pathOf("out.tesoura")));
}

} // namespace
} // namespace tesoura::test
