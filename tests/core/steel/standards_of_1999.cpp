// AISI 1996 and NBR 8800:1986, branch by branch, from the equations of Carvalho (1999), chapters 4 and 5.
#include "tests/core/steel/bars.h"

namespace tesoura::test {
namespace {

using enum Force;
using enum SteelCode;

TEST(Nbr8800Of1986, TensionIsYieldUnlessTheJointWeakensIt)
{
    // By hand: A = 7040 mm².
    steel::Bar bar = barOf("PS 400x200x10x8", Nbr8800_1986, 250);
    bar.material.fu.reset();
    EXPECT_THAT(workedStrength(bar, Tension), within(0.9 * 7040 * 0.250, 1e-9));
    EXPECT_EQ(strengthOf(bar, Tension).gap, nullptr);
    bar.connection = {.netAreaRatio = 0.8, .ct = 0.75};
    EXPECT_NE(strengthOf(bar, Tension).gap, nullptr);
    bar.material.fu = 400e6;
    EXPECT_THAT(workedStrength(bar, Tension), within(0.75 * 0.6 * 7040 * 0.400, 1e-9));
}

TEST(Nbr8800Of1986, Compression)
{
    const std::vector<WorkedCase> cases{
        {"too short to buckle", "PS 300x300x19x12.5", 250, Compression, {500, 500, 500}, 1, 3301.9},
        {"curve c about y", "PS 300x300x19x12.5", 250, Compression, {5000, 5000, 5000}, 1, 2296.5},
        {"curve b about x", "PS 300x300x19x12.5", 250, Compression, {12000, 2000, 2000}, 1, 1872.4},
        {"curve c governs at a higher Ne", "PS 300x300x19x12.5", 250, Compression, {8800, 5000, 2000}, 1, 2296.5},
        {"curve d", "PS 400x400x50x25", 250, Compression, {8000, 8000, 8000}, 1, 5968.3},
        {"slender web", "PS 600x200x16x6.3", 250, Compression, {2000, 2000, 2000}, 1, 1602},
        {"flange, inelastic", "PS 300x300x8x8", 250, Compression, {1500, 1500, 1500}, 1, 1397.6},
        {"flange, elastic", "PS 300x400x6.3x8", 250, Compression, {1500, 1500, 1500}, 1, 878.25},
        {"leg, inelastic", "L 100x6 lam", 250, Compression, {1000, 1000, 1000}, 1, 142.09},
        {"leg, elastic", "L 150x5 lam", 250, Compression, {1000, 1000, 1000}, 1, 72.045},
        {"tube wall, curve a", "TR 250x150x4", 250, Compression, {2000, 2000, 2000}, 1, 568.13},
        {"round tube", "TC 168.3x8", 250, Compression, {6000, 6000, 6000}, 1, 496.49},
    };
    expectWorked(Nbr8800_1986, cases);
}

TEST(Nbr8800Of1986, BendingAndShear)
{
    const std::vector<WorkedCase> cases{
        {"flange inelastic", "PS 400x170x7.9x6.35", 250, Sagging, {}, 1, 171.13},
        {"annex D FLT inelastic", "PS 400x170x7.9x6.35", 250, Sagging, {0, 0, 0, 4000}, 1, 121.36},
        {"annex D FLT elastic", "PS 400x170x7.9x6.35", 250, Sagging, {0, 0, 0, 6000}, 1, 76.872},
        {"annex D FLT elastic", "PS 400x170x7.9x6.35", 250, Sagging, {0, 0, 0, 9000}, 1.5, 61.039},
        {"plastic moment", "PS 300x200x16x9.5", 250, Sagging, {0, 0, 0, 1000}, 1, 242.86},
        {"5.4 FLT inelastic", "PS 300x200x16x9.5", 250, Sagging, {0, 0, 0, 6000}, 1.2, 202.61},
        {"5.4 FLT elastic", "PS 300x200x16x9.5", 250, Sagging, {0, 0, 0, 15000}, 1, 87.836},
        {"flange inelastic", "PS 400x300x9.5x8", 250, Sagging, {}, 1, 253.73},
        {"flange elastic", "PS 400x400x6.3x8", 250, Sagging, {}, 1, 79.434},
        {"web inelastic", "PS 800x200x16x6.3", 250, Sagging, {}, 1, 740.15},
        {"plastic moment", "PS 300x200x16x9.5", 250, Right, {}, 1, 55.25},
        {"yield", "PS 400x200x16x8", 250, ShearY, {}, 1, 432},
        {"inelastic", "PS 550x200x16x6.3", 250, ShearY, {}, 1, 401.59},
        {"elastic", "PS 800x200x16x6.3", 250, ShearY, {}, 1, 292.02},
    };
    expectWorked(Nbr8800_1986, cases);
}

TEST(Nbr8800Of1986, OtherShapesBendByTheRulesOf2008)
{
    for (const char* section : {"TR 200x140x4", "T 150x150x12x10", "PS 1200x300x19x6.3"}) {
        EXPECT_EQ(workedStrength(barOf(section, Nbr8800_1986, 250, {.lb = 6000}), Sagging),
                  workedStrength(barOf(section, Nbr8800_2008, 250, {.lb = 6000}), Sagging));
    }
}

TEST(Aisi1996, Compression)
{
    const std::vector<WorkedCase> cases{
        {"fully effective", "U 100x40x4.75", 345, Compression, {1000, 1000, 1000}, 1, 136.38},
        {"slender outstands", "U 100x50x2", 345, Compression, {500, 500, 500}, 1, 47.741},
        {"elastic", "U 100x50x2", 345, Compression, {3000, 3000, 3000}, 1, 15.891},
        {"angle", "L 60x3", 345, Compression, {800, 800, 800}, 1, 42.742},
        {"box", "CX 200x100x2", 345, Compression, {3000, 3000, 3000}, 1, 153.03},
        {"long lip", "Ue 100x50x17x1.2", 345, Compression, {1000, 1000, 1000}, 1, 46.466},
        {"short lip", "Ue 200x100x20x2", 345, Compression, {3000, 3000, 3000}, 1, 79.589},
        {"flange that needs no lip", "Ue 100x40x17x3", 345, Compression, {2500, 2500, 2500}, 1, 29.469},
        {"Z on its principal axes", "Z90 100x50x17x1.2", 345, Compression, {2000, 2000, 2000}, 1, 20.489},
        {"hat", "Cr 75x75x20x2", 345, Compression, {2000, 2000, 2000}, 1, 20.591},
        {"round tube", "TC 100x2", 345, Compression, {3000, 3000, 3000}, 1, 104.37},
        {"thin round tube", "TC 300x2", 345, Compression, {3000, 3000, 3000}, 1, 419.14},
    };
    expectWorked(SteelCode::Aisi1996, cases);
}

TEST(Aisi1996, SheetingOnTheCompressedFlangeStopsLateralBuckling)
{
    // C3.1.2 then does not apply, so the strength is that of the same beam fully braced.
    const double braced = workedStrength(barOf("Ue 150x50x17x2", Aisi1996, 250), Sagging);
    steel::Bar bar = barOf("Ue 150x50x17x2", Aisi1996, 250, {.lb = 7000});
    EXPECT_LT(workedStrength(bar, Sagging), 0.5 * braced);
    bar.sheeting = Sheeting::SimpleSpan;
    EXPECT_EQ(workedStrength(bar, Sagging), braced);
}

TEST(Aisi1996, BendingAndShear)
{
    const std::vector<WorkedCase> cases{
        {"section", "U 100x40x4.75", 345, Sagging, {}, 1, 6.7291},
        {"section", "U 100x50x2", 345, Sagging, {}, 1, 2.8279},
        {"FLT inelastic", "U 100x50x2", 345, Sagging, {0, 0, 0, 1500}, 1.2, 2.435},
        {"FLT elastic", "U 100x50x2", 345, Hogging, {0, 0, 0, 4000}, 1, 0.75851},
        {"section", "U 200x50x1.2", 345, Sagging, {}, 1, 3.1708},
        {"section", "U 100x50x1.2", 345, Right, {}, 1, 0.10504},
        {"section", "U 150x50x1.2", 345, Left, {}, 1, 0.48914},
        {"FLT elastic", "U 100x50x1.2", 345, Right, {0, 0, 0, 15000}, 1, 0.056175},
        {"yield", "U 100x50x2", 345, ShearY, {}, 1, 34.279},
        {"inelastic", "Ue 150x60x20x2", 345, ShearY, {}, 1, 44.226},
        {"elastic", "Ue 200x75x20x2", 345, ShearY, {}, 1, 36.245},
        {"elastic", "CX 200x100x2", 345, ShearY, {}, 1, 72.49},
        {"yield", "U 100x50x2", 345, ShearX, {}, 1, 34.279},
        {"stocky tube", "TC 100x4", 345, Sagging, {}, 1, 10.807},
        {"inelastic tube", "TC 200x2", 345, Sagging, {}, 1, 20.559},
        {"elastic tube", "TC 400x2", 345, Sagging, {}, 1, 73.086},
    };
    expectWorked(SteelCode::Aisi1996, cases);
}

} // namespace
} // namespace tesoura::test
