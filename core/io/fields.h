// Reading and writing from one description of a file's keys, so that the two cannot drift apart.
//
// A description is a function `void describe(Fields&, Part&)`. Reading fills a default part from an object; writing
// leaves out what equals the default.
#pragma once

#include "core/base/units.h"
#include "core/io/json.h"
#include "core/io/json_writer.h"

#include <functional>
#include <type_traits>

namespace tesoura {

enum class Need { Optional, Required };

class Fields {
public:
    /// To read from `source`.
    Fields(const Json& source, const Units& units) : source_(&source), units_(units) {}
    /// To write into the object that `target` has begun.
    Fields(JsonWriter& target, const Units& units) : target_(&target), units_(units) {}

    [[nodiscard]] bool reading() const { return source_ != nullptr; }
    /// The SI value of the file's unit.
    [[nodiscard]] double unit(Dimension of) const { return units_.factor(of); }

    /// When reading, a missing value is left as it is. When writing, one equal to `usual` is left out.
    void number(std::string_view key, double& value, double unit, double usual = 0);
    void number(std::string_view key, double& value, double unit, Need need);
    void number(std::string_view key, std::optional<double>& value, double unit = 1);
    void integer(std::string_view key, int& value, Need need = Need::Optional);
    void flag(std::string_view key, bool& value);
    void text(std::string_view key, std::string& value, Need need = Need::Optional);
    void texts(std::string_view key, std::vector<std::string>& values);

    template <typename Id>
    void id(std::string_view key, Id& value)
    {
        int plain = static_cast<int>(value);
        integer(key, plain, Need::Required);
        value = Id{plain};
    }

    /// With no `usual` it is always written.
    template <typename Enum>
    void choice(std::string_view key, Enum& value, std::type_identity_t<std::optional<Enum>> usual = {},
                Need need = Need::Optional)
    {
        custom(
            key, value != usual, [&](const Json& json) { value = json.choice<Enum>(); },
            [&](JsonWriter& json) { json.string(nameOf(value)); }, need);
    }

    void object(std::string_view key, bool present, const std::function<void(Fields&)>& describe);

    template <typename Part, typename Describe>
    void list(std::string_view key, std::vector<Part>& parts, Describe describe)
    {
        objects(
            key, parts.size(), [&](std::size_t count) { parts.resize(count); },
            [&](Fields& fields, std::size_t index) { describe(fields, parts[index]); });
    }

    void custom(std::string_view key, bool present, const std::function<void(const Json&)>& read,
                const std::function<void(JsonWriter&)>& write, Need need = Need::Optional);

    /// Reads this object by `describe`, and refuses any key that it did not ask for.
    void read(const std::function<void(Fields&)>& describe);

    /// Null when writing.
    [[nodiscard]] const Json* source() const { return source_; }

private:
    const Json* take(std::string_view key, Need need);
    void objects(std::string_view key, std::size_t count, const std::function<void(std::size_t)>& resize,
                 const std::function<void(Fields&, std::size_t)>& describe);

    const Json* source_ = nullptr;
    JsonWriter* target_ = nullptr;
    Units units_;
    std::vector<std::string_view> asked_;
    std::size_t found_ = 0;
    std::string_view missing_;
};

/// To 15 digits, which drops the noise of converting units.
void writeRounded(JsonWriter& json, double value);

} // namespace tesoura
