// The cells of the sizing table.
#pragma once

#include "gui/sizing/member_edits.h"
#include "gui/sizing/sizing_rows.h"

#include <QAbstractTableModel>

namespace tesoura::gui {

class SizingModel : public QAbstractTableModel {
public:
    enum Column {
        Members,
        GroupName,
        ProfileName,
        Utilisation,
        Governing,
        InTension,
        InCompression,
        Tension,
        Compression,
        Moment,
        Length,
        Klx,
        Kly,
        Klz,
        Lb,
        Cb,
        GoverningCombination,
        Locked,
        ColumnCount,
    };

    SizingModel(Document& document, QObject* parent);

    /// Rows keep their order while they are the same rows, so that none jumps away from under an edit.
    void refresh();
    void showByGroup(bool byGroup);
    /// Those that fail or are not checked.
    void showOnlyFailures(bool only);

    [[nodiscard]] const SizingRow& row(int row) const { return rows_[order_[static_cast<std::size_t>(row)]]; }

    /// Gives what was typed in a column to these members, or throws an Error. An empty length is automatic.
    void enter(int column, const MemberSet& members, const QString& text);
    /// Is told of what the user types in a cell, or ticks.
    std::function<bool(const QModelIndex&, const QString&)> typed;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] std::vector<std::size_t> shownOf(const std::vector<SizingRow>& rows) const;
    void sortRows();
    [[nodiscard]] QString text(const SizingRow& row, int column) const;
    [[nodiscard]] QString editText(const SizingRow& row, int column) const;

    Document* document_;
    Solution solution_; ///< That the rows point into.
    Units units_;
    bool stale_ = false;
    std::vector<SizingRow> rows_;
    std::vector<std::size_t> order_; ///< The rows on show.
    bool byGroup_ = false;
    bool onlyFailures_ = false;
    int sortColumn_ = Members;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace tesoura::gui
