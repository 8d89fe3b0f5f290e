// The formulas of steps: one spelling, from which they are typeset, filled in with values, and worked again by tests.
//
//     0.658^(lambda_0^2)      chi * A_ef * f_y / gamma_a1      min(N_c,Rd; sqrt(E / f_y))
//
// A symbol is letters and digits, with an optional subscript after '_' that may hold commas. Greek letters go by
// their names. `pi` is known. Arguments are parted by ';'. The functions are sqrt, abs, min, max, sin, cos, tan, ln.
// A formula holds in any consistent units; where a standard's does not, divide by a term such as `MPa`.
#pragma once

#include "core/base/working.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tesoura {

struct Formula {
    enum class Kind { Number, Symbol, Sum, Difference, Product, Quotient, Power, Negative, Brackets, Function };

    Kind kind = Kind::Number;
    std::string text;              ///< Of a number, a symbol or a function, as it was spelt.
    std::vector<Formula> operands; ///< Two for the binary kinds.
};

/// Throws std::invalid_argument: a bad formula is a fault of the program.
Formula parseFormula(std::string_view spelling);

/// Throws std::invalid_argument if a symbol has no term.
double evaluate(const Formula& formula, std::span<const Term> terms);

/// "lambda_0" gives "λ" and "0".
struct SymbolParts {
    std::string base;
    std::string subscript;
};
SymbolParts symbolParts(std::string_view symbol);

enum class Markup { Plain, Html };

std::string symbolText(std::string_view symbol, Markup markup);

/// A step on one line: "symbol = formula = values = result". Empty for a remark.
std::string equationText(const Step& step, Language language, Markup markup);

} // namespace tesoura
