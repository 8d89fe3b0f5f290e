#include "core/base/files.h"
#include "core/model/index.h"
#include "core/section/designation.h"
#include "gui/charts/plot.h"
#include "gui/document/document.h"
#include "gui/document/waiting.h"
#include "gui/lightest/collapse_dialog.h"
#include "gui/widgets/drawing_view.h"
#include "gui/window/main_window.h"

#include <gmock/gmock.h>

#include <QAction>
#include <QPushButton>
#include <QTest>
#include <QTextBrowser>
#include <QUndoStack>

namespace tesoura::gui {
namespace {

using testing::HasSubstr;

template <typename Widget>
Widget& lastChild(const QObject& parent)
{
    Widget* found = nullptr;
    for (QWidget* child : parent.findChildren<QWidget*>()) {
        found = dynamic_cast<Widget*>(child) != nullptr ? static_cast<Widget*>(child) : found;
    }
    return *found;
}

void press(const QDialog& dialog, const char* name)
{
    QTest::mouseClick(dialog.findChild<QPushButton*>(name), Qt::LeftButton);
}

std::string finished(const QDialog& dialog)
{
    const JobBar& job = lastChild<JobBar>(dialog);
    EXPECT_TRUE(handleEventsUntil([&] { return !job.running(); }));
    return job.message().toStdString();
}

TEST(LightestSection, OptimisesAGroupInOneUndoStep)
{
    MainWindow window;
    window.show();
    ASSERT_TRUE(window.openFile("resources/examples/pavilion.tesoura") && window.waitUntilSolved());
    Document& document = window.document();
    const Model before = document.model();
    document.select({{}, {MemberId{20}}});
    window.action("optimise-group").trigger();
    const QDialog& dialog = lastChild<QDialog>(window);
    press(dialog, "start");
    EXPECT_EQ(finished(dialog), "");
    EXPECT_GT(lastChild<Plot>(dialog).data().series.at(0).points.size(), 20);
    const std::string report = dialog.findChild<QTextBrowser*>("report")->toPlainText().toStdString();
    press(dialog, "apply");

    const ModelIndex index(document.model());
    EXPECT_THAT(report, testing::StartsWith(designation(index.section(index.member(MemberId{21})).profile)));
    document.undoStack().undo();
    EXPECT_EQ(document.model(), before);
}

TEST(LightestSection, CanBeCancelled)
{
    MainWindow window;
    window.action("lightest-section").trigger();
    const QDialog& dialog = lastChild<QDialog>(window);
    press(dialog, "start");
    press(dialog, "start");
    EXPECT_EQ(finished(dialog), "Cancelled");
    EXPECT_FALSE(dialog.findChild<QPushButton*>("workbench")->isEnabled());
}

TEST(CollapseTest, ShowsTheCurveAndTheShapeAsAPrediction)
{
    CollapseDialog dialog({.profile = parseDesignation("U 100x50x2.38"),
                           .length = 0.4,
                           .fy = 375e6,
                           .fu = 513e6,
                           .sense = collapse::Sense::Negative,
                           .coarseness = 2.5},
                          nullptr);
    dialog.show();
    press(dialog, "start");
    EXPECT_THAT(finished(dialog), HasSubstr("Predicted collapse load"));
    EXPECT_EQ(lastChild<Plot>(dialog).data().notes.size(), 1);
    EXPECT_FALSE(lastChild<DrawingView>(dialog).drawing().layers.empty());

    const TemporaryFolder folder;
    dialog.saveDeck(folder.path() / "column.inp");
    EXPECT_THAT(readFile(folder.path() / "column.inp"), HasSubstr("TYPE=S8R"));
}

} // namespace
} // namespace tesoura::gui
