#include "core/io/import/tables.h"

#include "core/base/delimited.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/number_style.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/io/import/table_headings.h"
#include "core/model/validation.h"
#include "core/section/designation.h"

#include <algorithm>
#include <unordered_set>

namespace tesoura::imports {
namespace {

struct DataRow {
    const TextRow* row;
    std::size_t table;
};

class TableReader {
public:
    TableReader(const TableOptions& options, Imported& imported)
        : options_(options), imported_(imported), model_(imported.model)
    {
    }

    void read(const TableFile& file)
    {
        name_ = file.name;
        if (file.bytes.starts_with("PK\x03\x04") || file.bytes.starts_with("\xd0\xcf\x11\xe0")) {
            throw Error(msg("{0}: this is a workbook; save each sheet as CSV", name_));
        }
        const std::vector<TextRow> rows = parseDelimited(file.bytes);
        std::vector<Headings> tables;
        std::vector<DataRow> data;
        NumberStyle style(separatorOf(decodeText(file.bytes)), options_.decimalMark);
        for (const TextRow& row : rows) {
            atRow(row, [&] {
                const auto isNumber = [](const std::string& cell) { return cell.find_first_of("0123456789") < 2; };
                const bool numeric = std::ranges::count_if(row.cells, isNumber) > 1;
                if (std::optional<Headings> headings = numeric ? std::nullopt : headingsOf(row.cells)) {
                    tables.push_back(std::move(*headings));
                } else if (!tables.empty() && !takeUnits(row, tables.back())) {
                    data.push_back({&row, tables.size() - 1});
                    for (const Column column : {Column::X, Column::Y, Column::Z}) {
                        style.observe(cell(row, tables.back(), column));
                    }
                }
            });
        }
        if (tables.empty()) {
            throw Error(msg("{0}: no line has the headings of nodes (id, x, y) or of members (id, i, j)", name_));
        }
        std::ranges::for_each(tables, [&](Headings& headings) { settle(headings); });
        for (const DataRow& each : data) {
            atRow(*each.row, [&] { readRow(*each.row, tables[each.table], style); });
        }
    }

    void requireNodes() const
    {
        if (model_.nodes.empty()) {
            throw Error(msg("{0}: a table of nodes (id, x, y) is needed too", name_));
        }
        for (std::size_t index = 0; index < model_.members.size(); ++index) {
            for (const NodeId id : {model_.members[index].i, model_.members[index].j}) {
                if (!nodeIds_.contains(id)) {
                    throw Error(msg("there is no node {0}", id)).at(memberPlaces_[index]);
                }
            }
        }
    }

private:
    [[nodiscard]] Text place(const TextRow& row) const { return msg("{0}: line {1}", name_, row.line); }

    template <typename Action>
    void atRow(const TextRow& row, Action action) const
    {
        try {
            action();
        } catch (const Error& error) {
            throw error.at(place(row));
        }
    }

    static std::string_view cell(const TextRow& row, const Headings& headings, Column column)
    {
        const auto found = headings.columns.find(column);
        return found == headings.columns.end() || found->second >= row.cells.size() ? std::string_view()
                                                                                    : row.cells[found->second];
    }

    /// Units may stand in a row of their own under the headings.
    static bool takeUnits(const TextRow& row, Headings& headings)
    {
        if (!unitIn(cell(row, headings, Column::X))) {
            return false;
        }
        for (const Column column : {Column::X, Column::Y, Column::Z}) {
            if (const std::optional<DrawingUnit> unit = unitIn(cell(row, headings, column))) {
                headings.units[column] = *unit;
            }
        }
        return true;
    }

    void settle(Headings& headings)
    {
        for (const std::string& column : headings.unknown) {
            imported_.report.push_back(msg("{0}: the column \"{1}\" was not used.", name_, column));
        }
        if (!headings.ofNodes) {
            return;
        }
        if (headings.units.empty() && !options_.unit) {
            imported_.report.push_back(
                msg("{0}: the headings give no unit, so coordinates were taken in metres.", name_));
        }
        const DrawingUnit unit =
            headings.units.empty() ? options_.unit.value_or(DrawingUnit::Metre) : headings.units.begin()->second;
        if (options_.unit.value_or(unit) != unit) {
            imported_.report.push_back(
                msg("{0}: coordinates were taken in {1}, as the headings say.", name_, nameOf(unit)));
        }
        for (const Column column : {Column::X, Column::Y, Column::Z}) {
            headings.units.emplace(column, unit);
        }
    }

    static int whole(std::string_view text)
    {
        // A whole number has no decimals to confuse with thousands, unless they are all zeros.
        const std::optional<double> value = parseNumber(text.substr(text.starts_with('\'') ? 1 : 0));
        if (!value || *value != std::trunc(*value) || std::abs(*value) > 1e9) {
            throw Error(text.empty() ? msg("the number of a node or member is missing")
                                     : msg("\"{0}\" is not a whole number", text));
        }
        return static_cast<int>(*value);
    }

    static double coordinate(const TextRow& row, const Headings& headings, Column column, const NumberStyle& style)
    {
        const std::string_view text = cell(row, headings, column);
        if (text.empty() && (column == Column::Z || !headings.columns.contains(column))) {
            return 0;
        }
        if (text.empty()) {
            throw Error(msg("{0} is missing", column == Column::X ? "x" : "y"));
        }
        const std::string plain = style.plain(text);
        if (const std::optional<double> value = parseNumber(plain)) {
            return *value * metresPer(headings.units.at(column));
        }
        const std::size_t letters = plain.find_last_not_of("cmftin") + 1;
        const std::optional<double> value = parseNumber(plain.substr(0, letters));
        const std::optional<DrawingUnit> unit = unitIn(plain.substr(letters));
        if (!value || !unit) {
            throw Error(msg("\"{0}\" is not a number", text));
        }
        return *value * metresPer(*unit);
    }

    [[nodiscard]] MemberType typeOf(std::string_view text) const
    {
        const std::string word = folded(text);
        if (word == "truss" || word == "trelica") {
            return MemberType::Truss;
        }
        if (!word.empty() && word != "frame" && word != "portico") {
            throw Error(msg("the type \"{0}\" is not one of: {1}", text, "frame, truss, pórtico, treliça"));
        }
        return word.empty() ? options_.type : MemberType::Frame;
    }

    void readRow(const TextRow& row, const Headings& headings, const NumberStyle& style)
    {
        const auto text = [&](Column column) { return cell(row, headings, column); };
        const auto hasDigit = [](const std::string& each) {
            return each.find_first_of("0123456789") != std::string::npos;
        };
        const auto filled = [](const std::string& each) { return !each.empty(); };
        if (const std::string first = folded(*std::ranges::find_if(row.cells, filled));
            first.starts_with("total") || first.starts_with("soma") || std::ranges::none_of(row.cells, hasDigit) ||
            (std::ranges::count_if(row.cells, filled) == 1 && !parseNumber(first))) {
            imported_.report.push_back(msg("{0}: it is a title, a note or a total, and was skipped.", place(row)));
            return;
        }
        if (row.cells.size() > headings.width &&
            std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(headings.width), row.cells.end(), filled)) {
            throw Error(msg("it has more cells than there are headings; decimal commas need semicolons between cells"));
        }
        if (std::max(model_.nodes.size(), model_.members.size()) > limits::members) {
            throw Error(msg("The model would have more than the limit of {0} nodes or members", limits::members));
        }
        if (headings.ofNodes) {
            const NodeId id{whole(text(Column::Id))};
            if (!nodeIds_.insert(id).second) {
                throw Error(msg("it is given twice")).at(msg("Node {0}", id));
            }
            model_.nodes.push_back(
                {id,
                 {coordinate(row, headings, Column::X, style), coordinate(row, headings, Column::Y, style),
                  coordinate(row, headings, Column::Z, style)}});
            return;
        }
        const MemberId id{headings.columns.contains(Column::Id) ? whole(text(Column::Id))
                                                                : static_cast<int>(model_.members.size()) + 1};
        if (!memberIds_.insert(id).second) {
            throw Error(msg("it is given twice")).at(msg("Member {0}", id));
        }
        const std::string section =
            text(Column::Section).empty() ? "" : sectionFor(model_, parseDesignation(text(Column::Section)));
        model_.members.push_back({.id = id,
                                  .i = NodeId{whole(text(Column::I))},
                                  .j = NodeId{whole(text(Column::J))},
                                  .type = typeOf(text(Column::Type)),
                                  .section = section,
                                  .group = std::string(text(Column::Group))});
        memberPlaces_.push_back(place(row));
    }

    const TableOptions& options_;
    Imported& imported_;
    Model& model_;
    std::string name_;
    std::unordered_set<NodeId> nodeIds_;
    std::unordered_set<MemberId> memberIds_;
    std::vector<Text> memberPlaces_;
};

} // namespace

Imported structureOf(const std::vector<TableFile>& files, const TableOptions& options)
{
    Imported imported;
    TableReader reader(options, imported);
    std::vector<Text> names;
    for (const TableFile& file : files) {
        reader.read(file);
        names.push_back(toText(file.name));
    }
    reader.requireNodes();
    if (imported.model.members.empty()) {
        imported.report.push_back(msg("No members were given, so the model has only nodes."));
    }
    try {
        complete(imported);
    } catch (const Error& error) {
        throw error.at(Text::joined(names));
    }
    return imported;
}

} // namespace tesoura::imports
