#include "core/base/formula.h"

#include "core/base/geometry.h"
#include "core/base/numbers.h"

#include <algorithm>
#include <stdexcept>

namespace tesoura {
namespace {

using Kind = Formula::Kind;

class Parser {
public:
    explicit Parser(std::string_view spelling) : whole_(spelling), rest_(spelling) {}

    Formula whole()
    {
        Formula formula = sum();
        require(rest_.empty());
        return formula;
    }

private:
    void require(bool condition) const
    {
        if (!condition) {
            throw std::invalid_argument("bad formula: " + std::string(whole_));
        }
    }

    std::string takeAll(std::string_view allowed)
    {
        const std::string_view taken = rest_.substr(0, rest_.find_first_not_of(allowed));
        rest_.remove_prefix(taken.size());
        return std::string(taken);
    }

    bool take(char sign)
    {
        takeAll(" ");
        const bool found = rest_.starts_with(sign);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    Formula sum()
    {
        Formula left = product();
        for (bool plus = false; (plus = take('+')) || take('-');) {
            left = {plus ? Kind::Sum : Kind::Difference, {}, {left, product()}};
        }
        return left;
    }

    Formula product()
    {
        Formula left = power();
        for (bool times = false; (times = take('*')) || take('/');) {
            left = {times ? Kind::Product : Kind::Quotient, {}, {left, power()}};
        }
        return left;
    }

    Formula power()
    {
        if (take('-')) {
            return {Kind::Negative, {}, {power()}};
        }
        const Formula base = atom();
        return take('^') ? Formula{Kind::Power, {}, {base, power()}} : base;
    }

    Formula atom()
    {
        if (take('(')) {
            Formula inner{Kind::Brackets, {}, {sum()}};
            require(take(')'));
            return inner;
        }
        if (std::string digits = takeAll("0123456789."); !digits.empty()) {
            return {Kind::Number, std::move(digits)};
        }
        Formula named{Kind::Symbol, takeAll("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_,'")};
        require(!named.text.empty());
        if (take('(')) {
            named.kind = Kind::Function;
            do {
                named.operands.push_back(sum());
            } while (take(';'));
            require(take(')'));
        }
        return named;
    }

    std::string_view whole_;
    std::string_view rest_;
};

double applied(const std::string& function, const std::vector<double>& values)
{
    if (function == "min" || function == "max") {
        return function == "min" ? std::ranges::min(values) : std::ranges::max(values);
    }
    const double x = values.front();
    for (const auto& [name, value] : {std::pair{"sqrt", std::sqrt(x)},
                                      {"abs", std::abs(x)},
                                      {"sin", std::sin(x)},
                                      {"cos", std::cos(x)},
                                      {"tan", std::tan(x)},
                                      {"ln", std::log(x)}}) {
        if (function == name) {
            return value;
        }
    }
    throw std::invalid_argument("unknown function: " + function);
}

} // namespace

Formula parseFormula(std::string_view spelling)
{
    return Parser(spelling).whole();
}

double evaluate(const Formula& formula, std::span<const Term> terms)
{
    std::vector<double> values;
    for (const Formula& operand : formula.operands) {
        values.push_back(evaluate(operand, terms));
    }
    switch (formula.kind) {
    case Kind::Number:
        return parseNumber(formula.text).value();
    case Kind::Sum:
        return values[0] + values[1];
    case Kind::Difference:
        return values[0] - values[1];
    case Kind::Product:
        return values[0] * values[1];
    case Kind::Quotient:
        return values[0] / values[1];
    case Kind::Power:
        return std::pow(values[0], values[1]);
    case Kind::Negative:
        return -values[0];
    case Kind::Brackets:
        return values[0];
    case Kind::Function:
        return applied(formula.text, values);
    case Kind::Symbol:
        break;
    }
    if (formula.text == "pi") {
        return pi;
    }
    const auto term = std::ranges::find(terms, formula.text, &Term::symbol);
    if (term == terms.end()) {
        throw std::invalid_argument("no value for " + formula.text);
    }
    return term->value;
}

} // namespace tesoura
