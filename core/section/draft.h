// A section while it is being edited: its dimensions by name, and changes to its points and walls. A draft need not
// be valid, since half-drawn shapes are normal.
#pragma once

#include "core/section/templates.h"

#include <optional>
#include <string_view>

namespace tesoura {

struct Draft {
    Profile profile;
    std::optional<Template> source; ///< While the shape still follows a template.
    std::vector<double> values;     ///< The template's.

    bool operator==(const Draft&) const = default;
};

Draft draftOf(Template kind);

/// Where a dimension is shown. Pulling `to` away from `from` lengthens it by as much.
struct Span {
    Vec2 from;
    Vec2 to;
    double side = 1; ///< In steps to the left of the direction; negative for the right.
};

struct Measure {
    Text title;
    double value = 0;
    std::optional<Span> span;
};

std::vector<Measure> measuresOf(const Draft& draft);

/// `index` is a place in measuresOf(). Throws an Error if the value is not positive; a radius or a gap may be zero.
Draft withMeasure(Draft draft, std::size_t index, double value);

/// Whether its corners can be moved one by one: not those of a pair or of a round or solid shape.
bool hasCorners(const Profile& profile);

/// The same centre line, as a drawn shape.
Profile asDrawn(const Profile& profile);

/// A new point that divides a wall of a drawn shape. It goes after the wall's first, so that a chain stays in order.
Profile withWallDivided(Profile drawn, std::size_t wall, Vec2 point);

/// The two walls of a bend become one; at any other point, the walls go too.
Profile withoutPoint(Profile drawn, std::size_t point);

/// Rows of x and y in mm, as a spreadsheet copies them, perhaps under a heading. A last point that repeats the first
/// closes the shape. Throws an Error that names the line at fault.
Profile parsePointRows(std::string_view text, double thickness, double innerRadius);

} // namespace tesoura
