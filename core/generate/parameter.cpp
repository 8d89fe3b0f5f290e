#include "core/generate/parameter.h"

#include "core/base/error.h"
#include "core/base/geometry.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tesoura::generate {
namespace {

Text withUnit(const Text& number, Unit unit)
{
    const std::string_view symbol = unitSymbol(unit);
    return symbol.empty() ? number : Text::joined({number, toText(symbol)}, unit == Unit::Degree ? "" : " ");
}

Error refusal(const Parameter& parameter, const Value& value, const Values& values)
{
    const Text shown = std::holds_alternative<double>(value)
                           ? withUnit(Text::number(std::get<double>(value), 6), parameter.unit)
                           : toText('"' + std::get<std::string>(value) + '"');
    return Error(msg("{0} (--{1}) cannot be {2}; allowed: {3}", parameter.title, parameter.name, shown,
                     allowedText(parameter, values)));
}

double nearestAllowed(const Parameter& parameter, double value, const Values& values)
{
    const Range range = parameter.range(values);
    const double whole = parameter.unit == Unit::Count ? std::round(value) : value;
    return range.allows(whole) ? whole : std::max(range.least, std::min(whole, range.most));
}

/// The value as it is stored, or nothing if it is not allowed.
std::optional<Value> accepted(const Parameter& parameter, const Value& value, const Values& values)
{
    if (parameter.numeric() != std::holds_alternative<double>(value)) {
        return std::nullopt;
    }
    if (parameter.numeric()) {
        const double number = std::get<double>(value);
        return nearestAllowed(parameter, number, values) == number ? std::optional(value) : std::nullopt;
    }
    if (parameter.type == ParameterType::Words) {
        return value;
    }
    for (const Choice& choice : parameter.choices) {
        if (lowered(choice.name) == lowered(std::get<std::string>(value))) {
            return choice.name;
        }
    }
    return std::nullopt;
}

std::optional<Value> defaultOf(const Parameter& parameter, const Values& values)
{
    switch (parameter.type) {
    case ParameterType::OptionalNumber:
        return std::nullopt;
    case ParameterType::Number:
        return nearestAllowed(parameter, parameter.defaultNumber(values), values);
    default:
        return parameter.defaultWord(values);
    }
}

Values resolveTable(std::string kind, const std::vector<Parameter>& table, const Given& given, bool strict)
{
    Values values(std::move(kind));
    for (const Parameter& parameter : table) {
        std::optional<Value> value;
        if (const auto found = given.find(parameter.name); found != given.end() && parameter.applies(values)) {
            value = accepted(parameter, found->second, values);
            if (!value && strict) {
                throw refusal(parameter, found->second, values);
            }
            if (!value && parameter.numeric() && std::holds_alternative<double>(found->second)) {
                value = nearestAllowed(parameter, std::get<double>(found->second), values);
            }
        }
        if (!value) {
            value = defaultOf(parameter, values);
        }
        if (value) {
            values.set(parameter.name, *value, parameter.unit);
        }
    }
    return values;
}

} // namespace

std::string_view unitSymbol(Unit unit)
{
    constexpr std::array<std::string_view, 9> symbols{"", "", "m", "°", "kN", "kN/m", "kN/m²", "m/s", "MPa"};
    return symbols.at(static_cast<std::size_t>(unit));
}

double siFactor(Unit unit)
{
    constexpr std::array<double, 9> factors{1, 1, 1, radians(1), si::kN, si::kN, si::kN, 1, si::MPa};
    return factors.at(static_cast<std::size_t>(unit));
}

std::optional<Dimension> dimensionOf(Unit unit)
{
    switch (unit) {
    case Unit::Metre:
        return dimension::length;
    case Unit::Force:
        return dimension::force;
    case Unit::LineLoad:
        return dimension::lineLoad;
    case Unit::AreaLoad:
        return dimension::stress;
    default:
        return std::nullopt;
    }
}

Text titleOf(Topic topic)
{
    return std::array{msg("Geometry"),  msg("Columns"), msg("Purlins, girts and bracing"),
                      msg("Materials"), msg("Loads"),   msg("Wind")}
        .at(static_cast<std::size_t>(topic));
}

void Values::set(const std::string& name, Value value, Unit unit)
{
    entries_.insert_or_assign(name, std::pair{std::move(value), unit});
}

const Value& Values::value(std::string_view name) const
{
    const auto found = entries_.find(name);
    if (found == entries_.end()) {
        throw std::out_of_range("no parameter " + std::string(name));
    }
    return found->second.first;
}

double Values::si(std::string_view name) const
{
    const double inFlagUnit = number(name);
    return inFlagUnit * siFactor(entries_.find(name)->second.second);
}

std::optional<double> Values::optionalSi(std::string_view name) const
{
    return has(name) ? std::optional(si(name)) : std::nullopt;
}

bool Values::is(std::string_view name, std::string_view choice) const
{
    return has(name) && word(name) == choice;
}

bool Range::allows(double value) const
{
    const double slack = 1e-9 * std::max(std::abs(least), std::abs(most));
    return (orZero && value == 0) || (value >= least - slack && value <= most + slack && (value >= 0 || least < 0));
}

Parameter Parameter::when(Rule<bool> condition) const
{
    Parameter conditional = *this;
    conditional.applies = [before = applies, also = std::move(condition)](const Values& values) {
        return before(values) && also(values);
    };
    return conditional;
}

Parameter numberParameter(std::string name, Text title, Unit unit, Rule<double> byDefault, Rule<Range> range)
{
    return {.name = std::move(name),
            .title = std::move(title),
            .unit = unit,
            .defaultNumber = std::move(byDefault),
            .range = std::move(range)};
}

Parameter optionalParameter(std::string name, Text title, Unit unit, Rule<Range> range)
{
    Parameter parameter = numberParameter(std::move(name), std::move(title), unit, 0.0, std::move(range));
    parameter.type = ParameterType::OptionalNumber;
    return parameter;
}

Parameter choiceParameter(std::string name, Text title, std::vector<Choice> choices, Rule<std::string> byDefault)
{
    return {.name = std::move(name),
            .title = std::move(title),
            .type = ParameterType::Choice,
            .defaultWord = std::move(byDefault),
            .choices = std::move(choices)};
}

Parameter choiceParameter(std::string name, Text title, std::vector<Choice> choices)
{
    const std::string first = choices.front().name;
    return choiceParameter(std::move(name), std::move(title), std::move(choices), first);
}

Parameter switchParameter(std::string name, Text title, bool byDefault)
{
    Parameter parameter = choiceParameter(std::move(name), std::move(title), {{"yes", msg("Yes")}, {"no", msg("No")}},
                                          std::string(byDefault ? "yes" : "no"));
    parameter.type = ParameterType::Switch;
    return parameter;
}

void addTopic(std::vector<Parameter>& table, Topic topic, std::vector<Parameter> parameters)
{
    for (Parameter& parameter : parameters) {
        parameter.topic = topic;
        table.push_back(std::move(parameter));
    }
}

const Parameter* findParameter(const std::vector<Parameter>& table, std::string_view name)
{
    const auto found = std::ranges::find(table, name, &Parameter::name);
    return found == table.end() ? nullptr : &*found;
}

double UsualRange::at(int index) const
{
    return std::round((least + index * step) * 1e9) / 1e9;
}

UsualRange usualRange(const Parameter& parameter, const Values& values)
{
    const Range allowed = parameter.range(values);
    const double usual = parameter.defaultNumber(values);
    const bool narrowed = usual > 0 && allowed.least >= 0 && parameter.unit != Unit::Count;
    const double now = values.has(parameter.name) ? values.number(parameter.name) : usual;
    const double least = narrowed ? std::max(allowed.least, std::min(usual / 3, now)) : allowed.least;
    const double most = narrowed ? std::min(allowed.most, std::max(usual * 3, now)) : allowed.most;
    if (most <= least) {
        return {least, 1, 0};
    }
    // 1, 2 or 5 times a power of ten, for 40 to 100 steps.
    const double rough = (most - least) / 100;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double round = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
    const double step = parameter.unit == Unit::Count ? 1 : round;
    const double first = std::ceil(least / step - 1e-9) * step;
    return {first, step, static_cast<int>((most - first) / step + 1e-9)};
}

Values resolve(std::string kind, const std::vector<Parameter>& table, const Given& given)
{
    for (const auto& entry : given) {
        if (findParameter(table, entry.first) == nullptr) {
            throw Error(msg("A {0} has no parameter \"{1}\"", kind, entry.first));
        }
    }
    return resolveTable(std::move(kind), table, given, true);
}

Values resolveLeniently(std::string kind, const std::vector<Parameter>& table, const Given& given)
{
    return resolveTable(std::move(kind), table, given, false);
}

Value parseValue(const Parameter& parameter, std::string_view text)
{
    text = trimmed(text);
    if (!parameter.numeric()) {
        return std::string(text);
    }
    if (const std::optional<double> plain = parseNumber(text)) {
        return *plain;
    }
    if (parameter.unit == Unit::Degree && text.ends_with('%')) {
        if (const std::optional<double> percent = parseNumber(trimmed(text.substr(0, text.size() - 1)))) {
            return degrees(std::atan(*percent / 100));
        }
    }
    const std::optional<Dimension> of = dimensionOf(parameter.unit);
    if (const std::string_view symbol = unitSymbol(parameter.unit); !of && text.ends_with(symbol)) {
        text.remove_suffix(symbol.size());
    }
    try {
        return parseQuantity(text, of.value_or(dimension::none), Units{}) / (of ? siFactor(parameter.unit) : 1);
    } catch (const Error& error) {
        throw error.at(Text::joined({parameter.title, toText("(--" + parameter.name + ")")}, " "));
    }
}

Text valueText(const Parameter& parameter, const Value& value)
{
    if (const auto* number = std::get_if<double>(&value)) {
        return withUnit(Text::number(*number), parameter.unit);
    }
    const auto& word = std::get<std::string>(value);
    const auto choice = std::ranges::find(parameter.choices, word, &Choice::name);
    return choice == parameter.choices.end() ? toText(word) : choice->title;
}

Text allowedText(const Parameter& parameter, const Values& values)
{
    if (!parameter.numeric()) {
        std::vector<Text> names;
        std::ranges::transform(parameter.choices, std::back_inserter(names),
                               [](const Choice& choice) { return toText(choice.name); });
        return names.empty() ? msg("any text") : Text::joined(std::move(names));
    }
    const Range range = parameter.range(values);
    const Text most = withUnit(Text::number(range.most), parameter.unit);
    if (parameter.unit == Unit::Count) {
        return msg("a whole number from {0} to {1}", range.least, most);
    }
    return range.orZero ? msg("0, or {0} to {1}", range.least, most) : msg("from {0} to {1}", range.least, most);
}

} // namespace tesoura::generate
