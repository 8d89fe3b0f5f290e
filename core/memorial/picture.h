// The logo of a project: a PNG or JPEG file, which the model keeps in base 64.
#pragma once

#include "core/base/geometry.h"

#include <optional>
#include <string>
#include <string_view>

namespace tesoura::memorial {

struct Picture {
    std::string bytes;
    std::string format; ///< "png" or "jpeg"
    Vec2 pixels;

    /// The largest size of its shape within `room`.
    [[nodiscard]] Vec2 fittedTo(Vec2 room) const;
};

/// Absent unless the bytes begin as a PNG or JPEG file does.
std::optional<Picture> pictureOf(std::string bytes);

std::string toBase64(std::string_view bytes);
/// Characters that are not of base 64 are skipped, and so is a leading "data:...,".
std::string fromBase64(std::string_view text);

} // namespace tesoura::memorial
