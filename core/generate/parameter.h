// The parameters of a generator as data. One table of them drives the panel, the flags and --help.
#pragma once

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/base/units.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace tesoura::generate {

/// A number in its flag's own unit, or a word.
using Value = std::variant<double, std::string>;
/// What the user has set, by flag, as Recipe stores it. The rest take their defaults.
using Given = std::map<std::string, Value>;

enum class Unit { None, Count, Metre, Degree, Force, LineLoad, AreaLoad, Speed, Megapascal };

/// "m", "°", "kN", "kN/m", "kN/m²", "m/s", "MPa", or empty.
std::string_view unitSymbol(Unit unit);
double siFactor(Unit unit);

/// Every parameter of a kind, given or by default.
class Values {
public:
    explicit Values(std::string kind = {}) : kind_(std::move(kind)) {}

    void set(const std::string& name, Value value, Unit unit = Unit::None);

    [[nodiscard]] const std::string& kind() const { return kind_; }
    /// False for an optional number that was left out, and for a parameter that the kind does not have.
    [[nodiscard]] bool has(std::string_view name) const { return entries_.contains(name); }
    /// These throw std::out_of_range without it: that is a fault of the program.
    [[nodiscard]] const Value& value(std::string_view name) const;
    /// In the flag's unit.
    [[nodiscard]] double number(std::string_view name) const { return std::get<double>(value(name)); }
    [[nodiscard]] double si(std::string_view name) const;
    [[nodiscard]] int count(std::string_view name) const { return static_cast<int>(number(name)); }
    [[nodiscard]] const std::string& word(std::string_view name) const { return std::get<std::string>(value(name)); }

    [[nodiscard]] std::optional<double> optionalSi(std::string_view name) const;
    /// False too if the kind has no such parameter.
    [[nodiscard]] bool is(std::string_view name, std::string_view choice) const;
    [[nodiscard]] bool yes(std::string_view name) const { return is(name, "yes"); }

    template <typename Enum>
    [[nodiscard]] Enum choice(std::string_view name) const
    {
        return valueNamed<Enum>(word(name)).value_or(Enum{});
    }

private:
    std::string kind_;
    std::map<std::string, std::pair<Value, Unit>, std::less<>> entries_;
};

/// A constant, or a function of the parameters that stand earlier in the table.
template <typename Result>
class Rule {
public:
    // NOLINTBEGIN(google-explicit-constructor): tables read better without a wrapper round every entry.
    Rule(Result constant = {}) : constant_(std::move(constant)) {}

    template <typename Function>
        requires std::is_invocable_r_v<Result, Function, const Values&>
    Rule(Function function) : function_(std::move(function))
    {
    }
    // NOLINTEND(google-explicit-constructor)

    Result operator()(const Values& values) const { return function_ ? function_(values) : constant_; }

private:
    Result constant_{};
    std::function<Result(const Values&)> function_;
};

struct Range {
    double least = 0;
    double most = 0;
    bool orZero = false; ///< Zero is allowed too, and means "none".

    [[nodiscard]] bool allows(double value) const;
};

struct Choice {
    std::string name;
    Text title;
};

enum class ParameterType {
    Number,
    OptionalNumber, ///< Without a default: if it is left out, the generator works it out.
    Choice,
    Switch, ///< The choice of "yes" or "no".
    Words,
};

/// The headings of the panel, in their order.
enum class Topic { Geometry, Columns, Secondary, Materials, Loads, Wind };
Text titleOf(Topic topic);

struct Parameter {
    std::string name; ///< The flag, without its dashes.
    Text title;
    Topic topic = Topic::Geometry;
    ParameterType type = ParameterType::Number;
    Unit unit = Unit::None;
    Rule<double> defaultNumber; ///< It is brought into the range.
    Rule<std::string> defaultWord;
    Rule<Range> range;
    std::vector<Choice> choices;
    Rule<bool> applies = true; ///< If not, the panel hides it and it takes its default.

    [[nodiscard]] bool numeric() const
    {
        return type == ParameterType::Number || type == ParameterType::OptionalNumber;
    }
    [[nodiscard]] Parameter when(Rule<bool> condition) const;
};

Parameter numberParameter(std::string name, Text title, Unit unit, Rule<double> byDefault, Rule<Range> range);
Parameter optionalParameter(std::string name, Text title, Unit unit, Rule<Range> range);
Parameter choiceParameter(std::string name, Text title, std::vector<Choice> choices, Rule<std::string> byDefault);
/// The default is the first choice.
Parameter choiceParameter(std::string name, Text title, std::vector<Choice> choices);
Parameter switchParameter(std::string name, Text title, bool byDefault);

/// Of an enumeration that has namesOf() and titleOf().
template <typename Enum>
std::vector<Choice> choicesOf()
{
    std::vector<Choice> choices;
    for (const Named<Enum>& entry : namesOf(Enum{})) {
        choices.push_back({std::string(entry.name), titleOf(entry.value)});
    }
    return choices;
}

/// Adds parameters to a table under one heading.
void addTopic(std::vector<Parameter>& table, Topic topic, std::vector<Parameter> parameters);

/// Null if the table has none of that name.
const Parameter* findParameter(const std::vector<Parameter>& table, std::string_view name);

/// The part of its range that is worth dragging through or sweeping, in round steps.
struct UsualRange {
    double least = 0;
    double step = 1;
    int steps = 0;

    [[nodiscard]] double at(int index) const;
};
UsualRange usualRange(const Parameter& parameter, const Values& values);

/// Throws an Error that names an unknown parameter, or a bad one with its allowed range.
Values resolve(std::string kind, const std::vector<Parameter>& table, const Given& given);

/// The same without refusing: a bad value is replaced by the nearest good one, or by the default.
Values resolveLeniently(std::string kind, const std::vector<Parameter>& table, const Given& given);

/// What was typed for a flag: a number with a decimal point or comma and perhaps a unit, or a word.
Value parseValue(const Parameter& parameter, std::string_view text);

/// As in "20 m" or "Duo-pitch".
Text valueText(const Parameter& parameter, const Value& value);
/// As in "3 to 80 m", or the names of the choices.
Text allowedText(const Parameter& parameter, const Values& values);

/// The model's dimension that a unit has, if the user may choose other units for it.
std::optional<Dimension> dimensionOf(Unit unit);

} // namespace tesoura::generate
