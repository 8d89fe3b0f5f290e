// The steps by which a result was reached, recorded where it is computed and only printed elsewhere.
#pragma once

#include "core/base/text.h"

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace tesoura {

/// What a value is, which fixes the unit that steps show it in.
enum class Quantity {
    Plain,
    Length,    ///< mm
    Distance,  ///< m
    Area,      ///< mm²
    Modulus,   ///< mm³
    Inertia,   ///< mm⁴
    Warping,   ///< mm⁶
    Force,     ///< kN
    Moment,    ///< kN·m
    Stress,    ///< MPa
    Pressure,  ///< kN/m²
    LineLoad,  ///< kN/m
    Speed,     ///< m/s
    Angle,     ///< degrees
    Curvature, ///< 1/m
};

/// A symbol, as formula.h spells them, with its value in SI. The symbol is a literal.
struct Term {
    std::string_view symbol;
    double value = 0;
    Quantity quantity = Quantity::Plain;
};

struct Step {
    std::string_view clause; ///< A literal such as "5.3.3"; may be empty.
    Text title;
    Term result;              ///< With no symbol, the step is a remark: only its title counts.
    std::string_view formula; ///< A literal in the syntax of formula.h; empty for a value given or found by search.
    std::vector<Term> terms;  ///< The value of every symbol in the formula.
};

/// Collects steps. Searches pass one that is off, and pay almost nothing.
class Working {
public:
    enum class Recording { Off, On };

    explicit Working(Recording recording = Recording::On) : recording_(recording == Recording::On) {}

    /// Returns result.value, so that a step can stand where its value is used.
    double step(std::string_view clause, const Text& title, const Term& result, std::string_view formula = {},
                std::initializer_list<Term> terms = {})
    {
        if (recording_) {
            record(clause, title, result, formula, terms);
        }
        return result.value;
    }

    void remark(std::string_view clause, const Text& text) { step(clause, text, {}); }

    [[nodiscard]] bool recording() const { return recording_; }
    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    /// Hands over the steps so far, and starts afresh.
    std::vector<Step> take();

private:
    void record(std::string_view clause, const Text& title, const Term& result, std::string_view formula,
                std::initializer_list<Term> terms);

    bool recording_;
    std::vector<Step> steps_;
};

/// Steps under a heading: one resistance, one interaction, one wind pressure.
struct Calculation {
    Text title;
    Text standard; ///< That the clauses belong to, as in "NBR 8800:2024".
    std::vector<Step> steps;
};

/// The SI value of the unit that a quantity is shown in, and its symbol.
double displayFactor(Quantity quantity);
std::string_view displayUnit(Quantity quantity);

/// As in "263.2 kN".
Text shown(double value, Quantity quantity);

} // namespace tesoura
