#include "core/base/error.h"
#include "core/drawing/section_figure.h"
#include "core/section/designation.h"
#include "gui/charts/plot.h"
#include "gui/charts/plot_range.h"
#include "gui/widgets/drawing_view.h"
#include "gui/widgets/quantity_edit.h"
#include "gui/widgets/steps_view.h"

#include <gmock/gmock.h>

#include <QTest>

namespace tesoura::gui {
namespace {

void type(QuantityEdit& field, const char* text)
{
    field.selectAll();
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

TEST(QuantityEdit, TakesCommasUnitsAndFractions)
{
    QuantityEdit field(dimension::length, {LengthUnit::Centimetre});
    std::vector<double> values;
    field.edited = [&](double value) { values.push_back(value); };
    for (const char* text : {"2,5", "3 m", "20/4"}) {
        type(field, text);
    }
    EXPECT_THAT(values, testing::Pointwise(testing::DoubleEq(), {0.025, 3.0, 0.05}));
    EXPECT_EQ(field.text(), "5");
}

TEST(QuantityEdit, SaysWhyItRefusesAndKeepsItsValue)
{
    QuantityEdit field(dimension::length);
    field.setValue(2);
    field.edited = [](double) { throw Error(toText("too long")); };
    type(field, "3 kN");
    EXPECT_TRUE(field.accessibleDescription().contains("kN"));
    type(field, "900");
    EXPECT_EQ(field.accessibleDescription(), "too long");
    EXPECT_EQ(field.value(), 2);
    QTest::keyClick(&field, Qt::Key_Escape);
    EXPECT_EQ(field.text(), "2");
}

TEST(StepsView, ShowsTheUsersMarkupAsText)
{
    Working working;
    working.step("5.2.2", toText("<b>bold</b>"), {"N_t", 25e3, Quantity::Force}, "A * f_y",
                 {{"A", 1e-4, Quantity::Area}, {"f_y", 250e6, Quantity::Stress}});
    StepsView view;
    view.setCalculations({{toText("Tension"), {}, working.take()}});
    EXPECT_THAT(view.toPlainText().toStdString(),
                testing::AllOf(testing::HasSubstr("<b>bold</b>"), testing::HasSubstr("100 mm² · 250 MPa = 25 kN")));
}

TEST(DrawingView, PaintsTheWallsOfATubeAndNotItsBore)
{
    DrawingView view;
    view.resize(300, 300);
    view.setDrawing(drawing::sectionFigure(parseDesignation("TC 100x10"), {.dimensions = false, .axes = false}));
    const QImage image = view.grab().toImage();
    const QColor ground = view.palette().base().color();
    EXPECT_EQ(image.pixelColor(view.mapping().toDevice({50, 50}).toPoint()), ground);
    EXPECT_NE(image.pixelColor(view.mapping().toDevice({5, 50}).toPoint()), ground);
}

TEST(Plot, RoundsItsRangeOutwards)
{
    const PlotData data{.series = {{.points = {{0.3, 12}, {9.2, 12}}}}};
    const PlotRange x = plotRange(data, data.x, &Vec2::x);
    EXPECT_EQ(std::tuple(x.low, x.high, x.step), std::tuple(0, 10, 2));
    const PlotRange y = plotRange(data, data.y, &Vec2::y);
    EXPECT_TRUE(y.low < 12 && y.high > 12);
}

TEST(Plot, TellsWhichPointWasClicked)
{
    Plot plot;
    plot.resize(500, 300);
    plot.setData(
        {.x = {"Length", true},
         .y = {"Stress", false, 0},
         .series = {{"Curve", {{10, 900}, {100, 200.5}, {1000, 400}}}, {"Points", {{300, 700}}, PlotStyle::Points}},
         .notes = {{{100, 200.5}, "Local"}}});
    plot.show();
    QCoreApplication::processEvents();
    std::optional<PlotHit> hit;
    plot.clicked = [&](const PlotHit& clicked) { hit = clicked; };
    QTest::mouseClick(plot.surface(), Qt::LeftButton, {}, plot.toSurface({100, 210}).toPoint());
    ASSERT_TRUE(hit);
    EXPECT_EQ(std::pair(hit->series, hit->index), std::pair(std::size_t{0}, std::size_t{1}));
}

} // namespace
} // namespace tesoura::gui
