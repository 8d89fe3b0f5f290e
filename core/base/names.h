// The fixed words by which files and commands name the values of an enumeration.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace tesoura {

template <typename Enum>
struct Named {
    Enum value;
    std::string_view name;
};

/// An enumeration takes part by declaring `Names<E> namesOf(E)` beside itself.
template <typename Enum>
using Names = std::span<const Named<Enum>>;

template <typename Enum>
std::string_view nameOf(Enum value)
{
    for (const Named<Enum>& entry : namesOf(value)) {
        if (entry.value == value) {
            return entry.name;
        }
    }
    return {};
}

template <typename Enum>
std::optional<Enum> valueNamed(std::string_view name)
{
    for (const Named<Enum>& entry : namesOf(Enum{})) {
        if (entry.name == name) {
            return entry.value;
        }
    }
    return std::nullopt;
}

/// "m, cm, mm", for a message that says what is allowed.
template <typename Enum>
std::string listOfNames()
{
    std::string list;
    for (const Named<Enum>& entry : namesOf(Enum{})) {
        list.append(list.empty() ? "" : ", ").append(entry.name);
    }
    return list;
}

} // namespace tesoura
