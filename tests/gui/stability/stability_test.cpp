// The stability panel, on a cantilever column whose answers are closed forms.
#include "gui/canvas/canvas.h"
#include "gui/charts/plot.h"
#include "gui/document/document.h"
#include "gui/document/waiting.h"
#include "gui/stability/live_study.h"
#include "gui/window/main_window.h"
#include "tests/support/expect.h"

#include <QComboBox>
#include <QLabel>
#include <QSpinBox>
#include <QTableView>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>

namespace tesoura::gui {
namespace {

using testing::HasSubstr;

/// EI = 1e6 N·m² and L = 4 m, so it buckles at 154.2 kN. Under the 40 kN of "C1", μL is 0.8.
Model cantilever()
{
    Model model{.materials = {{.id = "m", .e = 1e11}}};
    model.sections = {{"s", {.given = {.area = 0.01, .ix = 1e-5, .iy = 1e-5}}}};
    model.nodes = {{NodeId{1}, {}}, {NodeId{2}, {0, 4}}};
    model.members = {{.id = MemberId{7}, .i = NodeId{1}, .j = NodeId{2}, .section = "s", .material = "m"}};
    model.supports = {{NodeId{1}, {true, true, false, false, false, true}}};
    model.loadCases = {{.id = "P", .nodal = {{NodeId{2}, {1e3, -40e3}}}}};
    model.combinations = {{.id = "<b>half", .factors = {{"P", 0.5}}}, {.id = "C1", .factors = {{"P", 1}}}};
    return model;
}

class StabilityWindow : public testing::Test {
protected:
    StabilityWindow()
    {
        window.show();
        window.document().reset(cantilever());
    }

    template <typename Widget>
    Widget& part(const char* name)
    {
        // By its base, since not every widget has a meta-object of its own.
        return dynamic_cast<Widget&>(*window.findChild<QWidget*>(name));
    }

    std::string cell(const char* table, int row, int column)
    {
        return part<QTableView>(table).model()->index(row, column).data().toString().toStdString();
    }

    std::string status()
    {
        EXPECT_TRUE(handleEventsUntil([this] { return live.lowestIsCurrent(); }));
        return part<QToolButton>("status-critical").text().toStdString();
    }

    void settle()
    {
        ASSERT_TRUE(handleEventsUntil([this] { return live.pathIsCurrent(); }));
    }

    void choose(const char* box, int index)
    {
        part<QComboBox>(box).setCurrentIndex(index);
        Q_EMIT part<QComboBox>(box).activated(index);
    }

    void load(double force)
    {
        window.document().edit("load", [&](Model& model) { model.loadCases[0].nodal[0].force[Uy] = -force; });
    }

    MainWindow window;
    LiveStudy& live = *window.findChild<LiveStudy*>();
};

TEST_F(StabilityWindow, StatusBarFollowsTheLatestEdit)
{
    EXPECT_EQ(status(), "λcr 3.86 (flexural, in plane)");
    load(10e3);
    EXPECT_FALSE(part<QToolButton>("status-critical").isEnabled());
    load(200e3);
    EXPECT_EQ(status(), "λcr 0.771 (flexural, in plane): unstable");
    window.document().undoStack().undo();
    EXPECT_THAT(status(), HasSubstr("15.4"));
}

TEST_F(StabilityWindow, ModeIsAnimatedAgainAfterAnEditButNotAfterAnotherDisplay)
{
    status();
    QTest::mouseClick(&part<QToolButton>("status-critical"), Qt::LeftButton);
    settle();
    EXPECT_TRUE(window.canvas().animating());
    EXPECT_EQ(cell("buckling-modes", 1, 1), "34.7");
    EXPECT_EQ(cell("buckling-modes", 1, 2), "member 7");

    part<QTableView>("buckling-modes").selectRow(1);
    load(80e3);
    EXPECT_FALSE(window.canvas().animating());
    settle();
    EXPECT_TRUE(window.canvas().animating());
    EXPECT_TRUE(part<QTableView>("buckling-modes").selectionModel()->isRowSelected(1));
    const PlotData& path = part<Plot>("load-path").data();
    EXPECT_THAT(path.series.at(1).points.back().y, test::within(0.99 * square(pi / 8) * 1e6 / 80e3, 1e-6));

    window.canvas().showDisplay(drawing::Display::Deformed);
    EXPECT_FALSE(window.action("buckling-mode").isChecked());
    part<QSpinBox>("buckling-mode-count").setValue(4);
    settle();
    EXPECT_EQ(cell("buckling-modes", 3, 1), "94.46");
    EXPECT_FALSE(window.canvas().animating());
}

TEST_F(StabilityWindow, OrdersStandSideBySideForTheChosenMethod)
{
    constexpr int moment = 6;
    window.action("both-orders").trigger();
    settle();
    EXPECT_EQ(cell("orders-table", moment, 1), "4");
    EXPECT_EQ(cell("orders-table", moment, 3), "1.287"); // tan 0.8 / 0.8
    EXPECT_THAT(part<Plot>("orders-moments").data().series.at(1).points.front().y,
                test::within(-5 * std::tan(0.8), 1e-6));

    choose("analysis-method", static_cast<int>(Method::PDelta));
    EXPECT_EQ(window.document().model().analysis.method, Method::PDelta);
    settle();
    EXPECT_EQ(cell("orders-table", moment, 3), "1.271"); // 1 / (1 − P L² / 3 EI)
    choose("stability-combination", 1);
    settle();
    EXPECT_EQ(window.document().shownCombination(), "<b>half");
    EXPECT_EQ(cell("orders-table", moment, 1), "2");
    window.document().undoStack().undo();
    EXPECT_EQ(part<QComboBox>("analysis-method").currentText(), "Second order");
}

TEST_F(StabilityWindow, SwayIndexesAndEffectiveLengths)
{
    window.action("sway-indexes").trigger();
    settle();
    EXPECT_THAT(part<QLabel>("sway-indexes").text().toStdString(),
                testing::AllOf(HasSubstr("medium sway"), HasSubstr("γz = 1.271")));
    EXPECT_EQ(cell("sway-storeys", 0, 1), "21.33");
    EXPECT_EQ(cell("stability-members", 0, 2), "2.00");
    part<QTableView>("stability-members").selectRow(0);
    EXPECT_TRUE(window.document().selection().members.contains(MemberId{7}));
}

TEST_F(StabilityWindow, SaysWhyThereIsNothingToShow)
{
    window.action("both-orders").trigger();
    load(200e3);
    settle();
    EXPECT_THAT(part<QLabel>("orders-refusal").text().toStdString(), HasSubstr("past its critical load"));
    EXPECT_EQ(cell("orders-table", 0, 2), "–");
    window.document().edit("free", [](Model& model) { model.supports[0].fixed[Rz] = false; });
    settle();
    EXPECT_THAT(part<QLabel>("stability-obstacle").text().toStdString(), HasSubstr("mechanism"));
    EXPECT_FALSE(part<QToolButton>("status-critical").isVisible());
    window.document().reset(newModel());
    settle();
    EXPECT_THAT(part<QLabel>("stability-obstacle").text().toStdString(), HasSubstr("Draw a structure"));
}

} // namespace
} // namespace tesoura::gui
