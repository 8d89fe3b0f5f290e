// Formulas written on one line, as plain text or HTML.
#include "core/base/formula.h"
#include "core/base/strings.h"

#include <algorithm>

namespace tesoura {
namespace {

using Kind = Formula::Kind;

std::string greek(std::string_view name)
{
    static constexpr std::pair<std::string_view, std::string_view> letters[] = {
        {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"},  {"delta", "δ"}, {"epsilon", "ε"}, {"zeta", "ζ"},
        {"eta", "η"},   {"theta", "θ"}, {"lambda", "λ"}, {"mu", "μ"},    {"nu", "ν"},      {"xi", "ξ"},
        {"pi", "π"},    {"rho", "ρ"},   {"sigma", "σ"},  {"tau", "τ"},   {"phi", "φ"},     {"chi", "χ"},
        {"psi", "ψ"},   {"omega", "ω"}, {"kappa", "κ"},  {"Delta", "Δ"}, {"Sigma", "Σ"}};
    for (const auto& [spelling, letter] : letters) {
        // A capital or a digit may follow, as in "phiN_n".
        const std::string_view rest = name.substr(std::min(name.size(), spelling.size()));
        if (name.starts_with(spelling) && (rest.empty() || rest[0] < 'a')) {
            return std::string(letter).append(rest);
        }
    }
    return std::string(name);
}

struct Writer {
    Language language;
    Markup markup;
    std::span<const Term> terms; ///< Symbols that are among these are written as their values.

    [[nodiscard]] std::string symbol(const std::string& name, bool tight) const
    {
        const auto term = std::ranges::find(terms, name, &Term::symbol);
        if (term == terms.end()) {
            return symbolText(name, markup);
        }
        const std::string value = shown(term->value, term->quantity).in(language);
        const bool compound = term->quantity != Quantity::Plain || value.find("×") != std::string::npos;
        return term->value < 0 || (tight && compound) ? "(" + value + ")" : value;
    }

    [[nodiscard]] std::string power(const Formula& base, const Formula& exponent) const
    {
        if (markup == Markup::Html) {
            const Formula& bare = exponent.kind == Kind::Brackets ? exponent.operands[0] : exponent;
            // Rich text cannot nest superscripts.
            return write(base, true) + "<sup>" + (bare.kind == Kind::Power ? squared(bare) : write(bare)) + "</sup>";
        }
        return squared({Kind::Power, {}, {base, exponent}});
    }

    [[nodiscard]] std::string squared(const Formula& formula) const
    {
        const std::string exponent = write(formula.operands[1]);
        return write(formula.operands[0], true) + (exponent == "2" ? "²" : exponent == "3" ? "³" : "^" + exponent);
    }

    [[nodiscard]] std::string function(const Formula& formula) const
    {
        std::string arguments;
        for (const Formula& operand : formula.operands) {
            arguments += (arguments.empty() ? "" : "; ") + write(operand);
        }
        if (formula.text == "abs") {
            return "|" + arguments + "|";
        }
        return (formula.text == "sqrt" ? "√" : formula.text) + "(" + arguments + ")";
    }

    /// `tight` asks for brackets round a value with a unit, as under an exponent.
    [[nodiscard]] std::string write(const Formula& formula, bool tight = false) const
    {
        const auto binary = [&](const char* sign) {
            return write(formula.operands[0]) + sign + write(formula.operands[1]);
        };
        switch (formula.kind) {
        case Kind::Sum:
            return binary(" + ");
        case Kind::Difference:
            return binary(" − ");
        case Kind::Product:
            return binary(" · ");
        case Kind::Quotient:
            return binary(" / ");
        case Kind::Power:
            return power(formula.operands[0], formula.operands[1]);
        case Kind::Negative:
            return "−" + write(formula.operands[0]);
        case Kind::Brackets:
            return "(" + write(formula.operands[0]) + ")";
        case Kind::Function:
            return function(formula);
        case Kind::Symbol:
            return symbol(formula.text, tight);
        case Kind::Number:
            break;
        }
        return language == Language::Portuguese ? replaced(formula.text, ".", ",") : formula.text;
    }
};

} // namespace

SymbolParts symbolParts(std::string_view symbol)
{
    const std::size_t mark = symbol.find('_');
    return {greek(symbol.substr(0, mark)), mark == std::string_view::npos ? "" : greek(symbol.substr(mark + 1))};
}

std::string symbolText(std::string_view symbol, Markup markup)
{
    const auto [base, subscript] = symbolParts(symbol);
    if (markup == Markup::Plain) {
        return base + subscript;
    }
    return "<i>" + base + "</i>" + (subscript.empty() ? "" : "<sub>" + subscript + "</sub>");
}

std::string equationText(const Step& step, Language language, Markup markup)
{
    if (step.result.symbol.empty()) {
        return {};
    }
    std::string line = symbolText(step.result.symbol, markup);
    if (!step.formula.empty()) {
        const Formula formula = parseFormula(step.formula);
        line += " = " + Writer{language, markup, {}}.write(formula);
        if (!step.terms.empty() && formula.kind != Kind::Symbol) {
            line += " = " + Writer{language, markup, step.terms}.write(formula);
        }
    }
    return line + " = " + shown(step.result.value, step.result.quantity).in(language);
}

} // namespace tesoura
