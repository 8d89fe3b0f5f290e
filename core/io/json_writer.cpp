#include "core/io/json_writer.h"

#include "core/base/encoding.h"

#include <array>
#include <charconv>
#include <cmath>

namespace tesoura {

JsonWriter& JsonWriter::beginObject()
{
    return begin('{', '}');
}

JsonWriter& JsonWriter::beginArray()
{
    return begin('[', ']');
}

JsonWriter& JsonWriter::onOneLine()
{
    containers_.back().open = false;
    return *this;
}

JsonWriter& JsonWriter::end()
{
    const Container closed = containers_.back();
    containers_.pop_back();
    if (closed.open && !closed.empty) {
        text_.append("\n").append(2 * containers_.size(), ' ');
    }
    text_ += closed.closer;
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name)
{
    string(name);
    text_ += ": ";
    afterKey_ = true;
    return *this;
}

JsonWriter& JsonWriter::number(double value)
{
    if (!std::isfinite(value)) {
        return null();
    }
    if (value == 0) {
        return raw("0");
    }
    // The shortest digits that read back, but whole numbers such as ids never take an exponent.
    std::array<char, 32> buffer;
    char* const last = buffer.data() + buffer.size();
    const bool whole = std::abs(value) < 1e15 && value == std::trunc(value);
    const char* const end = whole ? std::to_chars(buffer.data(), last, static_cast<long long>(value)).ptr
                                  : std::to_chars(buffer.data(), last, value).ptr;
    return raw({buffer.data(), end});
}

JsonWriter& JsonWriter::string(std::string_view text)
{
    if (!isUtf8(text)) {
        return string(fromWindows1252(text));
    }
    separate();
    text_ += '"';
    for (const char letter : text) {
        if (letter == '"' || letter == '\\') {
            text_.append({'\\', letter});
        } else if (letter == '\n') {
            text_ += "\\n";
        } else if (const auto code = static_cast<unsigned char>(letter); code < ' ') {
            text_.append("\\u00").append({"01"[code / 16], "0123456789abcdef"[code % 16]});
        } else {
            text_ += letter;
        }
    }
    text_ += '"';
    return *this;
}

JsonWriter& JsonWriter::boolean(bool value)
{
    return raw(value ? "true" : "false");
}

JsonWriter& JsonWriter::null()
{
    return raw("null");
}

JsonWriter& JsonWriter::raw(std::string_view json)
{
    separate();
    text_ += json;
    return *this;
}

JsonWriter& JsonWriter::begin(char opener, char closer)
{
    separate();
    text_ += opener;
    containers_.push_back(
        {closer, containers_.size() < openDepth_ && (containers_.empty() || containers_.back().open)});
    return *this;
}

void JsonWriter::separate()
{
    if (afterKey_ || containers_.empty()) {
        afterKey_ = false;
        return;
    }
    Container& container = containers_.back();
    if (!container.empty) {
        text_ += container.open ? "," : ", ";
    }
    if (container.open) {
        text_.append("\n").append(2 * containers_.size(), ' ');
    }
    container.empty = false;
}

} // namespace tesoura
