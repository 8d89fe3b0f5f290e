// The boundary of a profile as straight lines and true arcs.
#pragma once

#include "core/section/outline.h"

#include <optional>

namespace tesoura::solid {

/// It ends where the next one starts.
struct Span {
    Vec2 start;
    std::optional<Vec2> through; ///< A point on the way, if it is an arc.
};

using Contour = std::vector<Span>;

/// Of each part of the profile: its boundary, then its holes. The centroid is at the origin.
std::vector<std::vector<Contour>> contoursOf(const Profile& profile);

} // namespace tesoura::solid
