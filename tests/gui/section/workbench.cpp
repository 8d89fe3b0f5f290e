// The workbench, worked by mouse and keyboard. Stresses are CUFSM 5.75's.
#include "gui/section/workbench.h"

#include "core/base/delimited.h"
#include "core/base/files.h"
#include "core/io/model_file.h"
#include "core/section/designation.h"
#include "gui/charts/plot.h"
#include "gui/document/document.h"
#include "gui/section/curve_view.h"
#include "gui/section/section_editor.h"
#include "gui/section/section_feature.h"
#include "gui/window/main_window.h"
#include "tests/support/expect.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>

namespace tesoura::gui {
namespace {

using test::within;
using testing::HasSubstr;

class WorkbenchTest : public testing::Test {
protected:
    WorkbenchTest()
    {
        Model model = newModel();
        model.nodes = {{NodeId{1}}, {NodeId{2}, {2, 0, 0}}};
        model.members = {{MemberId{1}, NodeId{1}, NodeId{2}, {}, model.sections[0].id, model.materials[0].id}};
        document.reset(model);
        bench = std::make_unique<Workbench>(document);
        bench->show();
        editor = static_cast<SectionEditor*>(&child<QWidget>("section-editor"));
    }

    template <typename Child>
    Child& child(const char* name)
    {
        return *bench->findChild<Child*>(name);
    }

    const SectionStudy& study()
    {
        EXPECT_TRUE(QTest::qWaitFor([&] { return !bench->busy(); }, 60000));
        return bench->studies().at(0);
    }

    void type(const char* field, const char* text)
    {
        child<QLineEdit>(field).selectAll();
        QTest::keyClicks(&child<QLineEdit>(field), text);
        QTest::keyClick(&child<QLineEdit>(field), Qt::Key_Return);
    }

    /// The sharp 200 × 75 × 20 × 2 channel.
    void pasteChannel()
    {
        type("measure-4", "0");
        QApplication::clipboard()->setText("75\t20\n75\t0\n0\t0\n0\t200\n75\t200\n75\t180\n");
        child<QPushButton>("paste-points").click();
    }

    static void moveOver(QWidget* widget, QPointF to, Qt::MouseButtons held = {})
    {
        QMouseEvent event(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, held, {});
        QApplication::sendEvent(widget, &event);
    }

    QPoint at(Vec2 millimetres) { return editor->mapping().toDevice(millimetres).toPoint(); }

    void drag(Vec2 from, Vec2 by)
    {
        QTest::mousePress(editor, Qt::LeftButton, {}, at(from));
        const QPointF shift = editor->mapping().toDevice(by) - editor->mapping().origin;
        for (const double fraction : {0.3, 0.6, 1.0}) {
            moveOver(editor, at(from) + fraction * shift, Qt::LeftButton);
        }
        QTest::mouseRelease(editor, Qt::LeftButton);
    }

    std::string label(const char* name) { return child<QLabel>(name).text().toStdString(); }
    std::string message() { return label("workbench-message"); }
    Plot& plot(const char* name) { return static_cast<Plot&>(child<QWidget>(name)); }

    Document document;
    std::unique_ptr<Workbench> bench;
    SectionEditor* editor;
};

TEST_F(WorkbenchTest, ShowsTheCurveOfPastedPoints)
{
    pasteChannel();
    EXPECT_THAT(study().signature.critical.local->stress, within(100.8e6, 3e-3));
    EXPECT_TRUE(plot("curves").data().x.logarithmic);
    EXPECT_EQ(plot("curves").data().notes.at(1).text, "local 101");
    EXPECT_EQ(plot("shares").data().series.at(0).points.size(), 100U);
    EXPECT_EQ(child<QTableWidget>("results").item(0, 1)->text(), "100.8 MPa");
    child<QComboBox>("load").setCurrentIndex(1);
    EXPECT_THAT(study().signature.critical.distortional->stress, within(391.9e6, 3e-3));
}

TEST_F(WorkbenchTest, ADraggedDimensionIsOneStepAndEverythingFollows)
{
    const SectionStudy before = study();
    drag(editor->figure().grips.at(0).at, {0, -50});
    EXPECT_EQ(child<QLineEdit>("designation").text(), "Ue 150x75x20x2");
    EXPECT_THAT(study().properties->area, within(before.properties->area - 100e-6, 1e-9));
    EXPECT_GT(study().signature.critical.local->stress, 1.5 * before.signature.critical.local->stress);
    EXPECT_NE(study().resistances.momentX.value, before.resistances.momentX.value);
    child<QAction>("undo-section").trigger();
    EXPECT_TRUE(study().profile == before.profile);
    EXPECT_FALSE(child<QAction>("undo-section").isEnabled());
}

TEST_F(WorkbenchTest, CornersAreDraggedAddedAndRemoved)
{
    pasteChannel();
    drag({75, 20}, {10, 10});
    EXPECT_LT(norm(bench->draft().profile.drawn.points[0] - Vec2{0.085, 0.03}), 1e-9);
    QTest::mouseDClick(editor, Qt::LeftButton, {}, at({0, 60}));
    ASSERT_EQ(bench->draft().profile.drawn.points.size(), 7U);
    QTest::mouseClick(editor, Qt::RightButton, {}, at({85, 30}));
    EXPECT_EQ(study().profile.drawn.walls.size(), 5U);
}

TEST_F(WorkbenchTest, CrossingWallsAreNamedAndLeaveNoNumbers)
{
    pasteChannel();
    drag({75, 20}, {-95, 30});
    EXPECT_THAT(message(), HasSubstr("wall 3 crosses or touches wall 1"));
    EXPECT_TRUE(study().signature.curve.empty());
    EXPECT_EQ(child<QTableWidget>("results").item(2, 1)->text(), "–");
    child<QPushButton>("save-in-model").click();
    EXPECT_EQ(document.model().sections.size(), 1U);
}

TEST_F(WorkbenchTest, AClosedShapeIsDrawnByClicks)
{
    child<QAction>("draw-walls").trigger();
    for (const Vec2 point : {Vec2{20, 40}, {120, 40}, {120, 140}, {20, 140}, {20, 40}}) {
        QTest::mouseClick(editor, Qt::LeftButton, {}, at(point));
    }
    EXPECT_FALSE(child<QAction>("draw-walls").isChecked());
    type("measure-1", "0");
    EXPECT_THAT(study().signature.critical.local->stress, within(4 * 72.305e6, 5e-3)); // A plate with k = 4.
}

TEST_F(WorkbenchTest, TablesSetThicknessesAndSpringsAndRefuseNonsense)
{
    pasteChannel();
    child<QTableWidget>("walls").item(2, 2)->setText("3,5");
    child<QTableWidget>("points").item(4, 4)->setText("900");
    EXPECT_DOUBLE_EQ(study().profile.drawn.walls[2].thickness, 0.0035);
    EXPECT_TRUE(study().profile.springs == std::vector{LineSpring(4, 0, 0, 900)});
    child<QTableWidget>("walls").item(0, 0)->setText("9");
    EXPECT_THAT(message(), HasSubstr("from 1 to 6"));
    EXPECT_EQ(child<QTableWidget>("walls").item(0, 0)->text(), "1");
    type("designation", "Ue 100x");
    EXPECT_THAT(message(), HasSubstr("⚠"));
    EXPECT_EQ(bench->draft().profile.shape, Shape::Drawn);
}

TEST_F(WorkbenchTest, HoveringShowsTheShapeAtThatLength)
{
    pasteChannel();
    study();
    EXPECT_THAT(label("shape-caption"), HasSubstr("100.8 MPa at a half-wavelength of 155 mm"));
    QApplication::processEvents();
    moveOver(plot("curves").surface(), plot("curves").toSurface({500, 200}));
    EXPECT_THAT(label("shape-caption"), testing::ContainsRegex("206.[34] MPa at a half-wavelength of 500 mm"));
}

TEST_F(WorkbenchTest, SolvesAMemberWithClampedEnds)
{
    bench->begin({drawnProfile({{0.06, 0.015}, {0.06, 0}, {0, 0}, {0, 0.1}, {0.06, 0.1}, {0.06, 0.085}}, 0.0012)});
    type("length", "80 cm");
    child<QComboBox>("ends").setCurrentIndex(2);
    EXPECT_DOUBLE_EQ(study().conditions.lengths.kly, 0.8);
    EXPECT_THAT(child<QTableWidget>("results").item(2, 1)->text().chopped(4).toDouble(), within(139.54, 2e-3));
}

TEST_F(WorkbenchTest, FollowsTheModelsStandardAndSurvivesClosingWhileTyping)
{
    study();
    document.edit("standard", [](Model& model) { model.steel.coldFormed = SteelCode::Aisi1996; });
    EXPECT_THAT(study().resistances.compression.calculation.standard.str(), HasSubstr("AISI"));
    child<QLineEdit>("measure-0").setFocus();
    QTest::keyClicks(&child<QLineEdit>("measure-0"), "5");
    bench.reset();
}

TEST_F(WorkbenchTest, ComparesTwoSectionsAndExportsBoth)
{
    child<QAction>("compare-sections").trigger();
    child<QMenu>("templates").actions().at(1)->trigger();
    type("section-name", "=<b>Sigma");
    study();
    EXPECT_EQ(plot("curves").data().series.back().name, "Ue 200x75x20x2 (kept)");
    EXPECT_EQ(child<QTableWidget>("results").columnCount(), 4);
    const TemporaryFolder folder;
    bench->exportCurves(folder.path() / "curves.csv");
    const std::vector<TextRow> rows = parseDelimited(readFile(folder.path() / "curves.csv"));
    EXPECT_EQ(rows.size(), 101U);
    EXPECT_THAT(rows[0].cells.back(), HasSubstr("Ue 200x75x20x2"));
    bench->exportShape(folder.path() / "shape.svg");
    EXPECT_THAT(readFile(folder.path() / "shape.svg"), HasSubstr("=&lt;b&gt;Sigma"));
}

TEST_F(WorkbenchTest, ASectionIsGivenToMembersSavedAndUpdated)
{
    EXPECT_FALSE(child<QPushButton>("give-to-members").isEnabled());
    document.select({.members = {MemberId{1}}});
    bench->begin(draftOf(Template::Rack));
    type("section-name", "upright");
    child<QPushButton>("give-to-members").click();
    type("measure-0", "3");
    child<QPushButton>("save-in-model").click();
    const Model saved = parseModel(modelText(document.model()));
    ASSERT_EQ(saved.sections.size(), 2U);
    EXPECT_EQ(saved.members[0].section, "upright");
    EXPECT_DOUBLE_EQ(saved.sections[1].profile.drawn.walls.at(6).thickness, 0.003);

    bench->begin(draftOf(Template::Sigma));
    type("section-name", "upright");
    child<QPushButton>("save-in-model").click();
    EXPECT_THAT(message(), HasSubstr("another section named \"upright\""));
}

TEST(SectionFeature, OpensOneWorkbenchWithTheProfileGiven)
{
    MainWindow window;
    window.action("section-workbench").trigger();
    openSectionWorkbench(window, parseDesignation("W 310x38.7"));
    const QList<QWidget*> benches = window.findChildren<QWidget*>("section-workbench");
    ASSERT_EQ(benches.size(), 1);
    EXPECT_EQ(designation(static_cast<Workbench*>(benches[0])->draft().profile), "W 310x38.7");
}

TEST(CurveViewTest, ShowsTheLastSectionAskedForOrWhyItCannot)
{
    CurveView view;
    const auto shown = [&] {
        EXPECT_TRUE(QTest::qWaitFor([&] { return !view.busy(); }, 60000));
        return static_cast<Plot*>(view.findChild<QWidget*>("curve"))->data();
    };
    view.setSection(parseDesignation("Ue 200x75x20x2"));
    view.setSection(parseDesignation("U 100x50x2"), {205e9});
    EXPECT_THAT(shown().notes.at(0).at.y, within(223.5, 3e-3));
    view.setSection(parseDesignation("BR 20"));
    EXPECT_TRUE(shown().series.at(0).points.empty());
    EXPECT_THAT(shown().message.toStdString(), HasSubstr("thin walls"));
}

} // namespace
} // namespace tesoura::gui
