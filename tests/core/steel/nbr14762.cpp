// NBR 14762:2010, branch by branch, for named and drawn shapes.
#include "core/base/units.h"
#include "core/section/centre_line.h"
#include "core/section/designation.h"
#include "core/steel/nbr14762/critical_loads.h"
#include "core/strip/critical.h"
#include "tests/core/steel/bars.h"

namespace tesoura::test {
namespace {

using enum Force;
constexpr SteelCode coldCode = SteelCode::Nbr14762_2010;

steel::Bar coldBar(const char* section, ColdFormedMethod method, const Spans& spans = {})
{
    steel::Bar bar = barOf(section, coldCode, 345, spans);
    bar.method = method;
    return bar;
}

Profile drawnInMillimetres(std::vector<Vec2> points, double thickness)
{
    for (Vec2& point : points) {
        point = point * si::mm;
    }
    return drawnProfile(points, thickness * si::mm);
}

TEST(Nbr14762, TensionIsTheLowerOfYieldAndRuptureAtTheJoint)
{
    // By hand: A = 200 × 2 mm².
    steel::Bar bar = barOf(drawnInMillimetres({{50, 0}, {0, 0}, {0, 100}, {50, 100}}, 2), coldCode, 250);
    EXPECT_THAT(workedStrength(bar, Tension), within(400 * 0.250 / 1.1, 1e-9));
    bar.connection = {.netAreaRatio = 0.8, .ct = 0.9};
    EXPECT_THAT(workedStrength(bar, Tension), within(0.72 * 400 * 0.400 / 1.65, 1e-9));
}

TEST(Nbr14762, CompressionByEffectiveWidths)
{
    const std::vector<WorkedCase> cases{
        {"fully effective", "U 100x40x4.75", 345, Compression, {1000, 1000, 1000}, 1, 133.71},
        {"slender outstands", "U 100x50x2", 345, Compression, {500, 500, 500}, 1, 70.158},
        {"elastic", "U 100x50x2", 345, Compression, {3000, 3000, 3000}, 1, 15.579},
        {"angle", "L 60x3", 345, Compression, {800, 800, 800}, 1, 41.889},
        {"box", "CX 200x100x2", 345, Compression, {3000, 3000, 3000}, 1, 149.96},
        {"long lip", "Ue 100x50x17x1.2", 345, Compression, {1000, 1000, 1000}, 1, 44.497},
        {"short lip", "Ue 200x100x20x2", 345, Compression, {3000, 3000, 3000}, 1, 78},
        {"flange that needs no lip", "Ue 100x40x17x3", 345, Compression, {2500, 2500, 2500}, 1, 28.891},
        {"Z on its principal axes", "Z90 100x50x17x1.2", 345, Compression, {2000, 2000, 2000}, 1, 20.084},
        {"hat", "Cr 75x75x20x2", 345, Compression, {2000, 2000, 2000}, 1, 20.187},
    };
    expectWorked(coldCode, cases);
}

TEST(Nbr14762, BendingByEffectiveWidthsAndShear)
{
    const std::vector<WorkedCase> cases{
        {"section", "U 100x40x4.75", 345, Sagging, {}, 1, 6.7971},
        {"section", "U 100x50x2", 345, Sagging, {}, 1, 2.8558},
        {"FLT inelastic", "U 100x50x2", 345, Sagging, {0, 0, 0, 1500}, 1.2, 2.459},
        {"FLT elastic", "U 100x50x2", 345, Hogging, {0, 0, 0, 4000}, 1, 0.76603},
        {"section", "U 200x50x1.2", 345, Sagging, {}, 1, 3.201},
        {"section", "U 100x50x1.2", 345, Right, {}, 1, 0.10599},
        {"section", "U 150x50x1.2", 345, Left, {}, 1, 0.49403},
        {"FLT elastic", "U 100x50x1.2", 345, Right, {0, 0, 0, 15000}, 1, 0.056711},
        {"FLT elastic", "U 100x50x1.2", 345, Left, {0, 0, 0, 30000}, 1, 0.13471},
        {"section", "CX 300x100x1.5", 345, Sagging, {}, 1, 17.262},
        {"section", "Ue 100x50x17x1.2", 345, Sagging, {}, 1, 2.5464},
        {"section", "Ue 150x60x20x1.5", 345, Left, {}, 1, 1.6578},
        {"FLT elastic", "Z90 100x50x17x1.2", 345, Sagging, {0, 0, 0, 2500}, 1, 0.64322},
        {"section", "Cr 100x100x30x1.5", 345, Sagging, {}, 1, 4.1237},
        {"yield", "U 100x50x2", 345, ShearY, {}, 1, 34.625},
        {"inelastic", "Ue 150x60x20x2", 345, ShearY, {}, 1, 43.903},
        {"elastic", "Ue 200x75x20x2", 345, ShearY, {}, 1, 34.28},
        {"elastic", "CX 200x100x2", 345, ShearY, {}, 1, 68.561},
        {"yield", "U 100x50x2", 345, ShearX, {}, 1, 34.625},
    };
    expectWorked(coldCode, cases);
}

TEST(Nbr14762, TheEffectiveSectionMethod)
{
    const std::vector<WorkedCase> cases{
        {"kl = 2.88", "U 100x50x2", 345, Compression, {1000, 1000, 1000}, 1, 58.843},
        {"kl = 3.295", "U 100x45x4.75", 345, Compression, {1000, 1000, 1000}, 1, 160.95},
        {"kl = 5.4", "Ue 100x50x17x1.2", 345, Compression, {1000, 1000, 1000}, 1, 39.281},
        {"kl = 5.16", "CX 200x100x2", 345, Compression, {3000, 3000, 3000}, 1, 145.25},
        {"kl = 3.6, section", "U 100x50x2", 345, Sagging, {}, 1, 2.7098},
        {"kl = 3.6, FLT inelastic", "U 100x50x2", 345, Sagging, {0, 0, 0, 1500}, 1, 2.3103},
        {"kl = 4.6, section", "U 100x45x4.75", 345, Sagging, {}, 1, 7.4729},
        {"kl = 18.7, section", "Ue 100x50x17x1", 345, Sagging, {}, 1, 1.8043},
        {"kl = 16.8, section", "Ue 100x50x27.5x1", 345, Sagging, {}, 1, 1.8115},
        {"kl = 19.5, section", "CX 200x100x1.5", 345, Sagging, {}, 1, 9.5263},
    };
    expectWorked(coldCode, cases, [](steel::Bar& bar) { bar.method = ColdFormedMethod::EffectiveSection; });
}

// The solver has tests of its own: here its critical loads are put through the curves by hand.
TEST(Nbr14762, AShortLipDistortsInEveryMethod)
{
    const Profile profile = parseDesignation("Ue 150x60x10x3");
    const SectionProperties s = sectionProperties(profile);
    const double column =
        std::pow(s.area * 345e6 / strip::cachedCriticalStresses(profile, {}, {.n = 1}).distortional->factor, 0.6);
    const double beam =
        std::sqrt(s.wx() * 345e6 / strip::cachedCriticalStresses(profile, {}, {.mx = 1}).distortional->factor);
    for (const auto method :
         {ColdFormedMethod::EffectiveWidth, ColdFormedMethod::EffectiveSection, ColdFormedMethod::DirectStrength}) {
        const steel::Bar bar = coldBar("Ue 150x60x10x3", method);
        EXPECT_THAT(workedStrength(bar, Compression),
                    within((1 - 0.25 / column) / column * s.area * 345e3 / 1.2, 1e-9));
        EXPECT_THAT(workedStrength(bar, Hogging), within((1 - 0.22 / beam) / beam * s.wx() * 345e3 / 1.1, 1e-9));
        EXPECT_EQ(strengthOf(bar, Compression).mode, steel::Mode::Distortional);
        EXPECT_EQ(strengthOf(bar, Sagging).mode, steel::Mode::Distortional);
    }
}

TEST(Nbr14762, DirectStrengthJoinsLocalAndLateralBuckling)
{
    const steel::Bar bar = coldBar("U 100x50x2", ColdFormedMethod::DirectStrength, {.lb = 1200});
    const SectionProperties s = sectionProperties(bar.profile);
    const double euler = square(pi / 1.2) * 200e9;
    const double yield = s.wx() * 345e6;
    const double global = 1.11 * (1 - 0.278 * yield / std::sqrt(euler * s.iy * (euler * s.cw + 77e9 * s.j))) * yield;
    const double ratio =
        std::pow(strip::cachedCriticalStresses(bar.profile, {}, {.mx = 1}).local->factor / global, 0.4);
    EXPECT_THAT(workedStrength(bar, Sagging), within((1 - 0.15 * ratio) * ratio * global / 1.1e3, 1e-9));
}

TEST(Nbr14762, TablesWaiveDistortionOnlyWithinTheirRange)
{
    const auto waived = [](const char* section, bool bending,
                           ColdFormedMethod method = ColdFormedMethod::EffectiveWidth) {
        const steel::Bar bar = coldBar(section, method);
        const auto data = steel::sectionData(bar.profile);
        steel::Sheet off;
        const auto flexure = bending ? std::optional(steel::Flexure{}) : std::nullopt;
        return !steel::nbr14762::distortionalLoad({bar, *data}, flexure, off).value;
    };
    // With bf/bw = 0.5 and bw/t = 75, table 11 asks for D/bw = 0.0825, and table 14 for 0.185.
    EXPECT_TRUE(waived("Ue 150x75x12.5x2", false));
    EXPECT_FALSE(waived("Ue 150x75x12.2x2", false));
    EXPECT_TRUE(waived("Ue 150x75x28x2", true));
    EXPECT_FALSE(waived("Ue 150x75x27.5x2", true));
    EXPECT_FALSE(waived("Ue 150x50x30x2", false));
    EXPECT_FALSE(waived("Ue 150x75x28x2", true, ColdFormedMethod::DirectStrength));
}

TEST(Nbr14762, PurlinsUnderUplift)
{
    struct Purlin {
        const char* section;
        Sheeting sheeting;
        double factor;
        double yield; ///< Wef·fy/1.1, from the separate calculation.
    };
    for (const auto& [section, sheeting, factor, yield] : {Purlin{"Ue 150x50x17x2", Sheeting::SimpleSpan, 0.7, 7.5883},
                                                           {"Ue 200x60x20x2", Sheeting::SimpleSpan, 0.65, 12.552},
                                                           {"Ue 250x75x20x2", Sheeting::SimpleSpan, 0.4, 17.410},
                                                           {"Z90 250x75x20x2", Sheeting::SimpleSpan, 0.5, 17.410},
                                                           {"Ue 150x50x17x2", Sheeting::Continuous, 0.6, 7.5883},
                                                           {"Z90 150x50x17x2", Sheeting::Continuous, 0.7, 7.5883}}) {
        steel::Bar bar = coldBar(section, ColdFormedMethod::EffectiveWidth, {.lb = 7000});
        const double braced = workedStrength(coldBar(section, ColdFormedMethod::EffectiveWidth), Sagging);
        bar.sheeting = sheeting;
        EXPECT_THAT(workedStrength(bar, Hogging), within(factor * yield, 1e-3)) << section;
        EXPECT_EQ(workedStrength(bar, Sagging), braced) << section;
    }
}

TEST(Nbr14762, WithNoTensileStrengthOnlyYieldIsChecked)
{
    // By hand: flats of 92 and 46 mm, and two bends of radius 3 mm.
    steel::Bar bar = barOf("U 100x50x2", coldCode, 250);
    bar.material.fu.reset();
    EXPECT_THAT(workedStrength(bar, Tension), within(2 * (92 + 2 * 46 + 3 * pi) * 0.250 / 1.1, 1e-3));
    EXPECT_NE(strengthOf(bar, Tension).gap, nullptr);
}

TEST(Nbr14762, ASectionTooStockyForALocalModeSquashes)
{
    // By hand: flats of 11 and 6.5 mm, and two bends of radius 3.5 mm.
    steel::Bar bar = barOf("U 24x13x6 ri0.5", coldCode, 250);
    bar.method = ColdFormedMethod::DirectStrength;
    EXPECT_THAT(workedStrength(bar, Compression), within(6 * (11 + 2 * 6.5 + 3.5 * pi) * 0.250 / 1.2, 1e-3));
}

TEST(Nbr14762, AShortPairShearsAsItsWalls)
{
    // By hand: 0.6 fy on two flats of 39 × 3 mm.
    EXPECT_THAT(workedStrength(barOf("LL 45x3x150", coldCode, 250), ShearX),
                within(0.6 * 0.250 * 2 * 39 * 3 / 1.1, 1e-3));
}

TEST(Nbr14762, SheetingIsIgnoredOutsideAnnexF)
{
    for (const auto& [section, span] :
         {std::pair{"Ue 150x60x20x2", 6000.0}, {"U 150x50x2", 6000.0}, {"Ue 150x50x17x2", 11000.0}}) {
        steel::Bar bar = coldBar(section, ColdFormedMethod::EffectiveWidth, {.lb = span});
        const double bare = workedStrength(bar, Hogging);
        bar.sheeting = Sheeting::SimpleSpan;
        EXPECT_EQ(workedStrength(bar, Hogging), bare) << section;
    }
}

TEST(Nbr14762, ADrawnShapeResistsAsTheSameNamedOne)
{
    for (const char* name : {"U 100x50x2", "Ue 150x60x10x3", "Cr 75x75x20x2", "L 80x50x3"}) {
        const Profile named = parseDesignation(name);
        std::vector<Vec2> points = sharpCentreLine(named).points;
        // Neither the order of its points nor a point in the middle of a wall may matter.
        points.insert(points.begin() + 2, (points[1] + points[2]) / 2);
        std::ranges::reverse(points);
        const Profile drawn = drawnProfile(points, named.thickness, named.radius);
        for (const Force force : {Compression, Sagging, Hogging, Right, Left, ShearY}) {
            const Spans spans{1500, 1500, 1500, 1500};
            EXPECT_THAT(workedStrength(barOf(drawn, coldCode, 345, spans), force),
                        within(workedStrength(barOf(named, coldCode, 345, spans), force), 5e-3))
                << name << ' ' << static_cast<int>(force);
        }
    }
}

TEST(Nbr14762, TurningADrawnShapeDoesNotChangeItsCompression)
{
    std::vector<Vec2> points{{30, 15}, {30, 0}, {0, 0}, {0, 100}, {60, 100}, {75, 85}};
    const auto strength = [&] {
        return workedStrength(barOf(drawnInMillimetres(points, 1.5), coldCode, 345, {1500, 1500, 1500}), Compression);
    };
    const double upright = strength();
    for (Vec2& point : points) {
        point = rotated(point, 2);
    }
    EXPECT_THAT(strength(), within(upright, 1e-3));
}

TEST(Nbr14762, ATinyLipDoesNotHoldAWall)
{
    // With Is near 0, the wall has the k = 0.43 of an outstand, and not the 4 of a web.
    const auto squash = [](const std::vector<Vec2>& points) {
        return workedStrength(barOf(drawnInMillimetres(points, 2), coldCode, 345), Compression);
    };
    EXPECT_THAT(squash({{80, 3.01}, {80, 0}, {0, 0}, {0, 80}}), within(squash({{80, 0}, {0, 0}, {0, 80}}), 0.15));
}

TEST(Nbr14762, AnAngleJoinedByOneLegIsABeamColumn)
{
    steel::Bar bar = barOf("L 60x4.75", coldCode, 250, {1500, 1500, 1500, 1500});
    const SectionProperties s = sectionProperties(bar.profile);
    const double concentric = workedStrength(bar, Compression);
    const double major = workedStrength(bar, Sagging);
    const double minor = workedStrength(bar, Left);
    bar.connection.oneLeg = true;
    const double force = workedStrength(bar, Compression);
    // By hand: the middle of a leg is 30/√2 mm from the axis of symmetry, and as far along it from the heel.
    const double arm = 0.03 / std::numbers::sqrt2;
    const double euler = square(pi / 1.5) * 200e6;
    EXPECT_THAT(force / concentric + force * arm / major / (1 - force / (euler * s.i1)) +
                    force * (std::numbers::sqrt2 * s.centroid.x - arm) / minor / (1 - force / (euler * s.i2)),
                within(1, 1e-9));
    EXPECT_EQ(strengthOf(bar, Compression).gap, nullptr);
}

TEST(Nbr14762, AFlatBarAndADrawnCell)
{
    const steel::Bar flat = barOf(drawnInMillimetres({{0, 0}, {50, 0}}, 5), coldCode, 250, {500, 500, 500, 500});
    EXPECT_THAT(workedStrength(flat, Tension), within(250 * 0.250 / 1.1, 1e-9));
    EXPECT_THAT(workedStrength(flat, ShearY), within(0.6 * 0.250 * 250 / 1.5 / 1.1, 1e-9));
    EXPECT_NE(strengthOf(flat, Compression).gap, nullptr);
    // Bredt: T = 2·Am·t·τ.
    const Profile cell = drawnProfile({{0, 0}, {0.1, 0}, {0.1, 0.2}, {0, 0.2}}, 0.002, 0, true);
    EXPECT_THAT(workedStrength(barOf(cell, coldCode, 250), Torque), within(2 * 0.02 * 0.002 * 150e3 / 1.1, 1e-3));
}

TEST(Nbr14762, ASlightFoldDoesNotHoldAWall)
{
    steel::Bar bar = barOf(drawnInMillimetres({{50, 0}, {0, 0}, {2, 75}, {0, 150}, {50, 150}}, 1.5), coldCode, 345);
    EXPECT_THAT(strengthOf(bar, Compression).gap, testing::HasSubstr("direct strength"));
    bar.method = ColdFormedMethod::DirectStrength;
    EXPECT_EQ(strengthOf(bar, Compression).gap, nullptr);
    // Nor does a wall become stocky by being drawn in many short pieces.
    std::vector<Vec2> ripples{{50, 0}};
    for (int point = 0; point <= 30; ++point) {
        ripples.push_back({0.2 * (point % 2), 5.0 * point});
    }
    ripples.push_back({50, 150});
    EXPECT_TRUE(steel::sectionData(drawnInMillimetres(ripples, 1.5))->shallowFold);
    // The facets of a drawn bend are not such folds.
    const Profile faceted = drawnProfile(roundedCentreLine(parseDesignation("U 100x50x2"), 4).points, 2 * si::mm);
    EXPECT_FALSE(steel::sectionData(faceted)->shallowFold);
}

} // namespace
} // namespace tesoura::test
