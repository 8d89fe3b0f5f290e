#include "gui/tables/columns.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "gui/widgets/quantity_edit.h"

namespace tesoura::gui {
namespace {

template <typename Id>
SheetColumn idColumn(const QString& title, const Field<Id>& field)
{
    return {.title = title,
            .get = [field](const Model& model,
                           std::size_t row) { return QString::number(number(fieldIn(field, model, row))); },
            .set = [field](Model& model, std::size_t row,
                           const std::string& text) { field(model, row) = Id{wholeNumber(text)}; },
            .numeric = true,
            .required = true};
}

} // namespace

QString ColumnUnit::titled(const QString& title) const
{
    const QString unit = symbol.isEmpty() ? qs(units.symbol(dimension)) : symbol;
    return unit.isEmpty() ? title : title + " (" + unit + ")";
}

QString ColumnUnit::text(double value) const
{
    return editableNumber(units.fromSi(value, dimension) / scale);
}

double ColumnUnit::value(const std::string& text) const
{
    return scale * parseQuantity(replaced(text, "°", ""), dimension, units);
}

ColumnUnit degreesUnit()
{
    return {.symbol = "°", .scale = radians(1)};
}

ColumnUnit megapascalsUnit()
{
    return {dimension::stress, {LengthUnit::Millimetre, ForceUnit::Newton}, "MPa"};
}

SheetColumn numberColumn(const QString& title, const ColumnUnit& unit, Field<double> field, std::optional<double> blank)
{
    return {
        .title = unit.titled(title),
        .get =
            [=](const Model& model, std::size_t row) {
                const double value = fieldIn(field, model, row);
                return value == blank ? QString() : unit.text(value);
            },
        .set = [=](Model& model, std::size_t row,
                   const std::string& text) { field(model, row) = text.empty() && blank ? *blank : unit.value(text); },
        .numeric = true};
}

SheetColumn optionalColumn(const QString& title, const ColumnUnit& unit, Field<std::optional<double>> field)
{
    return {.title = unit.titled(title),
            .get =
                [=](const Model& model, std::size_t row) {
                    const std::optional<double> value = fieldIn(field, model, row);
                    return value ? unit.text(*value) : QString();
                },
            .set =
                [=](Model& model, std::size_t row, const std::string& text) {
                    field(model, row) = text.empty() ? std::nullopt : std::optional(unit.value(text));
                },
            .numeric = true};
}

SheetColumn textColumn(const QString& title, Field<std::string> field, QStringList choices)
{
    return {.title = title,
            .get = [field](const Model& model, std::size_t row) { return qs(fieldIn(field, model, row)); },
            .set = [field](Model& model, std::size_t row, const std::string& text) { field(model, row) = text; },
            .choices = std::move(choices)};
}

SheetColumn listColumn(const QString& title, Field<std::vector<std::string>> field)
{
    return {.title = title,
            .get =
                [field](const Model& model, std::size_t row) {
                    QStringList names;
                    for (const std::string& name : fieldIn(field, model, row)) {
                        names << qs(name);
                    }
                    return names.join(", ");
                },
            .set =
                [field](Model& model, std::size_t row, const std::string& text) {
                    std::vector<std::string>& names = field(model, row) = {};
                    for (const std::string_view name : split(text, ',')) {
                        names.emplace_back(trimmed(name));
                    }
                    std::erase(names, "");
                }};
}

SheetColumn flagColumn(const QString& title, Field<bool> field)
{
    return {
        .title = title,
        .get = [field](const Model& model, std::size_t row) { return QString(fieldIn(field, model, row) ? "1" : "0"); },
        .set =
            [field](Model& model, std::size_t row, const std::string& text) {
                const QString word = qs(folded(text));
                const bool yes = QStringList{"1", "x", "yes", "y", "true", "sim", "s", "verdadeiro"}.contains(word);
                if (!yes && !QStringList{"", "0", "no", "n", "false", "nao", "falso"}.contains(word)) {
                    throw Error(msg("\"{0}\" is neither 1 nor 0", text));
                }
                field(model, row) = yes;
            },
        .flag = true};
}

SheetColumn nodeColumn(const QString& title, Field<NodeId> field)
{
    return idColumn(title, field);
}

SheetColumn memberColumn(const QString& title, Field<MemberId> field)
{
    return idColumn(title, field);
}

SheetColumn required(SheetColumn column)
{
    column.required = true;
    return column;
}

SheetColumn hinted(SheetColumn column, const QString& hint)
{
    column.hint = hint;
    return column;
}

int wholeNumber(const std::string& text)
{
    const std::optional<double> value = parseNumber(text);
    if (!value || *value != std::trunc(*value) || std::abs(*value) > 1e9) {
        throw Error(msg("\"{0}\" is not a whole number", text));
    }
    return static_cast<int>(*value);
}

std::size_t choiceTyped(const std::string& text, const std::vector<std::pair<Text, std::string_view>>& choices)
{
    const std::string typed = folded(text);
    std::vector<Text> titles;
    std::vector<std::size_t> begun;
    for (const auto& [title, word] : choices) {
        if (typed == word || typed == folded(title.in(Language::English)) ||
            typed == folded(title.in(Language::Portuguese))) {
            return titles.size();
        }
        if (folded(title.str()).starts_with(typed)) {
            begun.push_back(titles.size());
        }
        titles.push_back(title);
    }
    if (begun.size() != 1 && !typed.empty()) {
        throw Error(msg("\"{0}\" is not one of: {1}", text, Text::joined(titles, "; ")));
    }
    return begun.front();
}

} // namespace tesoura::gui
