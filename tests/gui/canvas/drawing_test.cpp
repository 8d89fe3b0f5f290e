// Drawing members: snaps, typed points, crossings and working planes. Expected points are plain geometry.
#include "gui/canvas/picture.h"
#include "tests/gui/canvas/drafting.h"

#include <QMenu>
#include <QUndoStack>

namespace tesoura::test {
namespace {

using gui::SnapKind;
using testing::HasSubstr;

TEST_F(Drafting, DrawsAChainOnTheGridAndEscapeEndsIt)
{
    key(Qt::Key_L);
    for (const Vec3 point : {Vec3{0, 0}, Vec3{0, 4}, Vec3{5, 5}}) {
        click(point);
    }
    key(Qt::Key_Escape);
    click({9, 1});
    EXPECT_EQ(model().members.size(), 2U);
    EXPECT_TRUE(memberBetween({0, 0}, {0, 4}) && memberBetween({0, 4}, {5, 5}));
    EXPECT_EQ(window.action("undo").text(), "Undo: Draw a member");
    key(Qt::Key_Escape);
    key(Qt::Key_Escape);
    EXPECT_TRUE(window.action("tool-select").isChecked());
}

TEST_F(Drafting, TakesEveryFormOfTypedPoint)
{
    use("tool-member");
    type("1,5;0");
    hover(Vec3{2, 4.5}); // Roughly upwards.
    type("250 cm");
    type("@4;1/2");
    type("@2<-30");
    EXPECT_TRUE(memberBetween({1.5, 0}, {1.5, 2.5}));
    EXPECT_TRUE(memberBetween({1.5, 2.5}, {5.5, 3}));
    EXPECT_TRUE(memberBetween({5.5, 3}, {5.5 + std::sqrt(3), 2}));
    EXPECT_EQ(canvas.drafter().toolName(), "tool-member"); // The letters of "cm" are no shortcuts.
}

TEST_F(Drafting, SaysWhyATypedPointIsRefusedAndLetsItBeMended)
{
    use("tool-member");
    type("3");
    EXPECT_THAT(window.message().toStdString(), HasSubstr("semicolon"));
    type(";2");
    type("1;2;3");
    EXPECT_THAT(window.message().toStdString(), HasSubstr("too many coordinates"));
    key(Qt::Key_Backspace);
    key(Qt::Key_Backspace);
    key(Qt::Key_Return);
    EXPECT_TRUE(memberBetween({3, 2}, {1, 2}));
}

TEST_F(Drafting, BringsATypedPointIntoSight)
{
    use("tool-member");
    type("0;0");
    type("@60;0");
    EXPECT_TRUE(canvas.viewport().shows({0, 0}) && canvas.viewport().shows({60, 0}));
}

TEST_F(Drafting, SnapsToNodesMidpointsIntersectionsAndPerpendiculars)
{
    given({{Vec3{0.1, 0.2}, Vec3{8.1, 4.2}}, {Vec3{0.1, 3.2}, Vec3{3.1, 0.2}}});
    use("tool-member");
    const auto expectSnap = [&](Vec3 point, SnapKind kind) {
        hover(pixel(point) + QPoint(2, 2));
        EXPECT_EQ(canvas.drafter().pointer().snap.kind, kind);
        EXPECT_LT(norm(canvas.drafter().pointer().snap.point - point), 1e-12);
    };
    expectSnap({8.1, 4.2}, SnapKind::Node);
    expectSnap({4.1, 2.2}, SnapKind::Midpoint);
    expectSnap({2.1, 1.2}, SnapKind::Intersection);
    expectSnap({10, 1}, SnapKind::Grid);
    type("7.1;1.2");
    expectSnap({6.1, 3.2}, SnapKind::Perpendicular);
}

TEST_F(Drafting, TracksPolarAnglesAndOrtho)
{
    use("tool-member");
    key(Qt::Key_F7);
    type("0;0");
    click({4 * std::cos(radians(30)), 4 * std::sin(radians(30))});
    const Vec3 end = model().nodes.back().position;
    EXPECT_NEAR(end.y / end.x, std::tan(radians(30)), 1e-12);
    key(Qt::Key_F8);
    click({10, 3.3});
    EXPECT_EQ(model().nodes.back().position.y, end.y);
}

TEST_F(Drafting, SplitsTheMemberThatItEndsOn)
{
    givenPortal();
    use("tool-member");
    click({2, 1});
    click({2, 4});
    EXPECT_TRUE(memberBetween({0, 4}, {2, 4}) && memberBetween({2, 4}, {8, 4}) && memberBetween({2, 1}, {2, 4}));
    use("tool-node");
    click({8, 2});
    EXPECT_TRUE(memberBetween({8, 0}, {8, 2}));
}

TEST_F(Drafting, AsksAtACrossing)
{
    for (const bool joins : {true, false}) {
        given({{Vec3{0, 0}, Vec3{4, 4}}});
        use("tool-member");
        click({0, 4});
        click({4, 0});
        ASSERT_EQ(model().members.size(), 1U);
        auto* question = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_TRUE(question);
        if (!joins) {
            QTest::keyClick(question, Qt::Key_Down);
        }
        QTest::keyClick(question, Qt::Key_Return);
        EXPECT_EQ(model().members.size(), joins ? 4U : 2U);
        EXPECT_EQ(nodeAt({2, 2}) != nullptr, joins);
    }
}

TEST_F(Drafting, DrawsAnArcOfEqualSegments)
{
    // A chord of 8 and a rise of 2 give a radius of 5.
    use("tool-arc");
    fill("option-segments", "6");
    fill("option-profile", "u 100x50x3");
    fill("option-group", "arch");
    choose("option-type", 1);
    click({0, 0});
    click({8, 0});
    hover(Vec3{3, 3});
    type("2");
    ASSERT_EQ(model().members.size(), 6U);
    const ModelIndex index(model());
    for (const Member& member : model().members) {
        EXPECT_NEAR(norm(index.position(member.j) - Vec3{4, -3}), 5, 1e-12);
        EXPECT_NEAR(index.length(member), 10 * std::sin(std::asin(0.8) / 6), 1e-12);
        EXPECT_EQ(std::tuple(member.type, member.group, sectionName(index.section(member))),
                  std::tuple(MemberType::Truss, "arch", "U 100x50x3"));
    }
    EXPECT_TRUE(nodeAt({4, 2}));
    EXPECT_EQ(window.document().undoStack().count(), 1);
}

TEST_F(Drafting, Measures)
{
    use("tool-measure");
    click({1, 1});
    click({5, 4});
    EXPECT_EQ(window.message(), "Distance 5.000 m; along the axes 4.000; 3.000 m; slope 36.87°");
}

TEST_F(Drafting, DrawsOnTheWorkingPlane)
{
    given({}, Space::Three);
    use("tool-member");
    choose("plane-kind", 1);
    fill("plane-offset", "6");
    click({1, 6, 0});
    click({1, 6, 3});
    type("@4;1");
    type("@0;-6;0");
    EXPECT_TRUE(memberBetween({1, 6, 0}, {1, 6, 3}));
    EXPECT_TRUE(memberBetween({1, 6, 3}, {5, 6, 4}));
    EXPECT_TRUE(memberBetween({5, 6, 4}, {5, 0, 4}));
}

TEST_F(Drafting, IsolatesAFrameOrAStorey)
{
    given({{Vec3{0, 0, 0}, Vec3{0, 0, 3}},
           {Vec3{0, 6, 0}, Vec3{0, 6, 3}},
           {Vec3{0, 0, 3}, Vec3{0, 6, 3}},
           {Vec3{0, 0, 3}, Vec3{0, 0, 6}}},
          Space::Three);
    click({0, 3, 3});
    use("plane-through-selection");
    use("isolate-plane");
    EXPECT_THAT(canvas.options().hidden, testing::ElementsAre(false, false, false, true));
    use("view-front");
    use("isolate-plane");
    EXPECT_THAT(canvas.options().hidden, testing::ElementsAre(false, true, true, false));
    use("select-all");
    EXPECT_EQ(window.document().selection().members, (std::set{MemberId{1}, MemberId{4}}));
    use("show-all");
    EXPECT_FALSE(canvas.picture().isolating());
}

TEST_F(Drafting, PansZoomsAndOrbits)
{
    given({{Vec3{0, 0, 0}, Vec3{8, 6, 4}}}, Space::Three);
    const QPoint corner = pixel({8, 6, 4});
    const double scale = canvas.viewport().scale();
    QWheelEvent wheel(corner, canvas.mapToGlobal(corner), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas, &wheel);
    EXPECT_DOUBLE_EQ(canvas.viewport().scale(), 1.2 * scale);
    EXPECT_LE((pixel({8, 6, 4}) - corner).manhattanLength(), 2);

    const QPoint centre = pixel({4, 3, 2});
    for (const Qt::MouseButton button : {Qt::MiddleButton, Qt::RightButton}) {
        QTest::mousePress(&canvas, button, {}, {100, 100});
        hover(QPoint(140, 110), button);
        QTest::mouseRelease(&canvas, button, {}, {140, 110});
        EXPECT_EQ(pixel({4, 3, 2}), centre + QPoint(40, 10));
    }
    EXPECT_NE(canvas.viewport().projection(), drawing::obliqueView());
    EXPECT_FALSE(QApplication::activePopupWidget());
    use("view-plan");
    EXPECT_EQ(pixel({8, 6, 4}), pixel({8, 6, 0}));
    EXPECT_TRUE(canvas.viewport().shows({}) && canvas.viewport().shows({8, 6, 4}));
}

} // namespace
} // namespace tesoura::test
