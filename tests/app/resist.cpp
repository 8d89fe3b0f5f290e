// The resist command.
#include "tests/app/command_line.h"
#include "tests/support/expect.h"

namespace tesoura::test {
namespace {

using testing::HasSubstr;

// DimPerfil's output.
TEST(Resist, GivesKilonewtonsAndModes)
{
    const Outcome run = runCli({"resist", "u 100×50x2,00", "--code", "nbr14762-2010", "--fy", "345", "--fu", "430",
                                "--klx", "1500", "--kly", "1500", "--klz", "1500", "--lb", "1500", "--json"});
    ASSERT_EQ(run.status, 0) << run.err;
    const Json json = run.json();
    EXPECT_THAT(json.at("Nc_Rd").number(), within(40.3, 0.012));
    EXPECT_THAT(json.at("Mx_Rd").number(), within(2.3248, 0.012));
    EXPECT_THAT(json.at("V_Rd").number(), within(34.63, 0.012));
    EXPECT_EQ(json.at("governing").at("Nc_Rd").string(), "flexural_torsional");
    EXPECT_TRUE(json.at("not_checked").entries().empty());
}

// By hand: A = 7040 mm².
TEST(Resist, TakesTheJointAndTheCompressionFactor)
{
    const Json json = runCli({"resist", "PS 400x200x10x8", "--code", "nbr8800-2024", "--fy", "150", "--fu", "240",
                              "--net-area", "0.8", "--ct", "0.9", "--gamma", "2", "--json"})
                          .json();
    EXPECT_THAT(json.at("Nt_Rd").number(), within(0.72 * 7040 * 0.240 / 1.35, 1e-6));
    EXPECT_THAT(json.at("Nc_Rd").number(), within(7040 * 0.150 / 2, 1e-6));
}

TEST(Resist, SaysWhatItLeavesOutAndWhichLimitIsExceeded)
{
    const Outcome run =
        runCli({"resist", "L 50x5", "--code", "nbr8800-2008", "--fy", "250", "--kly", "3000", "--json"});
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.err, HasSubstr("rolled angle"));
    const Json json = run.json();
    EXPECT_THAT(run.out, HasSubstr(R"("Mx_Rd": null, "My_Rd": null)"));
    EXPECT_THAT(json.at("not_checked").at("Mx_Rd").string(), HasSubstr("single angle"));
    EXPECT_THAT(json.at("not_checked").at("Nt_Rd").string(), HasSubstr("fu"));
    EXPECT_EQ(json.at("limits_exceeded").at("Nc_Rd").at("limit").string(), "slenderness");
}

TEST(Resist, PrintsALineForEachSectionAndFailsForOneThatIsNotCovered)
{
    const Outcome run =
        runCli({"resist", "W 310x38.7", "U 100x50x2", "--code", "nbr8800-2024", "--fy", "250", "--json"});
    EXPECT_EQ(run.status, 1);
    EXPECT_EQ(std::ranges::count(run.out, '\n'), 2);
    EXPECT_THAT(run.out.substr(run.out.find('\n')), HasSubstr(R"("nbr8800-2024", "Nt_Rd": null, "Nc_Rd": null)"));
    EXPECT_THAT(run.err, HasSubstr("cold-formed"));
}

TEST(Resist, ShowsItsSteps)
{
    const Outcome run =
        runCli({"resist", "W 310x38.7", "--code", "nbr8800-2008", "--fy", "345", "--kly", "6000", "--steps"});
    EXPECT_THAT(run.out, HasSubstr("Flexural buckling about y"));
    EXPECT_THAT(run.out, HasSubstr("[5.3.3]"));
    EXPECT_THAT(run.out, HasSubstr("χ = 0.877 / λ0²"));
}

TEST(Resist, RefusesBadOptionsByName)
{
    for (const auto& [option, value] : {std::pair{"--kly", "-1"},
                                        {"--E", "200"},
                                        {"--fu", "200"},
                                        {"--cb", "0"},
                                        {"--gamma", "x"},
                                        {"--method", "dsm"},
                                        {"--ct", "1.2"},
                                        {"--sheeting", "tiles"}}) {
        const Outcome run = runCli(
            {"resist", "W 310x38.7", "--code", "nbr8800-2008", "--fy", "345", std::string(option) + "=" + value});
        EXPECT_EQ(run.status, 2) << option;
        EXPECT_THAT(run.err, HasSubstr(option));
    }
    EXPECT_THAT(runCli({"resist", "W 310x38.7", "--code", "nbr8800", "--fy", "345"}).err, HasSubstr("nbr8800-2024"));
    EXPECT_EQ(runCli({"resist", "W 310x38.7", "--code", "nbr8800-2008"}).status, 2);
    EXPECT_EQ(runCli({"resist", "W 310x38.7", "--code", "nbr8800-2008", "--fy", "345e6"}).status, 2);
}

} // namespace
} // namespace tesoura::test
