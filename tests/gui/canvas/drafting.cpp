#include "tests/gui/canvas/drafting.h"

#include "core/model/edit/split.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>

namespace tesoura::test {

Drafting::Drafting()
{
    window.show();
    canvas.drafter().setSnaps({.gridStep = 0.5});
    given({});
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
}

void Drafting::given(const std::vector<std::array<Vec3, 2>>& members, Space space)
{
    Model drawn = newModel(space);
    for (const auto& [from, to] : members) {
        edit::addMember(drawn, from, to, {.section = drawn.sections[0].id, .material = drawn.materials[0].id});
    }
    window.document().reset(drawn);
    QCoreApplication::processEvents();
    canvas.viewport().fit(std::array{Vec3{}, space == Space::Plane ? Vec3{12, 5, 0} : Vec3{8, 6, 4}}, 1);
    canvas.setFocus();
}

void Drafting::givenPortal()
{
    given({{Vec3{0, 0}, Vec3{0, 4}}, {Vec3{0, 4}, Vec3{8, 4}}, {Vec3{8, 4}, Vec3{8, 0}}});
}

void Drafting::hover(QPoint at, Qt::MouseButtons held)
{
    QMouseEvent move(QEvent::MouseMove, at, canvas.mapToGlobal(at), Qt::NoButton, held, {});
    QApplication::sendEvent(&canvas, &move);
}

void Drafting::click(Vec3 point, Qt::KeyboardModifiers modifiers)
{
    const QPoint at = pixel(point) + QPoint(2, -1);
    hover(at);
    canvas.repaint();
    QTest::mouseClick(&canvas, Qt::LeftButton, modifiers, at);
}

void Drafting::hold(Vec3 from, Vec3 to)
{
    QTest::mousePress(&canvas, Qt::LeftButton, {}, pixel(from));
    for (const double part : {0.3, 0.6, 1.0}) {
        hover(pixel(from + part * (to - from)), Qt::LeftButton);
    }
    canvas.repaint();
}

void Drafting::drag(Vec3 from, Vec3 to, Qt::KeyboardModifiers modifiers)
{
    hold(from, to);
    QTest::mouseRelease(&canvas, Qt::LeftButton, modifiers, pixel(to));
}

void Drafting::type(const QString& text)
{
    QTest::keyClicks(&canvas, text);
    key(Qt::Key_Return);
}

void Drafting::fill(const QString& name, const QString& text)
{
    QWidget& field = find<QWidget>(name);
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
    if (QWidget* popup = QApplication::activePopupWidget()) {
        popup->hide();
    }
    QTest::keyClick(&field, Qt::Key_Return);
    canvas.setFocus();
}

void Drafting::choose(const QString& name, int row)
{
    QComboBox& box = find<QComboBox>(name);
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(row, 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
}

void Drafting::press(const QString& name)
{
    QCoreApplication::processEvents();
    QAbstractButton& button = find<QAbstractButton>(name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, QPoint(6, button.height() / 2));
}

const Node* Drafting::nodeAt(Vec3 point)
{
    const auto found =
        std::ranges::find_if(model().nodes, [&](const Node& node) { return norm(node.position - point) < 1e-9; });
    return found == model().nodes.end() ? nullptr : &*found;
}

const Member* Drafting::memberBetween(Vec3 a, Vec3 b)
{
    for (const Member& member : model().members) {
        if (nodeAt(a) && nodeAt(b) && std::minmax(member.i, member.j) == std::minmax(nodeAt(a)->id, nodeAt(b)->id)) {
            return &member;
        }
    }
    return nullptr;
}

const Support* Drafting::supportAt(Vec3 point)
{
    const auto found =
        std::ranges::find(model().supports, nodeAt(point) ? nodeAt(point)->id : NodeId{-1}, &Support::node);
    return found == model().supports.end() ? nullptr : &*found;
}

} // namespace tesoura::test
