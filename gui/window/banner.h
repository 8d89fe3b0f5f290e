// A message that floats over the work, in place of a dialog.
#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace tesoura::gui {

class Banner : public QFrame {
public:
    explicit Banner(QWidget* over);

    /// It fades by itself.
    void inform(const QString& message);
    /// It stays until it is dismissed or replaced.
    void complain(const QString& message);
    void dismiss();
    [[nodiscard]] QString message() const;
    /// It lies at the foot of this widget while that is visible, and otherwise at the foot of its parent.
    void follow(QWidget* anchor);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void present(const QString& message, bool bad);
    void place();

    QLabel* label_;
    QWidget* anchor_ = nullptr;
    QTimer expiry_;
    bool bad_ = false;
};

} // namespace tesoura::gui
