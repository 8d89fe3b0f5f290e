#include "core/memorial/math.h"

#include "core/base/formula.h"
#include "core/base/strings.h"

#include <algorithm>

namespace tesoura::memorial {
namespace {

using Kind = Math::Kind;

Math upright(std::string text)
{
    return {Kind::Upright, std::move(text)};
}

Math bracketed(Math inside, const char* pair = "()")
{
    return {Kind::Brackets, pair, {std::move(inside)}};
}

/// Rows are kept flat, so that a line can be broken at any of their operators.
void extend(Math& row, Math more)
{
    if (more.kind == Kind::Row) {
        std::ranges::move(more.parts, std::back_inserter(row.parts));
    } else {
        row.parts.push_back(std::move(more));
    }
}

Math joinedBy(Math left, const char* sign, Math right)
{
    Math row;
    extend(row, std::move(left));
    extend(row, {Kind::Operator, sign});
    extend(row, std::move(right));
    return row;
}

Math symbolMath(std::string_view symbol)
{
    const auto [base, subscript] = symbolParts(symbol);
    const bool isUnit = base == "MPa" || base == "mm" || base == "kN";
    const Math letter{isUnit ? Kind::Upright : Kind::Variable, base};
    return subscript.empty() ? letter : Math{Kind::Scripts, {}, {letter, upright(subscript), {}}};
}

Math valueMath(const Term& term, Language language)
{
    std::string text = shown(term.value, term.quantity).in(language);
    return upright(text.starts_with('-') ? "−" + text.substr(1) : text);
}

const Formula& withoutBrackets(const Formula& formula)
{
    return formula.kind == Formula::Kind::Brackets ? withoutBrackets(formula.operands[0]) : formula;
}

/// As b/t, which reads better on one line than as a fraction within a fraction.
bool isSimpleRatio(const Formula& quotient)
{
    return quotient.operands[0].operands.empty() && quotient.operands[1].operands.empty();
}

struct Typesetter {
    Language language;
    std::span<const Term> terms; ///< Symbols that are among these are set as their values.
    bool inExponent = false;
    bool inFraction = false;

    [[nodiscard]] Math symbol(const std::string& name) const
    {
        const auto term = std::ranges::find(terms, name, &Term::symbol);
        if (term == terms.end()) {
            return symbolMath(name);
        }
        return term->value < 0 ? bracketed(valueMath(*term, language)) : valueMath(*term, language);
    }

    [[nodiscard]] Math power(const Formula& formula) const
    {
        Math base = set(formula.operands[0]);
        // "KL" squared must not read as K times L squared.
        const Math& letters = base.kind == Kind::Scripts ? base.parts[0] : base;
        if (letters.kind == Kind::Variable && characterCount(letters.text) > 1) {
            base = bracketed(base);
        }
        Math exponent = Typesetter{language, terms, true}.set(withoutBrackets(formula.operands[1]));
        if (base.kind == Kind::Scripts && base.parts[2].empty()) {
            base.parts[2] = std::move(exponent);
            return base;
        }
        const bool simple =
            base.kind == Kind::Variable || base.kind == Kind::Brackets ||
            (base.kind == Kind::Upright && base.text.find_first_not_of("0123456789.,") == base.text.npos);
        return {Kind::Scripts, {}, {simple ? std::move(base) : bracketed(std::move(base)), {}, std::move(exponent)}};
    }

    [[nodiscard]] Math fraction(const Formula& formula) const
    {
        const Typesetter inner{language, terms, false, true};
        return {Kind::Fraction,
                {},
                {inner.set(withoutBrackets(formula.operands[0])), inner.set(withoutBrackets(formula.operands[1]))}};
    }

    [[nodiscard]] Math function(const Formula& formula) const
    {
        Math arguments;
        for (const Formula& operand : formula.operands) {
            if (!arguments.empty()) {
                extend(arguments, upright("; "));
            }
            extend(arguments, set(withoutBrackets(operand)));
        }
        if (formula.text == "sqrt") {
            return {Kind::Root, {}, {std::move(arguments)}};
        }
        if (formula.text == "abs") {
            return bracketed(std::move(arguments), "||");
        }
        const bool sine = formula.text == "sin" && language == Language::Portuguese;
        return {Kind::Row, {}, {upright(sine ? "sen" : formula.text), bracketed(std::move(arguments))}};
    }

    [[nodiscard]] Math set(const Formula& formula) const
    {
        const auto binary = [&](const char* sign) {
            return joinedBy(set(formula.operands[0]), sign, set(formula.operands[1]));
        };
        switch (formula.kind) {
        case Formula::Kind::Sum:
            return binary("+");
        case Formula::Kind::Difference:
            return binary("−");
        case Formula::Kind::Product:
            return binary("·");
        case Formula::Kind::Quotient:
            return inExponent || (inFraction && isSimpleRatio(formula)) ? binary("/") : fraction(formula);
        case Formula::Kind::Power:
            return power(formula);
        case Formula::Kind::Negative: {
            Math row{Kind::Row, {}, {upright("−")}};
            extend(row, set(formula.operands[0]));
            return row;
        }
        case Formula::Kind::Brackets:
            return bracketed(set(formula.operands[0]));
        case Formula::Kind::Function:
            return function(formula);
        case Formula::Kind::Symbol:
            return symbol(formula.text);
        case Formula::Kind::Number:
            break;
        }
        return upright(language == Language::Portuguese ? replaced(formula.text, ".", ",") : formula.text);
    }
};

double emsOf(const Math& math)
{
    switch (math.kind) {
    case Kind::Variable:
    case Kind::Upright:
        return 0.52 * static_cast<double>(characterCount(math.text));
    case Kind::Operator:
        return math.text == "·" ? 0.65 : 1.1;
    case Kind::Fraction:
        return 0.4 + std::max(emsOf(math.parts[0]), emsOf(math.parts[1]));
    case Kind::Scripts:
        return emsOf(math.parts[0]) + 0.7 * std::max(emsOf(math.parts[1]), emsOf(math.parts[2]));
    default:
        break;
    }
    double sum = math.kind == Kind::Row ? 0 : 0.8;
    for (const Math& part : math.parts) {
        sum += emsOf(part);
    }
    return sum;
}

/// Cuts a row before each operator that is among `signs`.
std::vector<Math> cutBefore(const Math& row, std::string_view signs)
{
    std::vector<Math> pieces;
    for (const Math& part : row.parts) {
        if (pieces.empty() || (part.kind == Kind::Operator && signs.find(part.text) != signs.npos)) {
            pieces.emplace_back();
        }
        pieces.back().parts.push_back(part);
    }
    return pieces;
}

/// Breaks at the weakest operators that make the pieces fit: equals signs, then sums, then products.
void addPieces(const Math& row, double width, std::size_t strength, std::vector<Math>& lines)
{
    static constexpr std::string_view signs[] = {"=", "+−", "·"};
    for (const Math& piece : cutBefore(row, signs[strength])) {
        const double ems = emsOf(piece);
        // A symbol is never left alone on its line.
        const bool lone = lines.size() == 1 && lines[0].parts.size() == 1;
        const double used = lines.empty() ? 0 : emsOf(lines.back());
        if (ems + (lone ? used : 0) > width && strength + 1 < std::size(signs)) {
            if (strength == 0 && !lone && !lines.empty()) {
                lines.emplace_back();
            }
            addPieces(piece, width, strength + 1, lines);
            continue;
        }
        if (lines.empty() || (!lone && used > 0 && used + ems > width)) {
            lines.emplace_back();
        }
        extend(lines.back(), piece);
    }
}

Equation brokenTo(const Math& row, double width)
{
    Equation equation;
    addPieces(row, width, 0, equation.lines);
    for (const Math& line : equation.lines) {
        equation.ems = std::max(equation.ems, emsOf(line));
    }
    return equation;
}

} // namespace

Equation equationOf(const Step& step, Language language)
{
    if (step.result.symbol.empty()) {
        return {};
    }
    Math row = symbolMath(step.result.symbol);
    if (!step.formula.empty()) {
        const Formula formula = parseFormula(step.formula);
        if (formula.kind != Formula::Kind::Number) {
            row = joinedBy(std::move(row), "=", Typesetter{language, {}}.set(formula));
        }
        if (!step.terms.empty() && formula.kind != Formula::Kind::Symbol) {
            row = joinedBy(std::move(row), "=", Typesetter{language, step.terms}.set(formula));
        }
    }
    return brokenTo(joinedBy(std::move(row), "=", valueMath(step.result, language)), formulaColumnEms);
}

} // namespace tesoura::memorial
