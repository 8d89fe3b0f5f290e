#include "core/base/files.h"
#include "core/base/strings.h"
#include "gui/document/document.h"
#include "gui/document/waiting.h"
#include "gui/import/import_feature.h"
#include "gui/paint/strings.h"
#include "gui/window/main_window.h"

#include <gmock/gmock.h>

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>

namespace tesoura::gui {
namespace {

using testing::HasSubstr;

const std::string rafter =
    replaced("0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE 8 Banzo 10 0 20 0 11 400 21 300 "
             "0 LINE 8 Cotas 10 0 20 -50 11 400 21 -50 0 ENDSEC 0 EOF ",
             " ", "\n");

class Importing : public testing::Test {
protected:
    Importing()
    {
        window.show();
        window.document().reset(newModel());
    }

    QDialog* start(const std::map<std::string, std::string>& files)
    {
        QStringList names;
        for (const auto& [name, bytes] : files) {
            writeFile(folder.path() / name, bytes);
            names << qs(utf8(folder.path() / name));
        }
        importFiles(window, names);
        window.waitUntilSolved();
        return window.findChild<QDialog*>();
    }

    static std::string settled(const QDialog& dialog, const char* label = "size")
    {
        handleEventsUntil([&] { return dialog.findChild<QLabel*>("size")->text() != "Working…"; });
        return dialog.findChild<QLabel*>(label)->text().toStdString();
    }

    TemporaryFolder folder;
    MainWindow window;
};

TEST_F(Importing, ThePreviewShowsTheSizeThatLayersAndUnitsGive)
{
    QDialog* dialog = start({{"telhado.dxf", rafter}});
    ASSERT_NE(dialog, nullptr);
    EXPECT_THAT(settled(*dialog), HasSubstr("10.16 × 8.89 m"));
    dialog->findChild<QComboBox*>("units")->setCurrentText("cm");
    dialog->findChild<QListWidget*>("layers")->item(1)->setCheckState(Qt::Unchecked);
    EXPECT_EQ(settled(*dialog), "Overall size 4 × 3 m; 2 nodes and 1 members");
    dialog->accept();
    EXPECT_EQ(window.document().model().members.at(0).group, "Banzo");
    EXPECT_TRUE(window.document().modified());
}

TEST_F(Importing, ATruncatedFileLeavesTheModelAlone)
{
    EXPECT_EQ(start({{"cut.dxf", rafter.substr(0, 110)}}), nullptr);
    EXPECT_THAT(window.message().toStdString(), HasSubstr("cut.dxf: line"));
    EXPECT_EQ(window.document().model(), newModel());
}

TEST_F(Importing, AmbiguousTablesAskAndCanJoinTheOpenModel)
{
    window.document().edit("", [](Model& model) { model.nodes = {{NodeId{7}}}; });
    QDialog* dialog = start({{"nos.csv", "Nó;X;Y\n1;0;0\n2;1.250;0"}, {"barras.csv", "i;j\n1;2"}});
    EXPECT_THAT(settled(*dialog, "complaint"), HasSubstr("nos.csv: line 3"));
    dialog->findChild<QComboBox*>("decimal")->setCurrentIndex(1);
    EXPECT_THAT(settled(*dialog), HasSubstr("1.25 × 0 m"));
    dialog->findChild<QCheckBox*>("joins")->click();
    dialog->accept();
    EXPECT_EQ(window.document().model().members.at(0).i, NodeId{7});
}

} // namespace
} // namespace tesoura::gui
