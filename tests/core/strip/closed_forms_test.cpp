// Plates, columns, beams and tubes against Timoshenko and Gere, Theory of Elastic Stability (1961).
#include "core/section/designation.h"
#include "core/section/properties.h"
#include "core/strip/ends.h"
#include "core/strip/mode_shape.h"
#include "core/strip/stresses.h"
#include "tests/core/strip/shapes.h"
#include "tests/support/expect.h"

namespace tesoura::strip {
namespace {

using test::chainMm;
using test::errorOf;
using test::plateStress;
using test::stressAt;
using test::within;
using testing::HasSubstr;

constexpr double rigid = 1e13;
constexpr double steelE = 200e9;

/// 100 × 1 mm, along x.
Profile plate(std::vector<LineSpring> supports)
{
    Profile profile = chainMm({{0, 0}, {100, 0}}, 1);
    profile.springs = std::move(supports);
    return profile;
}

double lowestCoefficient(const Profile& profile, const Loading& loading = compression)
{
    return signature(profile, {}, loading).minima.at(0).stress / si::MPa / plateStress(100, 1);
}

TEST(Plates, HaveTheirClassicalCoefficients)
{
    const Profile simple = plate({{0, 0, rigid}, {1, 0, rigid}});
    EXPECT_THAT(lowestCoefficient(simple), within(4, 1e-3));
    EXPECT_THAT(signature(simple, {}, compression).minima.at(0).length, within(0.1, 5e-3));
    EXPECT_THAT(lowestCoefficient(simple, {.my = 1}), within(23.88, 3e-3));
    EXPECT_THAT(lowestCoefficient(plate({{0, 0, rigid, 1e9}, {1, 0, rigid, 1e9}})), within(6.97, 3e-3));
    EXPECT_THAT(lowestCoefficient(plate({{0, 0, rigid, 1e9}})), within(1.28, 3e-3));
    // With one edge free, k = 0.425 + (b / L)².
    EXPECT_THAT(stressAt(plate({{0, 0, rigid}}), 3000) / plateStress(100, 1), within(0.425 + 1.0 / 900, 3e-3));
}

TEST(Plates, OfASquareTubeAreSimplySupported)
{
    const CriticalStresses found =
        criticalStresses(chainMm({{0, 0}, {100, 0}, {100, 100}, {0, 100}}, 1, 0, true), {}, compression);
    EXPECT_THAT(found.local->stress / si::MPa, within(4 * plateStress(100, 1), 2e-3));
    EXPECT_EQ(found.local->rule, Rule::Minimum);
}

TEST(Plates, WithClampedOrFreeLoadedEdges)
{
    const Profile simple = plate({{0, 0, rigid}, {1, 0, rigid}});
    const auto coefficient = [&](Ends ends, double length) {
        return memberBuckling(simple, {}, compression, ends, length).stress / si::MPa / plateStress(100, 1);
    };
    EXPECT_THAT(coefficient(Ends::Simple, 0.15), within(4.34, 2e-3));
    EXPECT_THAT(coefficient(Ends::Clamped, 0.1), within(6.74, 2e-3));
    EXPECT_THAT(coefficient(Ends::Clamped, 0.2), within(4.85, 2e-3));
    // A long plate buckles at its free loaded edge alone, with k = (3 + ν)(1 − ν) (Ishlinskii, 1954).
    EXPECT_THAT(coefficient(Ends::ClampedFree, 0.8), within(3.3 * 0.7, 3e-3));
}

TEST(Columns, GiveEulersLoad)
{
    for (const char* name :
         {"Ue 200x75x20x2", "U 100x50x3", "Z90 150x60x20x2", "TR 100x50x3", "TC 60x3", "PS 200x100x8x5"}) {
        const Profile profile = parseDesignation(name);
        const Signature found = signature(profile, {}, compression, {{8}, 0, true});
        EXPECT_THAT(found.curve[0].stress / found.referenceStress,
                    within(square(pi / 8) * steelE * sectionProperties(profile).i2, 5e-3))
            << name;
    }
}

TEST(Columns, GiveTheEffectiveLengthsOfTheirEnds)
{
    const Profile tube = chainMm({{0, 0}, {30, 0}, {30, 20}, {0, 20}}, 0.8, 0, true);
    const double inertia = 0.8 * (2 * 30 * 100 + cube(20) / 6) * si::mm4;
    for (const auto& [ends, factor] : {std::pair{Ends::Simple, 1.0},
                                       {Ends::Clamped, 4.0},
                                       {Ends::SimpleClamped, 2.0457},
                                       {Ends::ClampedFree, 0.25},
                                       {Ends::ClampedGuided, 1.0}}) {
        EXPECT_THAT(memberBuckling(tube, {}, compression, ends, 2, {.strips = 10, .terms = 80}).factor,
                    within(factor * square(pi / 2) * steelE * inertia, 8e-3))
            << nameOf(ends);
    }
}

TEST(Columns, OnAnElasticFoundation)
{
    Profile tube = chainMm({{0, 0}, {15, 0}, {30, 0}, {30, 20}, {15, 20}, {0, 20}}, 2, 0, true);
    const double stiffness = 2e3;
    tube.springs = {{1, 10 * stiffness, stiffness / 2}, {4, 10 * stiffness, stiffness / 2}};
    const Signature found = signature(tube, {}, compression, {{2.5}, 0, true});
    const double bending = steelE * (2 * (6000 + cube(20) / 6) + 60 * 8 / 12.0) * si::mm4;
    EXPECT_THAT(found.curve[0].stress / found.referenceStress,
                within(bending * square(pi / 2.5) + stiffness * square(2.5 / pi), 3e-3));
}

TEST(Beams, BuckleLaterallyAtTheClassicalMoment)
{
    const Profile profile = parseDesignation("Ue 150x60x20x2");
    const SectionProperties p = sectionProperties(profile);
    const double k = pi / 6;
    const double moment = k * std::sqrt(steelE * p.iy * (steelE / 2.6 * p.j + square(k) * steelE * p.cw));
    const Signature found = signature(profile, {}, {.mx = 1}, {{6}});
    EXPECT_THAT(found.curve[0].stress / found.referenceStress, within(moment, 5e-3));
}

TEST(PureGlobal, IsEulersStressWithThePlateModulus)
{
    const Profile channel = test::lippedChannel(200, 75, 20, 2);
    EXPECT_THAT(signature(channel, {}, compression, {{8}}).pureGlobal.at(0).stress,
                within(square(pi / 8) * steelE / 0.91 * 631009.6 / 780 * si::mm2, 1e-3));
}

TEST(RoundTubes, HaveNoDistortionalModeAndBuckleAtOrUnderTheClassicalStress)
{
    const Profile tube = parseDesignation("TC 201x1");
    const double classical = steelE / std::sqrt(3 * 0.91) / 100;
    EXPECT_THAT(stressAt(tube, 17.28) * si::MPa, within(classical, 0.01));
    // Long oval buckles need only (n² − 1) / (n² + 1) of it, with n = 2 (Southwell).
    const CriticalStresses found = criticalStresses(tube, {}, compression);
    EXPECT_THAT(found.local->stress, within(0.6 * classical, 0.06));
    EXPECT_FALSE(found.distortional);
}

TEST(Stresses, AddUpToTheLoading)
{
    const Profile zed = chainMm({{-70, 15}, {-70, 0}, {0, 0}, {0, 200}, {60, 200}}, 2);
    const SectionProperties p = sectionProperties(zed);
    const auto resultants = [&](const Loading& loading) {
        const Stresses stresses = stressesOn(zed.drawn, zed, loading);
        Vec3 sum;
        for (const Wall& wall : zed.drawn.walls) {
            const Vec2 from = zed.drawn.points[wall.from] - p.centroid;
            const Vec2 to = zed.drawn.points[wall.to] - p.centroid;
            const double a = stresses.parts[0][wall.from];
            const double b = stresses.parts[0][wall.to];
            const Vec2 moment = ((2 * a + b) * from + (a + 2 * b) * to) / 6;
            sum += stresses.reference * norm(to - from) * wall.thickness * Vec3{(a + b) / 2, moment.y, moment.x};
        }
        return sum;
    };
    EXPECT_LT(norm(resultants({3, 2, -1, 0.1, Bending::Free}) - Vec3{3, 2, -1}), 1e-9);
    EXPECT_LT(norm(resultants({.mx = 2}) - Vec3{0, 2, 2 * p.ixy / p.ix}), 1e-9);
    const Vec2 turned = rotated({0, 2}, p.principal.angle);
    EXPECT_LT(norm(resultants({.mx = 2, .bending = Bending::Principal}) - Vec3{0, turned.y, turned.x}), 1e-9);
}

TEST(Stresses, OfABimomentBendTheFlangesOfAnI)
{
    // B = M·h, for flange moments M about a 100 × 8 plate and h = 192 mm.
    const Signature found = signature(parseDesignation("PS 200x100x8x5"), {}, {.bimoment = 1}, {{0.2}, 0, true});
    EXPECT_THAT(found.referenceStress, within(1 / 0.192 / (0.008 * 0.01 / 6), 1e-9));
}

TEST(ModeShape, OfAPlateIsASine)
{
    const ModeShape shape = modeShape(plate({{0, 0, rigid}, {1, 0, rigid}}), {}, compression, 0.1);
    for (const double x : {0.0, 0.013, 0.05, 0.081}) {
        EXPECT_NEAR(displacementNear(shape, {x, 0.001}).y, std::sin(pi * x / 0.1), 2e-3);
    }
}

TEST(ModeShape, OfAPairIsThatOfItsCompressedPart)
{
    const Profile pair = parseDesignation("UU 100x50x2x200");
    EXPECT_GT(modeShape(pair, {}, {.my = 1}, 0.1).mesh.points[0].x, 0.1);
    EXPECT_LT(modeShape(pair, {}, {.my = -1}, 0.1).mesh.points[0].x, 0.1);
}

TEST(Refusals, NameTheirCause)
{
    const auto refusal = [](const Profile& profile, const Loading& loading = compression, double length = 0.1) {
        return errorOf([&] { signature(profile, {}, loading, {{length}}); });
    };
    const Profile channel = test::lippedChannel(100, 50, 15, 2);
    EXPECT_THAT(refusal(chainMm({{0, 0}, {50, 0}, {50, 0}, {50, 40}}, 2)),
                HasSubstr("wall 2, from point 2 to point 3, has zero"));
    EXPECT_THAT(refusal(chainMm({{0, 0}, {50, 0}, {50, 40}, {20, -10}}, 2)),
                HasSubstr("wall 3 crosses or touches wall 1"));
    EXPECT_THAT(refusal(parseDesignation("BR 20")), HasSubstr("thin walls"));
    EXPECT_THAT(refusal(channel, {.n = -1}), HasSubstr("compresses no part"));
    EXPECT_THAT(refusal(plate({}), {.mx = 1}), HasSubstr("flat plate"));
    EXPECT_THAT(refusal(chainMm({{80, 0}, {0, 0}, {0, 80}}, 3), {.bimoment = 1}), HasSubstr("does not warp"));
    EXPECT_THAT(refusal(channel, compression, 900), HasSubstr("lost to rounding"));
    EXPECT_THAT(errorOf([&] { memberBuckling(channel, {}, compression, Ends::Clamped, 30); }),
                HasSubstr("more buckles"));
}

} // namespace
} // namespace tesoura::strip
