// Text for people, kept untranslated until it is shown, so that one result can be told in either language.
#pragma once

#include "core/base/language.h"

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace tesoura {

class Text {
public:
    Text() = default;

    /// Use msg(), by which the translation test finds the text.
    Text(const char* source, std::vector<Text> arguments);

    /// The user's own words, or a symbol: never translated.
    static Text verbatim(std::string_view words);
    /// Numbers take the decimal mark of the language that they are shown in.
    static Text number(double value, int significantDigits = 4);
    static Text fixed(double value, int decimals);
    static Text joined(std::vector<Text> parts, std::string_view separator = ", ");

    [[nodiscard]] std::string in(Language language) const;
    /// In the current language.
    [[nodiscard]] std::string str() const { return in(currentLanguage()); }
    [[nodiscard]] bool empty() const;

    bool operator==(const Text& other) const;

private:
    enum class Kind : unsigned char { Verbatim, Message, Number, Fixed, Joined };

    Kind kind_ = Kind::Verbatim;
    int digits_ = 0;
    double value_ = 0;
    const char* source_ = nullptr;
    std::string words_;
    std::vector<Text> arguments_;
};

/// Strings stay as they are, integers and ids are written in full, and reals to four significant digits.
template <typename Value>
Text toText(const Value& value)
{
    if constexpr (std::is_same_v<Value, Text>) {
        return value;
    } else if constexpr (std::is_floating_point_v<Value>) {
        return Text::number(value);
    } else if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
        return Text::fixed(static_cast<double>(static_cast<long long>(value)), 0);
    } else {
        return Text::verbatim(value);
    }
}

/// A translatable text. `source` is an English literal in which {0}, {1}... stand for the arguments.
template <typename... Arguments>
Text msg(const char* source, const Arguments&... arguments)
{
    return Text(source, {toText(arguments)...});
}

} // namespace tesoura
