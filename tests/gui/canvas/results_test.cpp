// Results on the canvas. Expected values are the closed forms of a simple beam.
#include "core/base/files.h"
#include "core/design/design.h"
#include "core/model/index.h"
#include "gui/canvas/picture.h"
#include "gui/canvas/picture_export.h"
#include "gui/canvas/readout.h"
#include "tests/gui/canvas/drafting.h"
#include "tests/support/expect.h"

#include <QClipboard>

namespace tesoura::test {
namespace {

using testing::HasSubstr;

class Results : public Drafting {
protected:
    /// 8 m between a pin and a roller, under 5 kN/m.
    Results()
    {
        given({{Vec3{0, 2}, Vec3{8, 2}}});
        window.document().edit("load", [](Model& beam) {
            beam.analysis = {.method = Method::Linear};
            beam.supports = {{NodeId{1}, {true, true}}, {NodeId{2}, {false, true}}};
            beam.loadCases = {{.id = "Q", .distributed = {{MemberId{1}, LoadDirection::GlobalY, -5e3, -5e3}}}};
        });
        EXPECT_TRUE(window.waitUntilSolved());
    }

    std::string readAt(Vec3 point)
    {
        return gui::readoutAt(canvas.viewport().toScreen(point), canvas.drafter().picker(), canvas.options())
            .text.toStdString();
    }
};

TEST_F(Results, HoveringReadsTheDiagramAndTheReactions)
{
    use("show-moment");
    EXPECT_THAT(readAt({2, 2}), HasSubstr("M = 30 kN·m\nat 2.000 m")); // q x (L − x) / 2
    EXPECT_THAT(readAt({4, 1.4}), HasSubstr("M = 40 kN·m"));
    EXPECT_EQ(readAt({4, 2.6}), "");
    use("show-shear");
    EXPECT_THAT(readAt({6, 2}), HasSubstr("V = -10 kN"));
    use("show-reactions");
    EXPECT_THAT(readAt({8, 2}), HasSubstr("fy = 20 kN"));
}

TEST_F(Results, NeverReadsAResultOfAnOlderModel)
{
    use("show-moment");
    window.document().edit(
        "more", [](Model& beam) { beam.loadCases[0].distributed.push_back(beam.loadCases[0].distributed[0]); });
    EXPECT_THAT(readAt({4, 2}), testing::Not(HasSubstr("M =")));
    canvas.picture().invalidate();
    EXPECT_THAT(canvas.picture().remark().toStdString(), HasSubstr("before the last change"));
    ASSERT_TRUE(window.waitUntilSolved());
    EXPECT_THAT(readAt({4, 2}), HasSubstr("M = 80 kN·m"));
    EXPECT_EQ(canvas.picture().remark(), "");
}

TEST_F(Results, FollowADraggedNode)
{
    use("show-moment");
    hold({8, 2}, {10, 2});
    ASSERT_TRUE(window.waitUntilSolved());
    EXPECT_THAT(canvas.picture().scene().diagram(drawing::Display::Moment, "").largest, within(62.5e3, 1e-9)); // qL²/8
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, pixel({10, 2}));
}

TEST_F(Results, AMechanismMovesAndIsNamed)
{
    window.document().edit("free", [](Model& beam) { beam.supports.pop_back(); });
    ASSERT_TRUE(window.waitUntilSolved());
    EXPECT_THAT(canvas.picture().remark().toStdString(), HasSubstr("2"));
    const QImage first = canvas.grab().toImage();
    EXPECT_TRUE(QTest::qWaitFor([&] { return canvas.grab().toImage() != first; }));
    EXPECT_EQ(window.message(), "");
    use("tool-member");
    EXPECT_FALSE(canvas.picture().showsMechanism());
}

TEST_F(Results, TakeOverlaysAndAnimationsFromOtherFeatures)
{
    canvas.setOverlay("wind", [](const drawing::ViewOptions&) {
        return drawing::Drawing{{{"wind", {drawing::Line{{4, 3}, {5, 3}, {drawing::Colour{255, 0, 0}, 3}}}}}};
    });
    EXPECT_EQ(canvas.grab().toImage().pixelColor(pixel({4.5, 3})), QColor(255, 0, 0));
    canvas.setOverlay("wind", nullptr);
    EXPECT_NE(canvas.grab().toImage().pixelColor(pixel({4.5, 3})), QColor(255, 0, 0));
    canvas.animate({{{}, {0, 1, 0}, {}}}, "Mode 1");
    EXPECT_EQ(canvas.picture().remark(), "Mode 1");
    use("show-axial");
    EXPECT_FALSE(canvas.animating());
}

TEST_F(Results, AreExportedAndCopiedAsShown)
{
    const TemporaryFolder folder;
    use("show-moment");
    for (const auto& [name, mark] :
         {std::pair("a.svg", "Bending moment M"), std::pair("a.pdf", "%PDF"), std::pair("a.PNG", "PNG")}) {
        gui::writePicture(canvas, folder.path() / name);
        EXPECT_NE(readFile(folder.path() / name).find(mark), std::string::npos) << name;
    }
    EXPECT_THAT(errorOf([&] { gui::writePicture(canvas, folder.path() / "a.doc"); }), HasSubstr(".png, .svg or .pdf"));
    use("copy-picture");
    EXPECT_EQ(QApplication::clipboard()->image().size(), 3 * canvas.size());
}

TEST_F(Drafting, DrawsSupportsLoadsAndSizesAPortalFromABlankWindow)
{
    key(Qt::Key_L);
    fill("option-profile", "W 150x13");
    click({0, 0});
    hover(Vec3{0, 3});
    type("4");
    type("@5;1");
    type("@5;-1");
    type("@4<270");
    key(Qt::Key_S);
    drag({-1, 1}, {11, -0.5});
    key(Qt::Key_B);
    choose("option-kind", 1);
    drag({-1, 3}, {11, 5.3});
    use("new-case-roof-live");
    key(Qt::Key_Q);
    choose("option-direction", 1);
    fill("option-q1", "-8");
    click({2, 4.4});
    click({8, 4.4});
    ASSERT_TRUE(window.waitUntilSolved());
    const auto design = [&]() -> const design::Design& { return *window.document().solution().design; };
    const auto& results = design().results.combinations;
    const auto live = std::ranges::find_if(results, [](const auto& result) { return result.combination.id == "Q"; });
    ASSERT_NE(live, results.end());
    EXPECT_THAT(live->reactions[0][Uy] + live->reactions[1][Uy], within(80e3, 1e-9));
    EXPECT_EQ(design().status(), design::Status::Fails);

    use("size-all");
    ASSERT_TRUE(window.waitUntilSolved());
    EXPECT_EQ(design().status(), design::Status::Passes) << window.message().toStdString();
    EXPECT_GT(design().worst(), 0.6);
}

} // namespace
} // namespace tesoura::test
