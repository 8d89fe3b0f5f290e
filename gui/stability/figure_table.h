// A table of results that can be read, sorted and copied, but not edited.
#pragma once

#include <QTableView>
#include <functional>

namespace tesoura::gui {

class FigureTable : public QTableView {
public:
    struct Figure {
        QString text;
        std::optional<double> value; ///< Numbers stand to the right, and sort by this.
        QString hint;
    };
    using Source = std::function<Figure(std::size_t row, int column)>;

    explicit FigureTable(const char* name);

    /// Cells are asked for as they come into sight, so `source` must own or outlive what it reads.
    void fill(const QStringList& headings, std::size_t rows, Source source);
    /// Makes it as tall as its rows, up to `most` of them.
    void fitRows(int most);

    /// With the row as the source numbers it.
    std::function<void(std::size_t)> rowChosen;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Cells;
    Cells* cells_;
};

/// To four significant digits, or to so many decimals. With no value it is a dash.
FigureTable::Figure figure(std::optional<double> value, std::optional<int> decimals = {}, const QString& hint = {});

} // namespace tesoura::gui
