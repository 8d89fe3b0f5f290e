// Bending by NBR 8800:2008 and 2024, branch by branch.
#include "tests/core/steel/bars.h"

namespace tesoura::test {
namespace {

using enum Force;
using enum SteelCode;

TEST(Nbr8800Bending, In2008)
{
    const std::vector<WorkedCase> cases{
        {"plastic moment", "PS 400x200x16x8", 345, Sagging, {}, 1, 470.34},
        {"FLT inelastic", "PS 400x200x16x8", 345, Sagging, {0, 0, 0, 4000}, 1, 383.65},
        {"FLT inelastic", "PS 400x200x16x8", 345, Sagging, {0, 0, 0, 5000}, 1.2, 407.69},
        {"FLT elastic", "PS 400x200x16x8", 345, Hogging, {0, 0, 0, 10000}, 1.3, 191.97},
        {"flange inelastic", "PS 400x250x9.5x8", 345, Sagging, {}, 1, 332.91},
        {"flange elastic", "PS 400x400x6.3x8", 345, Sagging, {}, 1, 109.23},
        {"flange inelastic", "I 200x240x8x8x10 lam", 345, Sagging, {}, 1, 119.11},
        {"flange elastic", "I 200x300x5x8x10 lam", 345, Sagging, {}, 1, 47.19},
        {"web inelastic", "PS 800x200x16x6.3", 345, Sagging, {}, 1, 997.26},
        {"1.5 W fy", "PS 400x200x16x8", 345, Right, {}, 1, 100.44},
        {"flange inelastic", "PS 400x350x9.5x8", 345, Right, {}, 1, 105.54},
        {"flange elastic", "PS 400x400x6.3x8", 345, Left, {}, 1, 31.367},
        {"FLT inelastic", "U 200x75x10x6 lam", 345, Sagging, {0, 0, 0, 2000}, 1, 50.022},
        {"FLT elastic", "U 200x75x10x6 lam", 345, Sagging, {0, 0, 0, 6000}, 1, 18.595},
        {"flange inelastic", "U 200x120x6x6 lam", 345, Right, {}, 1, 13.896},
        {"web elastic", "U 200x75x10x4 lam", 345, Left, {}, 1, 7.9806},
        {"web elastic", "U 300x75x12x2.5 lam", 345, Left, {}, 1, 7.3901},
        {"web inelastic", "U 160x75x10x4.2 lam", 345, Left, {}, 1, 8.4738},
        {"FLT inelastic", "PS 500x250x16x8x180x12.5", 345, Sagging, {0, 0, 0, 5000}, 1, 504.13},
        {"FLT elastic", "PS 500x250x16x8x180x12.5", 345, Sagging, {0, 0, 0, 12000}, 1, 177.98},
        {"FLT elastic", "PS 500x250x16x8x180x12.5", 345, Hogging, {0, 0, 0, 8000}, 1, 155.04},
        {"web inelastic", "PS 700x250x16x6.3x180x12.5", 345, Hogging, {}, 1, 692.86},
        {"girder, kpg", "PS 1000x300x19x6.3", 345, Sagging, {}, 1, 1992},
        {"girder FLT inelastic", "PS 1000x300x19x6.3", 345, Sagging, {0, 0, 0, 6000}, 1.1, 1690.6},
        {"girder FLT elastic", "PS 1000x300x19x6.3", 345, Sagging, {0, 0, 0, 12000}, 1.1, 554.73},
        {"girder flange inelastic", "PS 1000x300x12.5x6.3", 345, Sagging, {}, 1, 1253.8},
        {"girder flange elastic", "PS 1000x400x8x6.3", 345, Sagging, {}, 1, 372.41},
        {"girder, stretched flange", "PS 1200x350x22.4x6.3x250x16", 345, Sagging, {}, 1, 2051.8},
        {"plastic moment", "TC 168.3x8", 345, Sagging, {}, 1, 64.527},
        {"wall inelastic", "TC 300x4", 345, Sagging, {}, 1, 99.023},
        {"wall elastic", "TC 600x3", 345, Sagging, {}, 1, 250.68},
        {"plastic moment", "TR 200x100x8", 345, Sagging, {}, 1, 85.525},
        {"flange inelastic", "TR 200x140x4", 345, Sagging, {}, 1, 50.867},
        {"flange elastic", "TR 200x200x4", 345, Sagging, {}, 1, 48.268},
        {"web inelastic", "TR 300x80x3", 345, Sagging, {}, 1, 55.087},
        {"flange elastic", "TR 200x100x4", 345, Right, {}, 1, 18.997},
        {"FLT inelastic", "TR 200x50x5", 345, Sagging, {0, 0, 0, 10000}, 1.05, 37.367},
        {"FLT elastic", "TR 200x50x5", 345, Sagging, {0, 0, 0, 70000}, 1.1, 10.488},
        {"1.5 W fy", "BR 40", 345, Sagging, {0, 0, 0, 2000}, 1, 2.956},
        {"1.5 W fy", "T 150x150x12x10", 345, Sagging, {}, 1, 27.883},
        {"stem yields", "T 150x150x12x10", 345, Hogging, {}, 1, 18.588},
        {"stem inelastic", "T 200x150x12x7", 345, Hogging, {}, 1, 19.46},
        {"stem elastic", "T 250x150x12x6", 345, Hogging, {}, 1, 16.2},
        {"flange inelastic", "T 100x300x6.4x40", 345, Sagging, {}, 1, 35.978},
        {"flange elastic", "T 100x300x4x40", 345, Sagging, {}, 1, 11.651},
        {"FLT", "T 200x100x10x10", 345, Sagging, {0, 0, 0, 14000}, 1, 8.0557},
        {"FLT", "T 200x100x10x10", 345, Sagging, {0, 0, 0, 4000}, 1, 35.679},
        {"stem yields", "T 200x100x10x10", 345, Hogging, {0, 0, 0, 500}, 1, 29.735},
        {"FLT", "T 200x100x10x10", 345, Hogging, {0, 0, 0, 12000}, 1, 7.6272},
        {"1.5 W fy", "2L 100x10 lam", 345, Hogging, {}, 1, 23.749},
        {"stem yields", "2L 100x10 lam", 345, Sagging, {}, 1, 15.833},
        {"leg elastic", "2L 100x2.5 lam", 345, Hogging, {}, 1, 3.0781},
        {"leg inelastic", "2L 100x4.6 lam", 345, Sagging, {}, 1, 6.719},
        {"leg elastic", "2L 100x4 lam", 345, Sagging, {}, 1, 4.3505},
    };
    expectWorked(Nbr8800_2008, cases);
}

TEST(Nbr8800Bending, In2024)
{
    const std::vector<WorkedCase> cases{
        {"plastic moment", "PS 400x200x16x8", 345, Sagging, {}, 1, 470.34},
        {"FLT inelastic", "PS 400x200x16x8", 345, Sagging, {0, 0, 0, 4000}, 1, 383.65},
        {"FLT inelastic", "PS 400x200x16x8", 345, Sagging, {0, 0, 0, 5000}, 1.2, 361.75},
        {"FLT elastic", "PS 400x200x16x8", 345, Hogging, {0, 0, 0, 10000}, 1.3, 191.97},
        {"flange inelastic", "PS 400x250x9.5x8", 345, Sagging, {}, 1, 332.91},
        {"flange elastic", "PS 400x400x6.3x8", 345, Sagging, {}, 1, 109.23},
        {"flange inelastic", "I 200x240x8x8x10 lam", 345, Sagging, {}, 1, 119.11},
        {"flange elastic", "I 200x300x5x8x10 lam", 345, Sagging, {}, 1, 47.19},
        {"web inelastic", "PS 800x200x16x6.3", 345, Sagging, {}, 1, 997.26},
        {"1.5 W fy", "PS 400x200x16x8", 345, Right, {}, 1, 100.44},
        {"flange inelastic", "PS 400x350x9.5x8", 345, Right, {}, 1, 105.54},
        {"flange elastic", "PS 400x400x6.3x8", 345, Left, {}, 1, 31.367},
        {"FLT inelastic", "U 200x75x10x6 lam", 345, Sagging, {0, 0, 0, 2000}, 1, 50.022},
        {"FLT elastic", "U 200x75x10x6 lam", 345, Sagging, {0, 0, 0, 6000}, 1, 18.595},
        {"flange inelastic", "U 200x120x6x6 lam", 345, Right, {}, 1, 13.896},
        {"web elastic", "U 200x75x10x4 lam", 345, Left, {}, 1, 8.0034},
        {"web elastic", "U 300x75x12x2.5 lam", 345, Left, {}, 1, 7.4178},
        {"web inelastic", "U 160x75x10x4.2 lam", 345, Left, {}, 1, 8.4738},
        {"FLT inelastic", "PS 500x250x16x8x180x12.5", 345, Sagging, {0, 0, 0, 5000}, 1, 504.13},
        {"FLT elastic", "PS 500x250x16x8x180x12.5", 345, Sagging, {0, 0, 0, 12000}, 1, 177.98},
        {"FLT elastic", "PS 500x250x16x8x180x12.5", 345, Hogging, {0, 0, 0, 8000}, 1, 155.04},
        {"web inelastic", "PS 700x250x16x6.3x180x12.5", 345, Hogging, {}, 1, 692.86},
        {"girder, kpg", "PS 1000x300x19x6.3", 345, Sagging, {}, 1, 1992},
        {"girder FLT inelastic", "PS 1000x300x19x6.3", 345, Sagging, {0, 0, 0, 6000}, 1.1, 1566.3},
        {"girder FLT elastic", "PS 1000x300x19x6.3", 345, Sagging, {0, 0, 0, 12000}, 1.1, 554.73},
        {"girder flange inelastic", "PS 1000x300x12.5x6.3", 345, Sagging, {}, 1, 1253.8},
        {"girder flange elastic", "PS 1000x400x8x6.3", 345, Sagging, {}, 1, 372.41},
        {"girder, stretched flange", "PS 1200x350x22.4x6.3x250x16", 345, Sagging, {}, 1, 2051.8},
        {"plastic moment", "TC 168.3x8", 345, Sagging, {}, 1, 64.527},
        {"wall inelastic", "TC 300x4", 345, Sagging, {}, 1, 99.023},
        {"wall elastic", "TC 600x3", 345, Sagging, {}, 1, 250.68},
        {"plastic moment", "TR 200x100x8", 345, Sagging, {}, 1, 85.525},
        {"flange inelastic", "TR 200x140x4", 345, Sagging, {}, 1, 50.884},
        {"flange elastic", "TR 200x200x4", 345, Sagging, {}, 1, 54.635},
        {"web inelastic", "TR 300x80x3", 345, Sagging, {}, 1, 55.083},
        {"flange elastic", "TR 200x100x4", 345, Right, {}, 1, 22.144},
        {"FLT inelastic", "TR 200x50x5", 345, Sagging, {0, 0, 0, 10000}, 1.05, 35.883},
        {"FLT elastic", "TR 200x50x5", 345, Sagging, {0, 0, 0, 70000}, 1.1, 10.488},
        {"1.5 W fy", "BR 40", 345, Sagging, {0, 0, 0, 2000}, 1, 2.956},
        {"1.5 W fy", "T 150x150x12x10", 345, Sagging, {}, 1, 27.883},
        {"stem yields", "T 150x150x12x10", 345, Hogging, {}, 1, 18.588},
        {"stem inelastic", "T 200x150x12x7", 345, Hogging, {}, 1, 19.46},
        {"stem elastic", "T 250x150x12x6", 345, Hogging, {}, 1, 16.2},
        {"flange inelastic", "T 100x300x6.4x40", 345, Sagging, {}, 1, 36.252},
        {"flange elastic", "T 100x300x4x40", 345, Sagging, {}, 1, 11.82},
        {"FLT elastic", "T 200x100x10x10", 345, Sagging, {0, 0, 0, 14000}, 1, 8.0586},
        {"FLT inelastic", "T 200x100x10x10", 345, Sagging, {0, 0, 0, 4000}, 1, 33.172},
        {"FLT inelastic", "T 200x100x10x10", 345, Hogging, {0, 0, 0, 500}, 1, 25.768},
        {"FLT elastic", "T 200x100x10x10", 345, Hogging, {0, 0, 0, 12000}, 1, 6.6867},
        {"1.5 W fy", "2L 100x10 lam", 345, Hogging, {}, 1, 23.749},
        {"stem yields", "2L 100x10 lam", 345, Sagging, {}, 1, 15.833},
        {"leg elastic", "2L 100x2.5 lam", 345, Hogging, {}, 1, 3.0781},
        {"leg inelastic", "2L 100x4.6 lam", 345, Sagging, {}, 1, 6.719},
        {"leg elastic", "2L 100x4 lam", 345, Sagging, {}, 1, 4.3505},
    };
    expectWorked(Nbr8800_2024, cases);
}

TEST(Nbr8800Bending, CbCountsUpToThreeAndNotInASinglySymmetricI)
{
    const steel::Bar plain = barOf("PS 400x200x16x8", Nbr8800_2024, 345, {.lb = 25000});
    EXPECT_THAT(workedStrength(plain, Sagging, 4), within(3 * workedStrength(plain, Sagging), 1e-9));
    const steel::Bar unequal = barOf("PS 500x250x16x8x180x12.5", Nbr8800_2024, 345, {.lb = 12000});
    EXPECT_EQ(workedStrength(unequal, Sagging, 2), workedStrength(unequal, Sagging));
}

// With Rm, 5.4.2.3 gives a Cb below 1, which multiplies both ranges of table G.1: 0.7 times the values above.
TEST(Nbr8800Bending, ACbBelowOneWeakensASinglySymmetricSection)
{
    const std::vector<WorkedCase> cases{
        {"FLT inelastic", "PS 500x250x16x8x180x12.5", 345, Sagging, {0, 0, 0, 5000}, 0.7, 352.89},
        {"FLT elastic", "PS 500x250x16x8x180x12.5", 345, Sagging, {0, 0, 0, 12000}, 0.7, 124.59},
        {"FLT", "T 200x100x10x10", 345, Sagging, {0, 0, 0, 14000}, 0.7, 5.64},
    };
    expectWorked(Nbr8800_2008, cases);
    expectWorked(Nbr8800_2024, cases);
}

// In the elastic range the resistance is proportional to Cb, whatever the shape and the standard.
TEST(Nbr8800Bending, NoStandardIgnoresACbBelowOne)
{
    for (const auto& [section, code] : {std::pair{"Cr 100x50x20x3", Nbr14762_2010},
                                        {"Cr 100x50x20x3", Aisi1996},
                                        {"PS 400x200x16x8", Nbr8800_1986},
                                        {"PS 1200x350x22.4x6.3x250x16", Nbr8800_2008}}) {
        SCOPED_TRACE(section);
        const steel::Bar bar = barOf(section, code, 345, {.lb = 25000});
        EXPECT_THAT(workedStrength(bar, Hogging, 0.7), within(0.7 * workedStrength(bar, Hogging), 1e-9));
        const auto check = steel::memberCheck(bar);
        EXPECT_THAT(0.7 * check->check({.mx = -100, .cb = 0.7}).utilisation,
                    within(check->check({.mx = -100}).utilisation, 1e-9));
    }
}

TEST(Nbr8800Bending, SaysWhatIsOutsideTheStandard)
{
    const auto gap = [](const char* section, Force force) {
        const char* text = strengthOf(barOf(section, Nbr8800_2008, 345, {.lb = 2000}), force).gap;
        return std::string(text ? text : "");
    };
    EXPECT_THAT(gap("L 76x6.4 lam", Sagging), testing::HasSubstr("single angle"));
    EXPECT_THAT(gap("T 150x150x12x10", Right), testing::HasSubstr("axis of its stem"));
    EXPECT_THAT(gap("TR 500x100x3", Sagging), testing::HasSubstr("slender webs"));
    EXPECT_THAT(gap("U 600x100x10x4 lam", Sagging), testing::HasSubstr("only in a welded I"));
    EXPECT_THAT(gap("PS 1500x100x6.3x6.3", Sagging), testing::HasSubstr("10 times"));
    EXPECT_THAT(gap("PS 500x300x16x8x100x12.5", Sagging), testing::HasSubstr("9 times"));
    EXPECT_THAT(gap("PS 100x300x16x8", Right), testing::HasSubstr("major axis"));
    EXPECT_EQ(gap("PS 1000x300x19x6.3", Sagging), "");
}

} // namespace
} // namespace tesoura::test
