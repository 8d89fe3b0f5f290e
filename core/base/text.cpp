#include "core/base/text.h"

#include "core/base/numbers.h"

#include <charconv>

namespace tesoura {
namespace {

std::string substituted(std::string_view pattern, const std::vector<Text>& arguments, Language language)
{
    std::string result;
    const char* const end = pattern.data() + pattern.size();
    for (const char* at = pattern.data(); at != end; ++at) {
        if (*at == '{') {
            std::size_t index = 0;
            const auto [after, error] = std::from_chars(at + 1, end, index);
            if (error == std::errc() && after != end && *after == '}' && index < arguments.size()) {
                result += arguments[index].in(language);
                at = after;
                continue;
            }
        }
        result += *at;
    }
    return result;
}

} // namespace

Text::Text(const char* source, std::vector<Text> arguments)
    : kind_(Kind::Message), source_(source), arguments_(std::move(arguments))
{
}

Text Text::verbatim(std::string_view words)
{
    Text text;
    text.words_ = words;
    return text;
}

Text Text::number(double value, int significantDigits)
{
    Text text = fixed(value, significantDigits);
    text.kind_ = Kind::Number;
    return text;
}

Text Text::fixed(double value, int decimals)
{
    Text text;
    text.kind_ = Kind::Fixed;
    text.value_ = value;
    text.digits_ = decimals;
    return text;
}

Text Text::joined(std::vector<Text> parts, std::string_view separator)
{
    Text text = verbatim(separator);
    text.kind_ = Kind::Joined;
    text.arguments_ = std::move(parts);
    return text;
}

std::string Text::in(Language language) const
{
    switch (kind_) {
    case Kind::Message:
        return substituted(translate(source_, language), arguments_, language);
    case Kind::Number:
        return formatNumber(value_, digits_, language);
    case Kind::Fixed:
        return formatFixed(value_, digits_, language);
    case Kind::Joined: {
        std::string result;
        for (const Text& part : arguments_) {
            result += (&part == arguments_.data() ? "" : words_) + part.in(language);
        }
        return result;
    }
    case Kind::Verbatim:
        break;
    }
    return words_;
}

bool Text::empty() const
{
    return (kind_ == Kind::Verbatim && words_.empty()) || (kind_ == Kind::Joined && arguments_.empty());
}

bool Text::operator==(const Text& other) const
{
    return in(Language::English) == other.in(Language::English);
}

} // namespace tesoura
