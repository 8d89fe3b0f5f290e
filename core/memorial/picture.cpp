#include "core/memorial/picture.h"

#include <algorithm>
#include <cstdint>

namespace tesoura::memorial {
namespace {

constexpr std::string_view base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// Bytes past the end count as zeros.
std::uint32_t bigEndian(std::string_view bytes, std::size_t at, std::size_t count)
{
    std::uint32_t value = 0;
    for (std::size_t index = at; index < at + count; ++index) {
        value = value << 8U | (index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0U);
    }
    return value;
}

/// From the start-of-frame segment (ITU-T T.81, B.2.2).
Vec2 jpegSize(std::string_view bytes)
{
    for (std::size_t at = 2; bigEndian(bytes, at, 1) == 0xFF;) {
        const std::uint32_t marker = bigEndian(bytes, at + 1, 1);
        if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
            return {1.0 * bigEndian(bytes, at + 7, 2), 1.0 * bigEndian(bytes, at + 5, 2)};
        }
        at += marker == 0xFF ? 1 : 2 + bigEndian(bytes, at + 2, 2);
    }
    return {};
}

} // namespace

Vec2 Picture::fittedTo(Vec2 room) const
{
    return std::min(room.x / pixels.x, room.y / pixels.y) * pixels;
}

std::optional<Picture> pictureOf(std::string bytes)
{
    Picture picture;
    if (bytes.starts_with("\x89PNG\r\n\x1a\n")) {
        picture = {{}, "png", {1.0 * bigEndian(bytes, 16, 4), 1.0 * bigEndian(bytes, 20, 4)}};
    } else if (bytes.starts_with("\xFF\xD8")) {
        picture = {{}, "jpeg", jpegSize(bytes)};
    }
    if (picture.pixels.x == 0 || picture.pixels.y == 0) {
        return std::nullopt;
    }
    picture.bytes = std::move(bytes);
    return picture;
}

std::string toBase64(std::string_view bytes)
{
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::uint32_t group = bigEndian(bytes, at, 3);
        for (std::size_t digit = 0; digit < 4; ++digit) {
            text += at + digit <= bytes.size() ? base64Digits[group >> (18 - 6 * digit) & 63U] : '=';
        }
    }
    return text;
}

std::string fromBase64(std::string_view text)
{
    if (text.starts_with("data:")) {
        text.remove_prefix(std::min(text.find(','), text.size()));
    }
    std::string bytes;
    std::size_t bits = 0;
    unsigned count = 0;
    for (const char digit : text) {
        if (const std::size_t value = base64Digits.find(digit); value != base64Digits.npos) {
            bits = bits << 6U | value;
            count += 6;
        }
        if (count >= 8) {
            count -= 8;
            bytes += static_cast<char>(bits >> count & 0xFFU);
        }
    }
    return bytes;
}

} // namespace tesoura::memorial
