// The rules that choose critical stresses. Numbers are CUFSM 5.75's unless a test names another source.
#include "core/base/parallel.h"
#include "core/section/centre_line.h"
#include "core/section/designation.h"
#include "core/section/draft.h"
#include "tests/core/strip/shapes.h"
#include "tests/support/expect.h"

#include <random>

namespace tesoura::strip {
namespace {

using test::chainMm;
using test::lippedChannel;
using test::within;

CriticalStresses compressed(const Profile& profile)
{
    return criticalStresses(profile, {}, compression);
}

TEST(Critical, TakesTrueMinima)
{
    const CriticalStresses found = compressed(lippedChannel(200, 75, 20, 2));
    EXPECT_THAT(found.local->stress, within(100.80e6, 3e-3));
    EXPECT_THAT(found.local->factor, within(100.80 * 780, 3e-3));
    EXPECT_THAT(found.distortional->stress, within(196.65e6, 3e-3));
    EXPECT_EQ(found.local->rule, Rule::Minimum);
    EXPECT_EQ(found.distortional->rule, Rule::Minimum);
}

TEST(Critical, ReadsTheCurveWhereThereIsNoMinimum)
{
    const CriticalStresses found = compressed(lippedChannel(250, 50, 15, 1.5));
    EXPECT_THAT(found.distortional->stress, within(61.644e6, 3e-3));
    EXPECT_EQ(found.distortional->rule, Rule::PureLength);
}

TEST(Critical, ALoneMinimumMayBeDistortional)
{
    const Signature found = signature(lippedChannel(80, 60, 7, 3), {}, compression);
    ASSERT_EQ(found.minima.size(), 1U);
    EXPECT_EQ(found.minima[0].kind, ModeKind::Distortional);
    EXPECT_EQ(found.critical.distortional->stress, found.minima[0].stress);
    EXPECT_EQ(found.critical.local->rule, Rule::PureLength);
    EXPECT_THAT(found.critical.local->stress, within(found.pureLocalMinimum->conventional, 1e-4));
}

TEST(Critical, OfTwoDistortionalMinimaTheLowerGoverns)
{
    // The web's stiffener buckles at a shorter length than the flanges do.
    for (const auto& [recess, governing] : {std::pair{5.0, 1U}, {7.0, 2U}}) {
        const Signature found = signature(
            chainMm({{65, 25}, {65, 0}, {0, 0}, {0, 90}, {recess, 100}, {0, 110}, {0, 200}, {65, 200}, {65, 175}}, 1),
            {}, compression);
        using enum ModeKind;
        const auto is = [](ModeKind kind) { return testing::Field(&Minimum::kind, kind); };
        ASSERT_THAT(found.minima, testing::ElementsAre(is(Local), is(Distortional), is(Distortional)));
        EXPECT_EQ(found.critical.distortional->stress, found.minima[governing].stress);
        EXPECT_LT(found.minima[governing].stress, found.minima[3 - governing].stress);
    }
}

TEST(Critical, ADistortionalModeWithNoMinimumIsNotHiddenByOneThatHasOne)
{
    const Signature found =
        signature(chainMm({{80, 25}, {80, 0}, {0, 0}, {0, 160}, {50, 160}, {59, 148}}, 1.5), {}, compression);
    EXPECT_THAT(found.minima.at(1).stress, within(222.12e6, 3e-3));
    EXPECT_EQ(found.critical.distortional->rule, Rule::PureLength);
    EXPECT_LT(found.critical.distortional->stress, 198.38e6); // The curve at 500 mm.
}

TEST(Critical, SaysWhenAReadingIsOnTheGlobalBranch)
{
    const CriticalStresses found = compressed(chainMm({{-30, 0}, {0, 0}, {0, 80}, {100, 80}, {100, 0}, {130, 0}}, 1.5));
    EXPECT_EQ(found.distortional->rule, Rule::GlobalBranch);
    EXPECT_LT(found.distortional->stress, 353.74e6); // The pure mode's.
}

TEST(Critical, AnAngleHasOnlyThePlateauOfItsLegs)
{
    const Signature found = signature(chainMm({{80, 0}, {0, 0}, {0, 80}}, 3), {}, compression);
    EXPECT_TRUE(found.minima.empty());
    EXPECT_FALSE(found.critical.distortional);
    EXPECT_EQ(found.critical.local->rule, Rule::Plateau);
    EXPECT_THAT(found.critical.local->stress / si::MPa, within(0.425 * test::plateStress(80, 3), 4e-3));
}

TEST(Critical, RoundCornersGiveAPlainChannelNoDistortionalMode)
{
    const CriticalStresses found = criticalStresses(parseDesignation("U 100x50x2"), {205e9}, compression);
    EXPECT_THAT(found.local->stress, within(0.894 * 250e6, 3e-3));
    EXPECT_FALSE(found.distortional);
}

TEST(Critical, BendsDrawnAsChordsCountAsCorners)
{
    for (const char* name :
         {"U 100x50x2", "Ue 150x60x20x2", "Ue 150x60x20x1 ri6", "Z45 200x75x20x2", "Cr 100x50x20x2"}) {
        const Profile profile = parseDesignation(name);
        const CriticalStresses expected = compressed(profile);
        for (const int chords : {3, 4, 40}) {
            SCOPED_TRACE(std::string(name) + " with chords: " + std::to_string(chords));
            const CriticalStresses found =
                compressed(drawnProfile(roundedCentreLine(profile, chords).points, profile.thickness));
            EXPECT_THAT(found.local->stress, within(expected.local->stress, 0.015));
            EXPECT_THAT(found.distortional.value_or(Critical{}).stress,
                        within(expected.distortional.value_or(Critical{}).stress, 0.015));
        }
    }
}

TEST(Critical, PointsAlongAWallAndShallowKinksAreNoFolds)
{
    for (const double offset : {0.0, 0.01, 1.0}) {
        const CriticalStresses found = compressed(chainMm({{50, 0}, {0, 0}, {offset, 40}, {0, 100}, {50, 100}}, 2));
        EXPECT_THAT(found.local->stress, within(210.15e6, offset < 1 ? 3e-3 : 0.05));
        EXPECT_FALSE(found.distortional);
    }
}

TEST(Critical, BranchedShapesAreClassifiedByTheirFolds)
{
    EXPECT_FALSE(compressed(parseDesignation("PS 400x200x8x5")).distortional);
    // With rigid webs the flanges would be clamped; with their own they are restrained at least as one channel's are.
    const Profile joined = withMeasure(draftOf(Template::JoinedChannels), 1, 0).profile;
    const Signature found = signature(joined, {}, compression);
    ASSERT_EQ(found.minima.size(), 2U);
    EXPECT_EQ(found.minima[0].kind, ModeKind::Local);
    EXPECT_EQ(found.minima[1].kind, ModeKind::Distortional);
    EXPECT_THAT(found.critical.local->stress / si::MPa / test::plateStress(200, 4),
                testing::AllOf(testing::Gt(4), testing::Lt(6.97)));
    EXPECT_GT(found.critical.distortional->stress, compressed(lippedChannel(200, 65, 20, 2)).distortional->stress);
}

TEST(Critical, ThePartsOfAPairBuckleAlone)
{
    const Critical single = *compressed(parseDesignation("Ue 150x60x20x2")).distortional;
    const Critical pair = *compressed(parseDesignation("UUe 150x60x20x2x200")).distortional;
    EXPECT_THAT(pair.stress, within(single.stress, 1e-4));
    EXPECT_THAT(pair.factor, within(2 * single.factor, 1e-4));
}

TEST(Critical, NothingBucklesInTension)
{
    const CriticalStresses found = criticalStresses(lippedChannel(200, 75, 20, 2), {}, {.n = -1});
    EXPECT_FALSE(found.local || found.distortional);
}

TEST(Critical, DoesNotDependOnWhereOrWhichWayAShapeIsDrawn)
{
    const Profile profile = draftOf(Template::Sigma).profile;
    std::vector<Vec2> points(profile.drawn.points.rbegin(), profile.drawn.points.rend());
    for (Vec2& point : points) {
        point = rotated({-point.x, point.y}, 0.6) + Vec2{31, -17};
    }
    const CriticalStresses turned = compressed(drawnProfile(points, profile.thickness, profile.radius));
    EXPECT_THAT(turned.local->stress, within(compressed(profile).local->stress, 1e-3));
    EXPECT_THAT(turned.distortional->stress, within(compressed(profile).distortional->stress, 1e-3));
}

TEST(Critical, MinimaAreThoseOfAFineCurveAndSearchesAgreeWithDesign)
{
    std::mt19937 random(11);
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    for (int trial = 0; trial < 80; ++trial) {
        SCOPED_TRACE(trial);
        const double t = between(0.8, 3);
        const Profile profile = lippedChannel(between(60, 300), between(30, 100), between(3 * t + 3, 28), t, t);
        const Loading loading = trial % 2 == 0 ? compression : Loading{.mx = 1};
        const Signature found = signature(profile, {}, loading, {logSpaced(0.015, 3, 200)});
        std::vector<CurvePoint> dips;
        for (std::size_t index = 1; index + 1 < found.curve.size(); ++index) {
            if (found.curve[index].stress < std::min(found.curve[index - 1].stress, found.curve[index + 1].stress)) {
                dips.push_back(found.curve[index]);
            }
        }
        ASSERT_EQ(found.minima.size(), dips.size());
        for (std::size_t index = 0; index < dips.size(); ++index) {
            EXPECT_THAT(found.minima[index].stress, within(dips[index].stress, 1e-3));
        }
        const CriticalStresses rough = criticalStresses(profile, {}, loading, Effort::Search);
        EXPECT_THAT(rough.local->stress, within(found.critical.local->stress, 0.015));
        EXPECT_THAT(rough.distortional->stress, within(found.critical.distortional->stress, 0.015));
    }
}

TEST(Critical, TheCacheTellsQuestionsApartOnAnyThread)
{
    parallelFor(64, [](std::size_t index) {
        const Profile profile = lippedChannel(200, 75, 20, index % 2 == 0 ? 2 : 1.5);
        const Elastic elastic{index % 4 < 2 ? 200e9 : 70e9};
        const Loading loading = index % 8 < 4 ? compression : Loading{.mx = -1};
        EXPECT_EQ(cachedCriticalStresses(profile, elastic, loading).local->factor,
                  criticalStresses(profile, elastic, loading).local->factor);
    });
}

TEST(Participation, AddsUpAndSurvivesLipsAt45Degrees)
{
    const auto shares = participations(parseDesignation("Z45 200x75x20x2"), {}, compression, {0.15, 0.6, 6});
    for (const Participation& each : shares) {
        EXPECT_NEAR(each.global + each.distortional + each.local + each.other, 1, 1e-12);
    }
    EXPECT_GT(shares.at(0).local, 0.9);
    EXPECT_GT(shares.at(1).distortional, 0.7);
    EXPECT_GT(shares.at(2).global, 0.95);
    EXPECT_TRUE(participations(parseDesignation("TQ 100x3"), {}, compression, {0.1}).empty());
}

} // namespace
} // namespace tesoura::strip
