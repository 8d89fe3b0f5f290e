// The generate, wind and compare commands.
#include "core/base/files.h"
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "tests/app/command_line.h"
#include "tests/support/expect.h"

namespace tesoura::test {
namespace {

using testing::HasSubstr;

class GeneratorCommands : public testing::Test {
protected:
    [[nodiscard]] std::string pathOf(const char* name) const { return utf8(folder_.path() / name); }

private:
    TemporaryFolder folder_;
};

TEST_F(GeneratorCommands, CarvalhosTrussOnColumns)
{
    // Carvalho (1999), 6.1.
    const Json json = runCli({"generate", "basket-handle", "--span", "20", "--ridge-depth", "2", "--end-depth", "0,5",
                              "--purlin-spacing", "140 cm", "--bay", "5", "--column-height", "6", "-o",
                              pathOf("m.tesoura"), "--json"})
                          .json();
    EXPECT_EQ(json.at("nodes").number(), 36);
    EXPECT_EQ(json.at("members").number(), 67);
    EXPECT_EQ(readModel(pathOf("m.tesoura")).recipe.value_or(Recipe{}).parameters.size(), 6);
}

TEST_F(GeneratorCommands, HelpListsEveryParameter)
{
    for (const generate::Kind& kind : generate::kinds()) {
        const std::string help = runCli({"generate", kind.name, "--help"}).out;
        for (const generate::Parameter& parameter : kind.parameters) {
            EXPECT_THAT(help, HasSubstr("  --" + parameter.name + " ")) << kind.name;
        }
    }
}

TEST_F(GeneratorCommands, RefusalsWriteNothing)
{
    const Outcome impossible = runCli({"generate", "warren", "--span", "0", "-o", pathOf("m.tesoura")});
    EXPECT_EQ(impossible.status, 2);
    EXPECT_THAT(impossible.err, HasSubstr("--span) cannot be 0 m; allowed: from 3 to 100 m"));
    const Outcome idle = runCli({"generate", "warren", "--pressure", "0.9", "-o", pathOf("m.tesoura")});
    EXPECT_EQ(idle.status, 2);
    EXPECT_THAT(idle.err, HasSubstr("--pressure) would have no effect"));
    EXPECT_FALSE(std::filesystem::exists(pathOf("m.tesoura")));
}

TEST_F(GeneratorCommands, EveryPlaneKindSizesAndPasses)
{
    for (const generate::Kind& kind : generate::kinds()) {
        if (isSteel(kind) && kind.name != "shed") {
            ASSERT_EQ(runCli({"generate", kind.name, "-o", pathOf("m.tesoura")}).status, 0) << kind.name;
            EXPECT_EQ(runCli({"size", pathOf("m.tesoura"), "-o", pathOf("s.tesoura")}).status, 0) << kind.name;
        }
    }
}

TEST_F(GeneratorCommands, TheChordsOfASteepArchAreHeldByItsWeb)
{
    runCli({"generate", "circular-arch", "--column-height", "6", "--rise", "6", "--outside-tables", "nearest", "-o",
            pathOf("m.tesoura")});
    const Json json = runCli({"check", pathOf("m.tesoura"), "--json"}).json();
    for (const Json& member : json.at("members").items()) {
        EXPECT_NEAR(member.at("kly").number(), member.at("length").number(), 1e-6) << member.at("id").number();
    }
}

TEST_F(GeneratorCommands, TheGeneratedExamplesPassAndCanBeReopened)
{
    for (const char* name : {"shed", "arch", "portal"}) {
        const std::string path = std::string("resources/examples/") + name + ".tesoura";
        EXPECT_EQ(runCli({"check", path}).status, 0) << name;
        const Model example = readModel(path);
        EXPECT_TRUE(generate::handEdits(example).empty()) << name;
        EXPECT_EQ(generate::regenerate(example, example.recipe.value_or(Recipe{})).members.size(),
                  example.members.size());
    }
}

TEST_F(GeneratorCommands, WindOnAShed)
{
    // S2 = 0.98 × 0.65^0.09, and EF lies between the rows of 5° and 10° in the middle band.
    const Json json =
        runCli({"wind", "--code",  "nbr6123-1988", "--v0",  "40",      "--category", "II",       "--class", "B",
                "--s3", "0.95",    "--height",     "6.5",   "--width", "10",         "--length", "20",      "--eaves",
                "6",    "--pitch", "5.71",         "--json"})
            .json();
    EXPECT_NEAR(json.at("S2").number(), 0.943, 0.002);
    EXPECT_NEAR(json.at("Vk").number(), 35.82, 0.08);
    EXPECT_NEAR(json.at("q").number(), 0.787, 0.004);
    EXPECT_NEAR(json.at("across").at("EF").number(), -0.928, 0.005);
    EXPECT_EQ(json.at("across").at("B").number(), -0.6);
    EXPECT_EQ(json.at("along").at("C").number(), 0.7);
    EXPECT_THAT(runCli({"wind", "--v0", "40"}).out, HasSubstr("Characteristic wind speed"));
    EXPECT_THAT(runCli({"wind", "--width", "10", "--length", "60"}).err, HasSubstr("a/b is 6"));
}

TEST_F(GeneratorCommands, CompareWritesTheLightest)
{
    const Json json = runCli({"compare", "warren", "--span", "12", "--vary", "depth=0.3;0.8;7", "-o",
                              pathOf("best.tesoura"), "--json"})
                          .json();
    const std::vector<Json>& variants = json.at("variants").items();
    ASSERT_EQ(variants.size(), 3);
    // Chords of a truss of span / 40 carry 2.7 times the force.
    EXPECT_EQ(json.at("lightest").number(), 1);
    EXPECT_THAT(variants[2].at("failure").string(), HasSubstr("--depth"));
    EXPECT_THAT(runCli({"check", pathOf("best.tesoura"), "--json"}).json().at("mass_kg").number(),
                within(variants[1].at("mass_kg").number(), 1e-9));
    EXPECT_THAT(runCli({"compare", "model", pathOf("best.tesoura"), "--vary", "kind=pratt;warren"}).out,
                HasSubstr("Pratt truss"));
    EXPECT_EQ(runCli({"compare", "warren", "--vary", "depth=7;8"}).status, 1);
    EXPECT_EQ(runCli({"compare", "model", "resources/examples/pavilion.tesoura", "--vary", "span"}).status, 2);
}

} // namespace
} // namespace tesoura::test
