// A utilisation as a bar with its number, so that colour is never the only sign.
#pragma once

#include <QStyledItemDelegate>

namespace tesoura::gui {

/// A cell that has a number in this role is drawn as a bar under its text.
inline constexpr int utilisationRole = Qt::UserRole + 1;

/// "78 %", and "✗ 106 %" for one that fails.
QString utilisationText(double utilisation);

class UtilisationBar : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace tesoura::gui
