// From forces to a verdict: interactions, signs, limits, and what is not checked. The expected values are the
// standards' equations, worked by hand on fractions of resistances that other tests confirm.
#include "core/steel/resistances.h"
#include "tests/core/steel/bars.h"

namespace tesoura::test {
namespace {

using enum Force;
using enum SteelCode;
using steel::Demand;
using steel::Mode;
using testing::HasSubstr;

/// It also expects that the explanation holds, and ends in the verdict.
steel::Verdict verdictOf(const steel::Bar& bar, const Demand& demand)
{
    const auto check = steel::memberCheck(bar);
    const steel::Verdict verdict = check->check(demand);
    const std::vector<Calculation> calculations = check->explain(demand);
    for (const Calculation& calculation : calculations) {
        EXPECT_TRUE(stepsHold(calculation.steps));
    }
    if (verdict.utilisation > 0) {
        const std::vector<Step>& steps = calculations.back().steps;
        const auto last = std::ranges::find(steps, "eta_max", [](const Step& step) { return step.result.symbol; });
        EXPECT_TRUE(last != steps.end() && last->result.value == verdict.utilisation);
    }
    return verdict;
}

double part(double fraction, const steel::Bar& bar, Force force)
{
    return fraction * strengthOf(bar, force).value;
}

const Spans fourMetres{4000, 4000, 4000, 4000};

TEST(MemberCheck, Nbr8800HasTwoLinesOfInteraction)
{
    const steel::Bar bar = barOf("PS 300x200x12.5x8", Nbr8800_2024, 345, fourMetres);
    const auto with = [&](double n) {
        return verdictOf(bar, {.n = n, .mx = part(0.3, bar, Sagging), .my = part(-0.15, bar, Left)});
    };
    EXPECT_THAT(with(part(-0.5, bar, Compression)).utilisation, within(0.9, 1e-9));
    EXPECT_THAT(with(part(-0.1, bar, Compression)).utilisation, within(0.5, 1e-9));
    EXPECT_THAT(with(part(0.3, bar, Tension)).utilisation, within(0.7, 1e-9));
    EXPECT_EQ(with(-1e5).mode, Mode::CompressionAndBending);
    EXPECT_EQ(with(1e5).mode, Mode::TensionAndBending);
    EXPECT_EQ(with(0).mode, Mode::LateralTorsional);
    const steel::Verdict strut = verdictOf(bar, {.n = part(-0.1, bar, Compression)});
    EXPECT_THAT(strut.utilisation, within(0.1, 1e-9));
    EXPECT_EQ(strut.mode, Mode::FlexuralY);
}

TEST(MemberCheck, FirstOrderMomentsAreAmplifiedInCompression)
{
    const steel::Bar bar = barOf("PS 300x200x12.5x8", Nbr8800_2008, 345, fourMetres);
    const double n = part(0.5, bar, Compression);
    const double euler = square(pi / 4) * 200e9 * sectionProperties(bar.profile).iy;
    EXPECT_THAT(verdictOf(bar, {.n = -n, .my = part(0.27, bar, Right), .secondOrder = false}).utilisation,
                within(0.5 + 0.24 / (1 - n / euler), 1e-9));
    EXPECT_THAT(
        verdictOf(bar, {.n = part(0.5, bar, Tension), .my = part(0.27, bar, Right), .secondOrder = false}).utilisation,
        within(0.74, 1e-9));
    EXPECT_GT(verdictOf(bar, {.n = -1.5 * euler, .my = 1e3, .secondOrder = false}).utilisation, 2);
}

TEST(MemberCheck, CarvalhosTwoEquations)
{
    const steel::Bar bar = barOf("PS 300x200x12.5x9.5", Nbr8800_1986, 250, fourMetres);
    const SectionProperties s = sectionProperties(bar.profile);
    const auto with = [&](double n, double m) {
        return verdictOf(bar, {.n = -n, .mx = part(m, bar, Sagging), .cb = 2, .secondOrder = false}).utilisation;
    };
    const double large = part(0.6, bar, Compression);
    EXPECT_THAT(with(large, 0.3),
                within(0.6 + 0.85 * 0.3 / (1 - large / (0.73 * square(pi / 4) * 200e9 * s.ix)), 1e-9)); // 4.38
    EXPECT_THAT(with(0.05 * 0.9 * s.area * 250e6, 0.8), within(0.85, 1e-9));                            // 4.36
    EXPECT_THAT(with(-0.2 * 0.9 * s.area * 250e6, 0.5), within(0.7, 1e-9));
}

TEST(MemberCheck, Nbr14762IsLinearAndJoinsBendingWithShear)
{
    const steel::Bar bar = barOf("U 100x50x3", Nbr14762_2010, 250, {1500, 1500, 1500, 1500});
    EXPECT_THAT(
        verdictOf(bar, {.n = part(-0.1, bar, Compression), .mx = part(0.4, bar, Sagging), .my = part(0.2, bar, Right)})
            .utilisation,
        within(0.7, 1e-9));
    const steel::Bar braced = barOf("U 100x50x3", Nbr14762_2010, 250);
    const steel::Verdict web = verdictOf(braced, {.vy = part(0.6, braced, ShearY), .mx = part(0.8, braced, Sagging)});
    EXPECT_THAT(web.utilisation, within(1, 1e-9));
    EXPECT_EQ(web.mode, Mode::BendingAndShear);
    EXPECT_THAT(verdictOf(braced, {.vx = part(0.3, braced, ShearX), .my = part(0.4, braced, Right)}).utilisation,
                within(0.5, 1e-9));
    EXPECT_EQ(verdictOf(braced, {.vy = 1e4}).mode, Mode::Shear);
}

TEST(MemberCheck, TorsionOfATubeJoinsTheOtherForcesAboveAFifth)
{
    const steel::Bar bar = barOf("TC 168.3x8", Nbr8800_2024, 345);
    const auto with = [&](double torque) {
        return verdictOf(bar, {.vy = part(0.06, bar, ShearY),
                               .vx = part(0.08, bar, ShearX),
                               .t = part(torque, bar, Torque),
                               .mx = part(0.5, bar, Sagging)});
    };
    EXPECT_THAT(with(0.19).utilisation, within(0.5, 1e-9));
    EXPECT_THAT(with(-0.5).utilisation, within(0.86, 1e-9));
    EXPECT_EQ(with(0.5).notChecked, nullptr);
}

TEST(MemberCheck, TheSenseOfAMomentMattersInATee)
{
    const steel::Bar bar = barOf("T 150x150x12x10", Nbr8800_2008, 345);
    const double yield = sectionProperties(bar.profile).wx() * 345e6 / 1.1;
    EXPECT_THAT(verdictOf(bar, {.mx = yield}).utilisation, within(1 / 1.5, 1e-9));
    EXPECT_THAT(verdictOf(bar, {.mx = -yield}).utilisation, within(1, 1e-9));
    EXPECT_THAT(*steel::resistances(bar).momentX.value, within(yield, 1e-9));
}

TEST(MemberCheck, MomentsAreResolvedOntoPrincipalAxes)
{
    // An equal angle with its heel at the lower left: equal Mx and My compress both tips.
    const steel::Bar bar = barOf("L 100x2", Nbr14762_2010, 345);
    const double half = std::numbers::sqrt2 / 2;
    EXPECT_THAT(verdictOf(bar, {.mx = part(half, bar, Right), .my = part(half, bar, Right)}).utilisation,
                within(1, 1e-9));
    EXPECT_THAT(verdictOf(bar, {.mx = part(-half, bar, Left), .my = part(-half, bar, Left)}).utilisation,
                within(1, 1e-9));
    EXPECT_LT(strengthOf(bar, Right).value, 0.7 * strengthOf(bar, Left).value);
    EXPECT_THAT(verdictOf(bar, {.mx = 100}).utilisation,
                within(100 * half / part(1, bar, Sagging) + 100 * half / part(1, bar, Right), 1e-9));
}

TEST(MemberCheck, AZedWithNoSheetingBendsSidewaysToo)
{
    steel::Bar bar = barOf("Z 100x50x4.75", Nbr14762_2010, 250, {.lb = 300});
    const SectionProperties s = sectionProperties(bar.profile);
    // Unsymmetrical bending, at the outer corner of web and flange, which the bend rounds off a little.
    const double corner = 1e3 * (0.05 * s.iy + 0.0024 * s.ixy) / (s.ix * s.iy - square(s.ixy)) / (250e6 / 1.1);
    EXPECT_THAT(verdictOf(bar, {.mx = 1e3}).utilisation,
                testing::AllOf(testing::Lt(corner), testing::Gt(0.85 * corner)));
    bar.sheeting = Sheeting::SimpleSpan;
    EXPECT_THAT(verdictOf(bar, {.mx = 1e3}).utilisation, within(1e3 / (s.wx() * 250e6 / 1.1), 1e-9));
}

TEST(MemberCheck, EachDemandGetsItsOwnCb)
{
    const steel::Bar bar = barOf("PS 400x200x16x8", Nbr8800_2008, 345, {.lb = 12000});
    const auto check = steel::memberCheck(bar);
    const double uniform = check->check({.mx = 5e4}).utilisation;
    EXPECT_THAT(check->check({.mx = 5e4, .cb = 1.5}).utilisation, within(uniform / 1.5, 1e-9));
    EXPECT_EQ(check->check({.mx = 5e4}).utilisation, uniform);

    // A check that has met other demands answers as a new one does.
    for (const char* section : {"W 310x38.7", "Ue 150x60x20x2", "Cr 75x75x20x2"}) {
        steel::Bar beam = barOf(section, Nbr14762_2010, 345, {.lb = 2600});
        beam.code = steel::codeFor(beam.profile, {});
        const auto used = steel::memberCheck(beam);
        for (const double cb : {1.0, 2.9, 1.1, 3.0, 2.2, 1.0, 1.6}) {
            for (const double mx : {1e3, -1e3}) {
                EXPECT_THAT(used->check({.mx = mx, .cb = cb}).utilisation,
                            within(1e3 / strengthOf(beam, mx > 0 ? Sagging : Hogging, cb).value, 1e-9));
            }
        }
    }
}

TEST(MemberCheck, SlendernessFailsAStrutOrATieButNotABeam)
{
    // r = √(50² + 44²) / 4 mm.
    steel::Bar bar = barOf("TC 50x3", Nbr8800_2024, 250, {6000, 6000, 6000, 6000});
    const double slenderness = 6000 / (std::hypot(50, 44) / 4);
    EXPECT_THAT(verdictOf(bar, {.n = -100}).utilisation, within(slenderness / 200, 1e-9));
    EXPECT_EQ(verdictOf(bar, {.n = -100}).mode, Mode::Slenderness);
    EXPECT_THAT(verdictOf(bar, {.n = 1e4}).utilisation, within(slenderness / 300, 1e-9));
    EXPECT_LT(verdictOf(bar, {.n = -100, .mx = 300}).utilisation, 0.3);
    EXPECT_EQ(verdictOf(bar, {.n = -1e-6}).utilisation, 0);
    bar.tensionOnly = true;
    EXPECT_EQ(verdictOf(bar, {.n = 1e4}).mode, Mode::Yield);
    EXPECT_EQ(verdictOf(barOf("BR 12", Nbr8800_2024, 250, fourMetres), {.n = 1e4}).mode, Mode::Yield);
}

TEST(MemberCheck, WallsThatAreTooThinFail)
{
    const auto expectRatio = [](const char* section, SteelCode code, const Demand& demand, double ratio) {
        const steel::Verdict verdict = verdictOf(barOf(section, code, 250), demand);
        EXPECT_EQ(verdict.mode, Mode::WidthToThickness) << section;
        EXPECT_THAT(verdict.utilisation, within(ratio, 1e-9)) << section;
    };
    expectRatio("U 150x50x1.2", Nbr14762_2010, {.n = -1e3}, 121.0 / 90);
    expectRatio("L 80x1", Aisi1996, {.n = -100}, 78.0 / 60);
    expectRatio("U 300x50x1.2", Nbr14762_2010, {.mx = 1e3}, 246.0 / 200);
    expectRatio("CX 600x100x1", Aisi1996, {.n = -1e3}, 596.0 / 500);
    expectRatio("TC 800x2", Nbr8800_2008, {.n = -1e5}, 400.0 / 360);
    expectRatio("TC 800x2", Aisi1996, {.n = -1e5}, 400 / 352.8);
    expectRatio("PS 1540x400x20x5", Nbr8800_2024, {.mx = 1e6}, 300.0 / 260);
    EXPECT_LT(verdictOf(barOf("U 150x50x1.2", Nbr14762_2010, 250), {.mx = 500}).utilisation, 1);
}

TEST(MemberCheck, WhatAStandardDoesNotCoverIsNotChecked)
{
    const auto reason = [](const steel::Bar& bar, const Demand& demand = {.n = -1e4}) {
        const char* text = verdictOf(bar, demand).notChecked;
        return std::string(text ? text : "");
    };
    EXPECT_THAT(reason(barOf("U 100x50x2", Nbr8800_2024, 250)), HasSubstr("cold-formed"));
    EXPECT_THAT(reason(barOf("W 310x38.7", Aisi1996, 250)), HasSubstr("cold-formed"));
    EXPECT_THAT(reason(barOf("TC 100x3", Nbr14762_2010, 250)), HasSubstr("flat walls"));
    EXPECT_THAT(reason(barOf("RET 300x200", Nbr8800_2024, 250)), HasSubstr("concrete"));
    EXPECT_THAT(reason(barOf(Profile{}, Nbr8800_2024, 250)), HasSubstr("generic"));
    EXPECT_THAT(reason(barOf("W 310x38.7", Nbr8800_2024, 500)), HasSubstr("450 MPa"));

    steel::Bar bar = barOf("W 310x38.7", Nbr8800_2024, 345);
    EXPECT_THAT(reason(bar, {.n = std::nan("")}), HasSubstr("finite"));
    bar.material.fu.reset();
    EXPECT_EQ(reason(bar), "");
    EXPECT_THAT(reason(bar, {.n = 1e6}), HasSubstr("fu"));
    bar.material.fy.reset();
    EXPECT_THAT(reason(bar), HasSubstr("fy"));
    EXPECT_FALSE(steel::resistances(bar).tension.value);

    steel::Bar angle = barOf("L 50x3 lam", Nbr8800_1986, 250, {1000, 1000, 1000});
    angle.connection.oneLeg = true;
    EXPECT_THAT(reason(angle), HasSubstr("eccentricity"));
    EXPECT_THAT(reason(angle, {.n = 2e4}), HasSubstr("Ct"));
    angle.connection.ct = 0.8;
    EXPECT_EQ(reason(angle, {.n = 2e4}), "");
}

TEST(MemberCheck, AnUncoveredForceIsSecondaryUpToATenthOfYield)
{
    const steel::Bar beam = barOf("PS 400x200x16x8", Nbr8800_2024, 345);
    const double torque = 0.6 * 345e6 / 1.1 * sectionProperties(beam.profile).j / 0.016;
    const steel::Verdict slight = verdictOf(beam, {.vy = part(0.5, beam, ShearY), .t = 0.09 * torque});
    EXPECT_EQ(slight.notChecked, nullptr);
    EXPECT_THAT(slight.utilisation, within(0.59, 1e-9));
    EXPECT_THAT(verdictOf(beam, {.t = 0.11 * torque}).notChecked, HasSubstr("torsion"));

    const steel::Bar angle = barOf("L 76x6.4 lam", Nbr8800_2024, 250, {1000, 1000, 1000, 1000});
    EXPECT_EQ(verdictOf(angle, {.n = 1e4, .mx = 20}).notChecked, nullptr);
    EXPECT_GT(verdictOf(angle, {.n = 1e5, .mx = 20}).utilisation, verdictOf(angle, {.n = 1e5}).utilisation);
    EXPECT_THAT(verdictOf(angle, {.n = 1e4, .mx = 500}).notChecked, HasSubstr("single angle"));
    EXPECT_FALSE(steel::resistances(angle).momentX.value);
}

} // namespace
} // namespace tesoura::test
