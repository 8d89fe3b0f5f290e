// Buckling lengths from the bracing. Expected values are distances in the sketches, and Euler's cases.
#include "core/design/basis.h"
#include "core/io/model_file.h"
#include "core/model/edit/split.h"
#include "tests/core/design/sketch.h"
#include "tests/support/expect.h"

#include <random>

namespace tesoura::design {
namespace {

using test::Sketch;

MemberLengths lengthsIn(const Model& model, std::size_t member)
{
    return lengthsOf(basisOf(model), member);
}

/// klx, kly, klz and lb.
void expectLengths(const Model& model, std::size_t member, std::array<double, 4> expected)
{
    const MemberLengths found = lengthsIn(model, member);
    EXPECT_THAT((std::array{found.klx, found.kly, found.klz, found.lb}),
                testing::Pointwise(testing::DoubleNear(1e-3), expected))
        << "member at " << member;
}

Sketch pinnedColumn(int pieces)
{
    Sketch sketch;
    sketch.line({}, {0, 6}, pieces);
    sketch.pin({});
    sketch.fix({0, 6}, {Ux});
    return sketch;
}

/// Three trusses of four 2 m panels, 5 m apart, with a purlin at every top node. Returns the middle truss's top chord.
std::size_t drawRoof(Sketch& sketch)
{
    std::size_t top = 0;
    for (const double y : {0, 10, 5}) {
        top = sketch.model.members.size() + 4;
        test::drawPrattTruss(sketch, 4, 2, 1, {0, y, 0});
        sketch.pin({0, y, 0});
        sketch.pin({8, y, 0});
    }
    sketch.pen.group = "purlins";
    for (const double x : {0, 2, 4, 6, 8}) {
        sketch.line({x, 0, 1}, {x, 10, 1}, 2, "U 100x50x2");
    }
    return top;
}

TEST(Lengths, RunThroughSplits)
{
    const Sketch sketch = pinnedColumn(4);
    for (std::size_t member = 0; member < 4; ++member) {
        expectLengths(sketch.model, member, {6, 6, 6, 6});
    }
}

TEST(Lengths, MarksHoldSidewaysAndFullOnesAgainstTwist)
{
    Sketch sketch = pinnedColumn(3);
    sketch.node({0, 2}).bracing = Bracing::Lateral;
    sketch.node({0, 4}).bracing = Bracing::Full;
    expectLengths(sketch.model, 0, {6, 2, 4, 4});
    expectLengths(sketch.model, 2, {6, 2, 2, 2});
}

TEST(Lengths, FollowTheRoll)
{
    Sketch sketch = pinnedColumn(2);
    sketch.node({0, 3}).bracing = Bracing::Lateral;
    sketch.model.members[0].roll = pi / 2;
    expectLengths(sketch.model, 0, {3, 6, 6, 6});
    expectLengths(sketch.model, 1, {6, 3, 6, 6});
    sketch.model.members[0].roll = pi / 4;
    expectLengths(sketch.model, 0, {6, 6, 6, 6});
}

TEST(Lengths, AnAngleIsHeldOnlyWhereBothDirectionsAre)
{
    Sketch sketch = pinnedColumn(2);
    sketch.node({0, 3}).bracing = Bracing::Lateral;
    sketch.model.sections[0].profile = parseDesignation("L 60x3");
    expectLengths(sketch.model, 0, {6, 6, 6, 6});
}

TEST(Lengths, GivenOnesWin)
{
    Sketch sketch = pinnedColumn(2);
    sketch.model.members[0].lengths = {.klx = 9, .klz = 1.5};
    expectLengths(sketch.model, 0, {9, 6, 1.5, 6});
    expectLengths(sketch.model, 1, {6, 6, 6, 6});
}

TEST(Lengths, ACantileverBucklesOverTwiceItsLength)
{
    Sketch sketch;
    sketch.line({}, {0, 4}, 2);
    sketch.clamp({});
    expectLengths(sketch.model, 0, {8, 8, 8, 4});
    sketch.node({0, 4}).bracing = Bracing::Full;
    expectLengths(sketch.model, 1, {8, 4, 4, 4});
}

TEST(Lengths, AnOverhangTakesInItsBackSpan)
{
    // With an overhang as long as its back span the exact length is 2.70 a (tan ka = 2 ka), which 2 a + b covers.
    Sketch sketch = test::simpleBeam(3);
    sketch.line({3, 0}, {6, 0});
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 0).klx, 3);
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 1).klx, 9);
}

TEST(Lengths, BracketsHoldNothing)
{
    Sketch sketch = pinnedColumn(6);
    sketch.draw({{0, 1}, {1, 1}});
    sketch.draw({{0, 2}, {1, 4}, {0, 4}});
    sketch.draw({{0, 3}, {1, 4}});
    expectLengths(sketch.model, 2, {6, 6, 6, 6});
}

TEST(Lengths, APostUnderAFreeBeamIsACantilever)
{
    Sketch sketch;
    sketch.line({}, {0, 3});
    sketch.line({-2, 3}, {2, 3}, 2);
    sketch.clamp({});
    expectLengths(sketch.model, 0, {6, 6, 6, 3});
}

TEST(Lengths, AnUnmarkedPortalIsUnbracedFromFootToFoot)
{
    Sketch sketch;
    sketch.draw({{}, {0, 5}, {12, 10}, {24, 5}, {24, 0}});
    sketch.pin({});
    sketch.pin({24, 0});
    expectLengths(sketch.model, 0, {5, 36, 36, 36});
    sketch.node({0, 5}).bracing = Bracing::Lateral;
    sketch.node({24, 5}).bracing = Bracing::Lateral;
    expectLengths(sketch.model, 0, {5, 5, 5, 5});
    expectLengths(sketch.model, 1, {13, 26, 26, 26}); // The ridge turns by just over 45°.
}

TEST(Lengths, RunAlongAnArch)
{
    Sketch sketch;
    std::vector<Vec3> points;
    for (int point = 0; point <= 12; ++point) {
        points.push_back({10 * std::cos(pi * point / 12), 10 * std::sin(pi * point / 12)});
    }
    sketch.draw(points);
    sketch.pin(points.front());
    sketch.pin(points.back());
    sketch.node(points[3]).bracing = Bracing::Full;
    const double piece = 20 * std::sin(pi / 24);
    expectLengths(sketch.model, 5, {12 * piece, 9 * piece, 9 * piece, 9 * piece});
}

TEST(Lengths, AnUnheldRingIsAsLongAsItsRim)
{
    Sketch sketch;
    std::vector<Vec3> points;
    for (int point = 0; point <= 12; ++point) {
        points.push_back({std::cos(pi * point / 6), std::sin(pi * point / 6)});
    }
    sketch.draw(points);
    EXPECT_NEAR(lengthsIn(sketch.model, 4).kly, 24 * std::sin(pi / 12), 1e-6);
}

TEST(Lengths, BeamsHoldColumnsOnlyInTheirPlane)
{
    Sketch sketch;
    for (const double x : {0, 5, 10}) {
        sketch.line({x, 0}, {x, 6}, 2);
        sketch.clamp({x, 0});
    }
    sketch.line({0, 3}, {10, 3}, 2);
    sketch.line({0, 6}, {10, 6}, 2);
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 2).klx, 3);
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 2).kly, 12); // Nothing holds its top out of the plane.
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 6).klx, 5);
}

TEST(Lengths, APinnedLinkBetweenTwoColumnsHoldsNeither)
{
    Sketch sketch = pinnedColumn(2);
    sketch.line({4, 0}, {4, 6}, 2);
    sketch.pin({4, 0});
    sketch.fix({4, 6}, {Ux});
    sketch.pen.type = MemberType::Truss;
    sketch.line({0, 3}, {4, 3});
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 0).klx, 6);
    sketch.line({0, 0}, {4, 3});
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 0).klx, 3);
}

TEST(Lengths, WebMembersHoldATrussChordInItsPlane)
{
    Sketch sketch;
    test::drawPrattTruss(sketch, 4, 2, 1.5);
    sketch.pin({});
    sketch.fix({8, 0}, {Uy});
    for (const double x : {0, 4, 8}) {
        sketch.node({x, 1.5}).bracing = Bracing::Full;
    }
    expectLengths(sketch.model, 1, {2, 8, 8, 8});
    expectLengths(sketch.model, 5, {2, 4, 4, 4});
    expectLengths(sketch.model, 11, {2.5, 2.5, 2.5, 2.5});
}

TEST(Lengths, PurlinsHoldAChordOnlyWhereBracingAnchorsThem)
{
    Sketch sketch(Space::Three);
    const std::size_t top = drawRoof(sketch);
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, top).kly, 8);
    sketch.pen.group = "bracing";
    sketch.pen.tensionOnly = true;
    for (const double x : {0, 8}) {
        sketch.draw({{x, 0, 1}, {4, 5, 1}}, "BR 12.7");
        sketch.draw({{x, 5, 1}, {4, 0, 1}}, "BR 12.7");
    }
    expectLengths(sketch.model, top, {2, 4, 4, 4});
}

TEST(Lengths, KneeBracesAloneDoNotAnchorAPurlin)
{
    Sketch sketch(Space::Three);
    const std::size_t top = drawRoof(sketch);
    edit::nodeAt(sketch.model, {4, 6, 1});
    sketch.draw({{4, 5, 0}, {4, 6, 1}}, "L 40x2");
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, top).kly, 8);
}

TEST(Lengths, ARafterCarriesThePurlinThatCrossesItAndNotTheReverse)
{
    Sketch sketch(Space::Three);
    for (const double y : {0, 5, 10}) {
        sketch.draw({{0, y, 0}, {0, y, 4}, {4, y, 4}, {8, y, 4}, {8, y, 0}});
        sketch.clamp({0, y, 0});
        sketch.clamp({8, y, 0});
    }
    const std::size_t purlin = sketch.line({4, 0, 4}, {4, 10, 4}, 2, "U 100x50x2");
    expectLengths(sketch.model, purlin, {5, 5, 5, 5});
    EXPECT_DOUBLE_EQ(lengthsIn(sketch.model, 5).klx, 8);
}

TEST(Lengths, ComeFromTheBucklingAnalysisWhenAsked)
{
    // Euler's fixed and pinned column: K = π / 4.4934.
    Sketch sketch;
    sketch.line({}, {0, 6}, 2);
    sketch.clamp({});
    sketch.fix({0, 6}, {Ux});
    sketch.push({0, 6}, {0, -100 * si::kN});
    sketch.model.members[0].lengths.fromAnalysis = true;
    expectLengths(sketch.model, 0, {6 * pi / 4.4934, 6, 6, 6});
    expectLengths(sketch.model, 1, {6, 6, 6, 6});
}

TEST(Lengths, SplittingOrReversingMembersChangesNone)
{
    const Model whole = readModel("resources/examples/pavilion.tesoura");
    std::mt19937 random(5);
    for (int round = 0; round < 20; ++round) {
        Model model = whole;
        std::set<MemberId> cut;
        for (Member& member : model.members) {
            if (random() % 3 == 0) {
                cut.insert(member.id);
            }
            if (random() % 3 == 0) {
                std::swap(member.i, member.j);
            }
        }
        edit::divide(model, cut, 2 + round % 3);
        const Basis before = basisOf(whole);
        for (std::size_t member = 0; member < whole.members.size(); ++member) {
            const MemberLengths was = lengthsOf(before, member);
            const auto place = std::ranges::find(model.members, whole.members[member].id, &Member::id);
            expectLengths(model, static_cast<std::size_t>(place - model.members.begin()),
                          {was.klx, was.kly, was.klz, was.lb});
        }
    }
}

} // namespace
} // namespace tesoura::design
