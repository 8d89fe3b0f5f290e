#include "core/base/encoding.h"

#include "core/base/strings.h"

#include <algorithm>
#include <optional>

namespace tesoura {
namespace {

constexpr char32_t replacement = 0xfffd;

char32_t byteAt(std::string_view bytes, std::size_t at)
{
    return static_cast<unsigned char>(bytes[at]);
}

bool isSurrogate(char32_t unit)
{
    return unit >= 0xd800 && unit < 0xe000;
}

/// Reads one character and moves past it; a malformed one gives nothing and moves one byte.
std::optional<char32_t> nextCharacter(std::string_view bytes, std::size_t& at)
{
    const char32_t lead = byteAt(bytes, at++);
    if (lead < 0x80) {
        return lead;
    }
    const std::size_t following = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc2 || lead > 0xf4 || at + following > bytes.size()) {
        return std::nullopt;
    }
    char32_t character = lead & (0x3fU >> following);
    for (std::size_t next = at; next < at + following; ++next) {
        if ((byteAt(bytes, next) & 0xc0U) != 0x80) {
            return std::nullopt;
        }
        character = character << 6U | (byteAt(bytes, next) & 0x3fU);
    }
    constexpr char32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    if (character < smallest[following] || character > 0x10ffff || isSurrogate(character)) {
        return std::nullopt;
    }
    at += following;
    return character;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian)
{
    const auto unitAt = [&](std::size_t at) -> char32_t {
        return byteAt(bytes, at + (bigEndian ? 0 : 1)) << 8U | byteAt(bytes, at + (bigEndian ? 1 : 0));
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t character = unitAt(at);
        if ((character & 0xfc00U) == 0xd800 && at + 3 < bytes.size() && (unitAt(at + 2) & 0xfc00U) == 0xdc00) {
            at += 2;
            character = 0x10000 + ((character & 0x3ffU) << 10U) + (unitAt(at) & 0x3ffU);
        }
        appendUtf8(character, text);
    }
    return text;
}

std::string toUtf8(std::string_view bytes)
{
    if (bytes.size() >= 2) {
        if (bytes.starts_with("\xff\xfe") || (bytes[0] != '\0' && bytes[1] == '\0')) {
            return fromUtf16(bytes, false);
        }
        if (bytes.starts_with("\xfe\xff") || (bytes[0] == '\0' && bytes[1] != '\0')) {
            return fromUtf16(bytes, true);
        }
    }
    bytes.remove_prefix(bytes.starts_with("\xef\xbb\xbf") ? 3 : 0);
    if (isUtf8(bytes)) {
        return std::string(bytes);
    }
    // A few stray bytes in UTF-8, as pasting between programs leaves, must not garble the other accents.
    std::string mended;
    std::ptrdiff_t evidence = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t start = at;
        if (nextCharacter(bytes, at)) {
            mended.append(bytes.substr(start, at - start));
            evidence += at - start > 1 ? 1 : 0;
        } else {
            mended += fromWindows1252(bytes.substr(start, 1));
            --evidence;
        }
    }
    return evidence > 0 ? mended : fromWindows1252(bytes);
}

} // namespace

std::string decodeText(std::string_view bytes)
{
    std::string text = toUtf8(bytes);
    if (text.starts_with("\ufeff")) {
        text.erase(0, 3);
    }
    if (text.find('\r') != std::string::npos) {
        text = replaced(text, "\r\n", "\n");
        std::ranges::replace(text, '\r', '\n');
    }
    return text;
}

bool isUtf8(std::string_view bytes)
{
    for (std::size_t at = 0; at < bytes.size();) {
        if (!nextCharacter(bytes, at)) {
            return false;
        }
    }
    return true;
}

std::string fromWindows1252(std::string_view bytes)
{
    // Where it differs from Latin-1: bytes 0x80 to 0x9f.
    constexpr std::u16string_view upper = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    static_assert(upper.size() == 32);
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const char32_t byte = byteAt(bytes, at);
        appendUtf8(byte >= 0x80 && byte < 0xa0 ? upper[byte - 0x80] : byte, text);
    }
    return text;
}

void appendUtf8(char32_t character, std::string& text)
{
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    if (character > 0x10ffff || isSurrogate(character)) {
        character = replacement;
    }
    const unsigned following = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : 1;
    text += static_cast<char>(0xff80U >> following | character >> (6 * following));
    for (unsigned left = following; left-- > 0;) {
        text += static_cast<char>(0x80U | (character >> (6 * left) & 0x3fU));
    }
}

std::u32string codePoints(std::string_view text)
{
    std::u32string characters;
    for (std::size_t at = 0; at < text.size();) {
        characters += nextCharacter(text, at).value_or(replacement);
    }
    return characters;
}

} // namespace tesoura
