// A window that tests work as a user would: with the mouse and the keyboard.
#pragma once

#include "core/model/index.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/window/main_window.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <QAction>
#include <QTest>

namespace tesoura::test {

class Drafting : public testing::Test {
protected:
    /// A blank plane model, showing x from 0 to 12 m and y from 0 to 5 m.
    Drafting();

    const Model& model() { return window.document().model(); }
    /// Starts afresh, with members between these points.
    void given(const std::vector<std::array<Vec3, 2>>& members, Space space = Space::Plane);
    /// Columns 4 m high at x = 0 and 8, and a beam: members 1 to 3 through nodes 1 to 4.
    void givenPortal();
    void use(const char* action) { window.action(action).trigger(); }

    QPoint pixel(Vec3 point) { return canvas.viewport().toScreen(point).toPoint(); }
    void hover(QPoint at, Qt::MouseButtons held = {});
    void hover(Vec3 point) { hover(pixel(point)); }
    /// A few pixels off, as a hand would.
    void click(Vec3 point, Qt::KeyboardModifiers modifiers = {});
    void hold(Vec3 from, Vec3 to);
    void drag(Vec3 from, Vec3 to, Qt::KeyboardModifiers modifiers = {});
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) { QTest::keyClick(&canvas, key, modifiers); }
    /// At the cursor, then Enter.
    void type(const QString& text);

    template <typename Widget>
    Widget& find(const QString& name)
    {
        auto* found = window.findChild<Widget*>(name);
        if (!found) {
            throw std::runtime_error("No widget is named " + name.toStdString());
        }
        return *found;
    }
    /// Types into a field, a spin box or an editable list, then Enter.
    void fill(const QString& name, const QString& text);
    void choose(const QString& name, int row);
    void press(const QString& name);

    const Node* nodeAt(Vec3 point);
    const Member* memberBetween(Vec3 a, Vec3 b);
    const Support* supportAt(Vec3 point);

    gui::MainWindow window;
    gui::Canvas& canvas = window.canvas();
};

} // namespace tesoura::test
