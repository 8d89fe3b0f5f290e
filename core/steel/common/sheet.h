// A calculation sheet: it remembers every symbol written on it, so that a step gives its formula and not its terms.
#pragma once

#include "core/base/working.h"

namespace tesoura::steel {

class Sheet {
public:
    explicit Sheet(Working::Recording recording = Working::Recording::Off) : working_(recording) {}

    [[nodiscard]] bool on() const { return working_.recording(); }

    /// Gives values to symbols, without a step. The latest value of a symbol holds.
    void let(std::initializer_list<Term> terms)
    {
        if (on()) {
            remember(terms);
        }
    }

    /// Returns result.value, so that a step can stand where its value is used.
    double step(std::string_view clause, const Text& title, const Term& result, std::string_view formula = {})
    {
        if (on()) {
            record(clause, title, result, formula);
        }
        return result.value;
    }

    void remark(std::string_view clause, const Text& text) { step(clause, text, {}); }

    /// For code that records its own terms.
    Working& working() { return working_; }

    /// Hands over the steps so far. The symbols stay.
    std::vector<Step> take();

private:
    void remember(std::initializer_list<Term> terms);
    void record(std::string_view clause, const Text& title, const Term& result, std::string_view formula);
    void collect();

    Working working_;
    std::vector<Term> known_;
    std::vector<Step> steps_;
};

/// Terms by their quantity.
namespace as {
constexpr Term length(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Length};
}
constexpr Term area(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Area};
}
constexpr Term modulus(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Modulus};
}
constexpr Term inertia(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Inertia};
}
constexpr Term force(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Force};
}
constexpr Term moment(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Moment};
}
constexpr Term stress(std::string_view symbol, double value)
{
    return {symbol, value, Quantity::Stress};
}
} // namespace as

namespace literal {
/// Marks for translation a text that is kept as a pointer, as Verdict::notChecked is.
constexpr const char* msg(const char* source)
{
    return source;
}
} // namespace literal

} // namespace tesoura::steel
