// Formulas in two dimensions, as the PDF sets them and as MathML and Word's equations describe them.
#pragma once

#include "core/base/working.h"

#include <string>
#include <vector>

namespace tesoura::memorial {

struct Math {
    enum class Kind {
        Row,
        Variable, ///< In italics.
        Upright,  ///< A number, a unit or a function's name.
        Operator, ///< With space on both sides.
        Fraction, ///< Numerator and denominator.
        Root,
        Scripts,  ///< Base, subscript and superscript; an absent one is an empty row.
        Brackets, ///< `text` is the opening and the closing one.
    };

    Kind kind = Kind::Row;
    std::string text;
    std::vector<Math> parts;

    [[nodiscard]] bool empty() const { return kind == Kind::Row && parts.empty(); }
};

/// The widths, in ems, of the column for formulas and of the whole page.
inline constexpr double formulaColumnEms = 32;
inline constexpr double formulaPageEms = 46;

/// "symbol = formula = values = result", broken into lines.
struct Equation {
    std::vector<Math> lines; ///< None for a remark.
    double ems = 0;          ///< An estimate of the widest.

    /// Whether it needs a line of its own, under its title.
    [[nodiscard]] bool wide() const { return ems > formulaColumnEms; }
};

Equation equationOf(const Step& step, Language language);

} // namespace tesoura::memorial
