#include "gui/tables/sheet_view.h"

#include "core/base/delimited.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/number_style.h"
#include "gui/paint/strings.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStyledItemDelegate>

namespace tesoura::gui {
namespace {

/// A column with choices offers them, and still takes what is typed.
class ChoiceDelegate : public QStyledItemDelegate {
public:
    ChoiceDelegate(const SheetModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QStringList& choices = model_.sheet().columns[static_cast<std::size_t>(index.column())].choices;
        if (choices.isEmpty()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* box = new QComboBox(parent);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        box->addItems(choices);
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        QStyledItemDelegate::setEditorData(editor, index);
        if (auto* box = qobject_cast<QComboBox*>(editor)) {
            box->lineEdit()->selectAll();
        }
    }

private:
    const SheetModel& model_;
};

/// Undoes the apostrophe with which copy() keeps a spreadsheet from running text as a formula.
QString unguarded(const std::string& cell)
{
    return qs(cell.starts_with('\'') && cell.find_first_of("=+-@") == 1 ? cell.substr(1) : cell);
}

} // namespace

SheetView::SheetView(SheetModel& model, QWidget* parent) : QTableView(parent), model_(model)
{
    setModel(&model);
    setItemDelegate(new ChoiceDelegate(model, this));
    setFrameShape(NoFrame);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(60);
    connect(&model, &QAbstractItemModel::modelReset, this, [this] { fitColumns(); });
}

void SheetView::fitColumns()
{
    resizeColumnsToContents();
    const int digit = fontMetrics().horizontalAdvance('0');
    for (int column = 0; column < model_.columnCount(); ++column) {
        const SheetColumn& settings = model_.sheet().columns[static_cast<std::size_t>(column)];
        const int least = (settings.numeric || settings.flag ? 8 : 16) * digit;
        setColumnWidth(column, std::clamp(columnWidth(column) + 2 * digit, least, 50 * digit));
    }
}

Cells SheetView::selectedCells() const
{
    Cells cells;
    for (const QModelIndex& index : selectedIndexes()) {
        if (index.row() < static_cast<int>(model_.sheet().rows)) {
            cells[index.row()][index.column()] = model_.text(index.row(), index.column());
        }
    }
    return cells;
}

std::vector<std::size_t> SheetView::selectedRows() const
{
    std::set<std::size_t> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && row < static_cast<int>(model_.sheet().rows); ++row) {
            rows.insert(static_cast<std::size_t>(row));
        }
    }
    return {rows.begin(), rows.end()};
}

void SheetView::copy()
{
    const Cells cells = selectedCells();
    std::set<int> columns;
    for (const auto& [row, texts] : cells) {
        for (const auto& [column, text] : texts) {
            columns.insert(column);
        }
    }
    std::string table;
    const auto addLine = [&](const std::function<std::string(int, const SheetColumn&)>& cell) {
        for (const int column : columns) {
            table += cell(column, model_.sheet().columns[static_cast<std::size_t>(column)]) +
                     (column == *columns.rbegin() ? "\n" : "\t");
        }
    };
    if (!columns.empty() && selectionModel()->isColumnSelected(*columns.begin())) {
        addLine([](int, const SheetColumn& column) { return textCell(column.title.toStdString(), '\t'); });
    }
    for (const auto& row : cells) {
        addLine([&](int at, const SheetColumn& column) {
            const std::string text = row.second.contains(at) ? row.second.at(at).toStdString() : "";
            return column.numeric ? text : textCell(text, '\t');
        });
    }
    QApplication::clipboard()->setText(qs(table));
}

void SheetView::paste()
{
    const QItemSelection selection = selectionModel()->selection();
    const int top = selection.isEmpty() ? std::max(currentIndex().row(), 0) : selection.front().top();
    const int left = selection.isEmpty() ? std::max(currentIndex().column(), 0) : selection.front().left();
    const auto columnAt = [&](std::size_t offset) -> const SheetColumn& {
        return model_.sheet().columns[static_cast<std::size_t>(left) + offset];
    };
    try {
        std::vector<TextRow> rows = splitDelimited(decodeText(QApplication::clipboard()->text().toStdString()), '\t');
        if (!rows.empty() && qs(rows[0].cells[0]) == columnAt(0).title) {
            rows.erase(rows.begin());
        }
        // Where the numbers do not show their decimal mark, it is the language's.
        NumberStyle style(currentLanguage() == Language::Portuguese ? ';' : ',');
        for (const TextRow& row : rows) {
            if (left + static_cast<int>(row.cells.size()) > model_.columnCount()) {
                throw Error(msg("What was copied has more columns than fit here"));
            }
            for (std::size_t offset = 0; offset < row.cells.size(); ++offset) {
                style.observe(columnAt(offset).numeric ? row.cells[offset] : "");
            }
        }
        Cells cells;
        for (std::size_t line = 0; line < rows.size(); ++line) {
            const int row = top + static_cast<int>(line);
            const std::vector<std::string>& texts = rows[line].cells;
            const bool spare =
                row >= static_cast<int>(model_.sheet().rows) && std::ranges::all_of(texts, &std::string::empty);
            for (std::size_t offset = 0; !spare && offset < texts.size(); ++offset) {
                const QString text = unguarded(texts[offset]);
                const int column = left + static_cast<int>(offset);
                cells[row][column] = columnAt(offset).numeric && text != model_.text(row, column)
                                         ? qs(style.plain(texts[offset]))
                                         : text;
            }
        }
        if (rows.size() == 1 && rows[0].cells.size() == 1 && !cells.empty()) {
            const QString value = cells[top][left];
            for (const QModelIndex& index : selectedIndexes()) {
                if (index.row() < static_cast<int>(model_.sheet().rows)) {
                    cells[index.row()][index.column()] = value;
                }
            }
        }
        model_.write(cells);
    } catch (const Error& error) {
        model_.refused(qs(error.text()));
    }
}

void SheetView::fillDown()
{
    Cells cells = selectedCells();
    std::map<int, QString> above;
    for (auto& [row, texts] : cells) {
        for (auto& [column, text] : texts) {
            if (cells.size() == 1 && row > 0) {
                above[column] = model_.text(row - 1, column);
            }
            if (above.contains(column)) {
                text = model_.sheet().columns[static_cast<std::size_t>(column)].key
                           ? QString::number(above[column].toInt() + 1)
                           : above[column];
            }
            above[column] = text;
        }
    }
    model_.write(cells);
}

void SheetView::deleteRows()
{
    const std::vector<std::size_t> rows = selectedRows();
    clearSelection();
    model_.removeAt(rows);
}

void SheetView::deleteSelection()
{
    Cells cells = selectedCells();
    if (cells.empty() || (model_.sheet().remove && selectionModel()->isRowSelected(cells.begin()->first))) {
        deleteRows();
        return;
    }
    for (auto& [row, texts] : cells) {
        for (auto& [column, text] : texts) {
            text.clear();
        }
    }
    model_.write(cells);
}

std::function<void()> SheetView::commandFor(const QKeyEvent& key)
{
    if (key.matches(QKeySequence::Copy)) {
        return [this] { copy(); };
    }
    if (key.matches(QKeySequence::Paste)) {
        return [this] { paste(); };
    }
    if (key.matches(QKeySequence::SelectAll)) {
        return [this] { selectAll(); };
    }
    if (key.key() == Qt::Key_D && key.modifiers() == Qt::ControlModifier) {
        return [this] { fillDown(); };
    }
    if (key.key() == Qt::Key_Delete) {
        return [this] { deleteSelection(); };
    }
    return {};
}

bool SheetView::event(QEvent* event)
{
    // These keys, and plain ones that begin an edit, belong to the table while it has the focus.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = static_cast<QKeyEvent&>(*event);
        const bool plain = (key.modifiers() & (Qt::ControlModifier | Qt::AltModifier)) == 0 && !key.text().isEmpty() &&
                           key.text()[0].isPrint();
        if (plain || key.key() == Qt::Key_F2 || commandFor(key)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void SheetView::keyPressEvent(QKeyEvent* event)
{
    if (const std::function<void()> command = commandFor(*event)) {
        command();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SheetView::dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles)
{
    // Results that arrive while a cell is being typed must not reset it.
    if (state() == EditingState) {
        viewport()->update();
    } else {
        QTableView::dataChanged(first, last, roles);
    }
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, hint);
    // Enter moves down, as in a spreadsheet.
    if (hint == QAbstractItemDelegate::SubmitModelCache &&
        currentIndex().row() < static_cast<int>(model_.sheet().rows)) {
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
    }
}

} // namespace tesoura::gui
