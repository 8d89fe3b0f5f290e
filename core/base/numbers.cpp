#include "core/base/numbers.h"

#include "core/base/error.h"
#include "core/base/strings.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace tesoura {
namespace {

std::string characters(double value, std::chars_format format, int precision)
{
    std::array<char, 400> buffer; // The largest double has 309 digits.
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format, precision).ptr};
}

std::string withDecimalMark(std::string text, Language language)
{
    if (language == Language::Portuguese) {
        std::ranges::replace(text, '.', ',');
    }
    return text;
}

std::string withoutTrailingZeros(std::string text)
{
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.') {
            text.pop_back();
        }
    }
    return text;
}

std::string superscript(int power)
{
    constexpr std::array<std::string_view, 10> digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text;
    for (const char digit : std::to_string(power)) {
        text += digit == '-' ? "⁻" : digits[static_cast<std::size_t>(digit - '0')];
    }
    return text;
}

std::string plainSigns(std::string_view text)
{
    return replaced(replaced(trimmed(text), "−", "-"), ",", ".");
}

/// Reads sums, products and brackets from the front of a text. A fault gives NaN.
class Arithmetic {
public:
    explicit Arithmetic(std::string_view text) : rest_(text) {}

    double sum(int depth = 0)
    {
        double value = product(depth);
        while (true) {
            if (take('+')) {
                value += product(depth);
            } else if (take('-')) {
                value -= product(depth);
            } else {
                return value;
            }
        }
    }

    [[nodiscard]] std::string_view rest() const { return trimmed(rest_); }

private:
    bool take(char sign)
    {
        rest_ = trimmed(rest_);
        const bool found = rest_.starts_with(sign);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    double product(int depth)
    {
        double value = factor(depth);
        while (true) {
            if (take('*')) {
                value *= factor(depth);
            } else if (take('/')) {
                value /= factor(depth);
            } else {
                return value;
            }
        }
    }

    double factor(int depth)
    {
        constexpr int deepest = 32;
        const double sign = take('-') ? -1 : 1;
        if (sign > 0) {
            take('+');
        }
        if (depth < deepest && take('(')) {
            const double value = sum(depth + 1);
            return take(')') ? sign * value : NAN;
        }
        double value = NAN;
        const char* const end = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value).ptr;
        rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
        return sign * value;
    }

    std::string_view rest_;
};

std::string unitKey(std::string_view symbol)
{
    std::string key = lowered(symbol);
    for (const auto& [from, to] :
         {std::pair{"·", ""}, {"*", ""}, {".", ""}, {" ", ""}, {"^", ""}, {"²", "2"}, {"³", "3"}, {"⁴", "4"}}) {
        key = replaced(key, from, to);
    }
    return key;
}

std::optional<double> unitFactor(std::string_view symbol, Dimension of)
{
    const std::string key = unitKey(symbol);
    for (const auto& length : namesOf(LengthUnit{})) {
        for (const auto& force : namesOf(ForceUnit{})) {
            const Units units{length.value, force.value};
            if (unitKey(units.symbol(of)) == key) {
                return units.factor(of);
            }
        }
    }
    for (const auto& [name, factor] : {std::pair{"pa", 1.0}, {"kpa", 1e3}, {"mpa", 1e6}, {"gpa", 1e9}}) {
        if (of == dimension::stress && key == name) {
            return factor;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<double> parseNumber(std::string_view text)
{
    const std::string plain = plainSigns(text);
    const char* const begin = plain.data() + (plain.starts_with('+') && !plain.starts_with("+-") ? 1 : 0);
    const char* const end = plain.data() + plain.size();
    double value = 0;
    const auto [after, error] = std::from_chars(begin, end, value);
    if (error != std::errc() || after != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

double parseQuantity(std::string_view text, Dimension of, const Units& units)
{
    const std::string plain = plainSigns(text);
    Arithmetic arithmetic(plain);
    const double value = arithmetic.sum();
    const std::string_view unit = arithmetic.rest();
    const std::optional<double> factor = unit.empty() ? units.factor(of) : unitFactor(unit, of);
    const bool startsWithLetter = !unit.empty() && lowered(unit)[0] >= 'a' && lowered(unit)[0] <= 'z';
    if (!factor && std::isfinite(value) && startsWithLetter && of != dimension::none) {
        throw Error(msg("\"{0}\" is not a unit of this quantity; use one such as {1}", unit, units.symbol(of)));
    }
    if (!factor || !std::isfinite(value * *factor)) {
        throw Error(msg("\"{0}\" is not a number", trimmed(text)));
    }
    return value * *factor;
}

std::string formatNumber(double value, int significantDigits, Language language)
{
    if (value == 0 || !std::isfinite(value)) {
        return formatFixed(value, 0, language);
    }
    const std::string scientific = characters(value, std::chars_format::scientific, std::max(significantDigits - 1, 0));
    const std::size_t mark = scientific.find('e');
    const int power = std::stoi(scientific.substr(mark + 1));
    if (power >= std::max(7, significantDigits) || power < -4) {
        return withDecimalMark(withoutTrailingZeros(scientific.substr(0, mark)), language) + "×10" + superscript(power);
    }
    const int decimals = std::max(0, significantDigits - 1 - power);
    return withDecimalMark(withoutTrailingZeros(characters(value, std::chars_format::fixed, decimals)), language);
}

std::string formatFixed(double value, int decimals, Language language)
{
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "—" : value > 0 ? "∞" : "-∞";
    }
    std::string text = characters(value, std::chars_format::fixed, std::clamp(decimals, 0, 30));
    if (text.starts_with('-') && text.find_first_of("123456789") == std::string::npos) {
        text.erase(0, 1);
    }
    return withDecimalMark(std::move(text), language);
}

std::string formatExact(double value, int significantDigits)
{
    return value == 0 ? "0" : characters(value, std::chars_format::general, significantDigits);
}

} // namespace tesoura
