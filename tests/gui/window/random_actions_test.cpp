// A seeded monkey at the window. TESOURA_MONKEY_SEED picks another run.
#include "core/model/validation.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/viewport.h"
#include "gui/document/document.h"
#include "gui/window/file_actions.h"
#include "gui/window/main_window.h"

#include <gtest/gtest.h>

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QTimer>
#include <QUndoStack>
#include <random>

namespace tesoura::gui {
namespace {

class Monkey {
public:
    Monkey(MainWindow& window, unsigned seed) : window_(window), canvas_(window.canvas()), random_(seed)
    {
        // These would end the window, reach a printer, or change the next test's language.
        const QRegularExpression barred("^(quit|print.*|language-.*|theme-.*|)$");
        for (QAction* action : window.findChildren<QAction*>()) {
            if (!barred.match(action->objectName()).hasMatch() && !action->objectName().startsWith("_q")) {
                actions_ += action;
            }
        }
    }

    void act()
    {
        const unsigned roll = random_() % 100;
        if (roll < 22) {
            trigger();
        } else if (roll < 52) {
            QTest::mouseClick(&canvas_, roll < 50 ? Qt::LeftButton : Qt::RightButton,
                              roll % 7 == 0 ? Qt::ShiftModifier : Qt::NoModifier, somewhere());
        } else if (roll < 64) {
            drag(roll < 61 ? Qt::LeftButton : roll < 63 ? Qt::RightButton : Qt::MiddleButton);
        } else if (roll < 74) {
            QTest::keyClicks(&canvas_, oneOf(texts_));
            QTest::keyClick(&canvas_, Qt::Key_Return);
        } else if (roll < 80) {
            QTest::keyClick(&canvas_, oneOf(std::array{Qt::Key_Escape, Qt::Key_Return, Qt::Key_Delete, Qt::Key_Left,
                                                       Qt::Key_Backspace}));
        } else if (roll < 86) {
            window_.action(roll < 84 ? "undo" : "redo").trigger();
        } else {
            usePanel(roll % 5);
        }
    }

private:
    template <typename List>
    typename List::value_type oneOf(const List& list)
    {
        return list[random_() % list.size()];
    }

    void trigger()
    {
        if (const QPointer<QAction> action = oneOf(actions_)) {
            action->trigger();
        }
    }

    QPoint somewhere()
    {
        const std::vector<Node>& nodes = window_.document().model().nodes;
        const QPoint anywhere(1 + random_() % (canvas_.width() - 1), 1 + random_() % (canvas_.height() - 1));
        const Vec3 point = nodes.empty() ? Vec3{} : oneOf(nodes).position;
        return random_() % 2 == 0 && canvas_.viewport().shows(point) ? canvas_.viewport().toScreen(point).toPoint()
                                                                     : anywhere;
    }

    void drag(Qt::MouseButton button)
    {
        QTest::mousePress(&canvas_, button, {}, somewhere());
        for (int step = 0; step < 3; ++step) {
            const QPoint at = somewhere();
            QMouseEvent move(QEvent::MouseMove, at, canvas_.mapToGlobal(at), Qt::NoButton, button, {});
            QApplication::sendEvent(&canvas_, &move);
            if (random_() % 12 == 0) {
                trigger();
            }
        }
        QTest::mouseRelease(&canvas_, button, {}, somewhere());
    }

    template <typename Widget>
    Widget* visible()
    {
        QList<Widget*> found = window_.centralWidget()->findChildren<Widget*>();
        found.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return found.isEmpty() ? nullptr : oneOf(found);
    }

    void usePanel(unsigned kind)
    {
        if (auto* tabs = kind == 0 ? visible<QTabWidget>() : nullptr; tabs && tabs->count() > 0) {
            tabs->setCurrentIndex(random_() % tabs->count());
        } else if (auto* field = kind == 1 ? visible<QLineEdit>() : nullptr) {
            field->selectAll();
            QTest::keyClicks(field, oneOf(texts_));
            QTest::keyClick(field, Qt::Key_Return);
        } else if (auto* list = kind == 2 ? visible<QComboBox>() : nullptr) {
            QTest::keyClick(list, random_() % 2 == 0 ? Qt::Key_Down : Qt::Key_Up);
        } else if (auto* button = kind == 3 ? visible<QAbstractButton>() : nullptr) {
            button->click();
        } else if (auto* table = visible<QTableView>()) {
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, QPoint(1 + random_() % 500, 1 + random_() % 100));
            QTest::keyClick(table, oneOf(std::array{Qt::Key_Delete, Qt::Key_Down, Qt::Key_F2, Qt::Key_Space}));
        }
    }

    MainWindow& window_;
    Canvas& canvas_;
    std::mt19937 random_;
    QList<QPointer<QAction>> actions_;
    const QStringList texts_{"3",   "0",    "-2,5", "2;1",  "@1;0", "@2<45", "1;2;3",
                             "1/0", "1e30", "@",    "4 kN", "0;0",  "90"};
};

TEST(RandomActions, FiveThousandLeaveAValidModelAndAWindowThatAnswers)
{
    MainWindow window;
    window.show();
    // Every question, dialog and menu is turned down.
    QTimer refuser;
    const auto refuse = [] {
        if (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        } else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            dialog->reject();
        }
    };
    QObject::connect(&refuser, &QTimer::timeout, refuse);
    refuser.start(1);

    Monkey monkey(window, static_cast<unsigned>(qEnvironmentVariableIntValue("TESOURA_MONKEY_SEED")));
    int edits = 0;
    QObject::connect(&window.document(), &Document::modelChanged, &refuser, [&] { ++edits; });
    for (int count = 0; count < 5000; ++count) {
        if (count % 500 == 0 || window.document().model().members.size() > 400) {
            window.document().reset(newModel(count % 1500 == 0 ? Space::Three : Space::Plane));
            if (count % 1500 == 500) {
                openExample(window, examplePaths().front());
            }
        }
        monkey.act();
        ASSERT_FALSE(window.message().startsWith("Internal error"))
            << "action " << count << ": " << window.message().toStdString();
        refuse();
        if (count % 8 == 0) {
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            ASSERT_TRUE(window.document().solution().failure.empty()) << window.document().solution().failure.str();
        }
    }
    EXPECT_GT(edits, 200);
    EXPECT_NO_THROW(validate(window.document().model()));
    EXPECT_TRUE(window.document().waitUntilSolved());
}

} // namespace
} // namespace tesoura::gui
