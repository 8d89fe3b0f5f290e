// Member resistances against published values. Lengths are in mm, forces in kN and moments in kN·m.
#include "core/base/units.h"
#include "core/section/designation.h"
#include "core/steel/resistances.h"
#include "tests/support/expect.h"

namespace tesoura::test {
namespace {

using steel::Action;

steel::Bar publishedBar(const Profile& profile, SteelCode code, double fy, double klx = 0, double kly = 0,
                        double klz = 0)
{
    steel::Bar bar{.profile = profile,
                   .material = {.fy = fy * si::MPa},
                   .lengths = {klz * si::mm, klx * si::mm, kly * si::mm, klz * si::mm, kly * si::mm},
                   .code = code};
    if (code == SteelCode::Aisi1996) {
        // Carvalho's examples reproduce with these, not with the 205 000 MPa of his text.
        bar.material.e = 210e9;
        bar.material.g = 80.85e9;
    }
    return bar;
}

double published(const steel::Bar& bar, Action action, double cb = 1)
{
    const steel::Resistance found = steel::resistance(bar, action, cb);
    EXPECT_TRUE(stepsHold(found.calculation.steps));
    return found.value.value_or(0) / si::kN;
}

// Carvalho (1999), example 8. He takes Cw and the shear centre of the named channel on sharp corners, hence 3 %.
TEST(PublishedMembers, CarvalhosChannelFromLocalToFlexuralBuckling)
{
    using enum steel::Mode;
    const Profile drawn = drawnProfile({{0.0685, 0.147}, {0, 0.147}, {0, 0}, {0.0685, 0}}, 0.003);
    for (const auto& [length, named, any, mode] : {std::tuple{300.0, 125.62, 128.33, Local},
                                                   {1200.0, 122.53, 125.14, FlexuralTorsional},
                                                   {1800.0, 104.93, 106.37, FlexuralTorsional},
                                                   {2400.0, 84.75, 85.37, FlexuralTorsional},
                                                   {3000.0, 68.03, 68.33, FlexuralTorsional},
                                                   {3600.0, 48.38, 48.95, FlexuralY},
                                                   {4400.0, 32.38, 32.77, FlexuralY}}) {
        steel::Bar bar = publishedBar(drawn, SteelCode::Aisi1996, 250, length, length, length);
        EXPECT_THAT(published(bar, Action::Compression), within(any, 0.005));
        EXPECT_EQ(steel::resistance(bar, Action::Compression).mode, mode);
        bar.profile = parseDesignation("U 150x70x3");
        EXPECT_THAT(published(bar, Action::Compression), within(named, 0.03));
    }
}

// Carvalho (1999), example 6 and figure 66.
TEST(PublishedMembers, CarvalhosSShapeAndBottomChord)
{
    const Profile shape =
        drawnProfile({{0.05, 0}, {0, 0}, {0, 0.075}, {0.05, 0.075}, {0.05, 0.15}, {0, 0.15}}, 0.00225);
    const steel::Bar drawn = publishedBar(shape, SteelCode::Aisi1996, 250, 2000, 2000, 2000);
    EXPECT_THAT(published(drawn, Action::Compression), within(74.58, 0.005));
    EXPECT_THAT(published(drawn, Action::Tension), within(152, 0.005));
    const steel::Bar chord =
        publishedBar(parseDesignation("U 170x60x6.35"), SteelCode::Aisi1996, 250, 2760, 1380, 1380);
    EXPECT_THAT(published(chord, Action::Compression), within(263, 0.02));
    EXPECT_THAT(published(chord, Action::Tension), within(378, 0.02));
}

// Pravia, Drehmer and Mesacasa (2010), pp. 37-41. They take σ = fy in Qa, which costs the rafter up to 4 %.
TEST(PublishedMembers, TheCbcaShed)
{
    const Profile profile = parseDesignation("W 310x38.7");
    const steel::Bar column = publishedBar(profile, SteelCode::Nbr8800_2008, 345, 6000, 6000, 6000);
    EXPECT_THAT(published(column, Action::Compression), within(317.8, 0.012));
    EXPECT_THAT(published(column, Action::MomentX, 1.667), within(132.4, 0.012));
    const steel::Bar rafter = publishedBar(profile, SteelCode::Nbr8800_2008, 345, 7615.7, 2538, 2538);
    EXPECT_THAT(published(rafter, Action::Compression), testing::AllOf(testing::Ge(1075), testing::Le(1118)));
    EXPECT_THAT(published(rafter, Action::MomentX, 1.9), within(193.0, 0.012));
}

TEST(PublishedMembers, TextbookExamplesOfNbr8800)
{
    for (const auto& [section, fy, action, expected] :
         {std::tuple{"W 530x85.0", 250.0, Action::MomentX, 477.3}, // Pfeil, 9th ed., problem 6.5.1a
          {"PS 900x200x9.5x10", 250.0, Action::MomentX, 825.5},    // Pfeil, problem 6.5.6
          {"PS 900x200x9.5x5", 250.0, Action::MomentX, 513.8},     // The same, with a slender web
          {"TC 168.3x16", 300.0, Action::Tension, 2090.0},         // Araujo et al. (2016), example 3.7.1
          {"VS 550x64", 250.0, Action::ShearY, 390.0}}) {          // Argenta (UFPR), example 7.1.3
        EXPECT_THAT(published(publishedBar(parseDesignation(section), SteelCode::Nbr8800_2008, fy), action),
                    within(expected, 0.012))
            << section;
    }
}

// The output of DimPerfil (CBCA), by effective widths.
TEST(PublishedMembers, DimPerfil)
{
    for (const auto& [section, action, expected] : {std::tuple{"L 60x3", Action::Compression, 30.41},
                                                    {"U 100x50x2", Action::Compression, 40.3},
                                                    {"U 100x50x2", Action::MomentX, 2.3248},
                                                    {"U 100x50x2", Action::ShearY, 34.63},
                                                    {"Ue 150x60x20x2", Action::Compression, 94.0},
                                                    {"Ue 150x60x20x2", Action::MomentX, 8.1865},
                                                    {"Ue 150x60x20x2", Action::ShearY, 43.9}}) {
        const steel::Bar bar = publishedBar(parseDesignation(section), SteelCode::Nbr14762_2010, 345, 1500, 1500, 1500);
        EXPECT_THAT(published(bar, action), within(expected, 0.012)) << section;
    }
}

// Grigoletti (2008), table 9. The first value is recomputed from his own data: he prints 177.
TEST(PublishedMembers, GrigolettisColumnsByDirectStrength)
{
    for (const auto& [length, expected] : {std::pair{1015.0, 173.5}, {1575.0, 139.0}, {2130.0, 92.0}, {2700.0, 57.0}}) {
        steel::Bar bar = publishedBar(parseDesignation("Ue 125x50x25x2.38"), SteelCode::Nbr14762_2010, 375, length / 2,
                                      length, length / 2);
        bar.material.e = 205e9;
        bar.material.g = 78.846e9;
        bar.method = ColdFormedMethod::DirectStrength;
        bar.gammaCompression = 1;
        EXPECT_THAT(published(bar, Action::Compression), within(expected, 0.02));
    }
}

} // namespace
} // namespace tesoura::test
