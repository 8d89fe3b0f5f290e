#include "core/drawing/dimension.h"

namespace tesoura::drawing {

DimensionParts dimensionParts(const DimensionLine& dimension)
{
    const Vec2 along = dimension.from == dimension.to ? Vec2{1, 0} : unit(dimension.to - dimension.from);
    const Vec2 shift = dimension.offset * perpendicular(along);
    const Vec2 outward = std::copysign(1.0, dimension.offset) * perpendicular(along);
    const double size = dimension.textHeight;

    DimensionParts parts{.lines = {{dimension.from + shift, dimension.to + shift, dimension.pen}}};
    const Vec2 tick = 0.35 * size * (along + perpendicular(along));
    for (const Vec2 end : {dimension.from, dimension.to}) {
        if (std::abs(dimension.offset) > size / 2) {
            parts.lines.push_back({end + 0.5 * size * outward, end + shift + 0.5 * size * outward, dimension.pen});
        }
        parts.lines.push_back({end + shift - tick, end + shift + tick, dimension.pen});
    }
    // Text is read from the bottom or from the right, and stands above its line.
    const Vec2 reading = along.x > 1e-9 || (along.x > -1e-9 && along.y > 0) ? along : -along;
    parts.label = {.at = (dimension.from + dimension.to) / 2 + shift + 0.4 * size * perpendicular(reading),
                   .text = dimension.text,
                   .height = size,
                   .angle = std::atan2(reading.y, reading.x),
                   .vertical = Align::Start,
                   .colour = dimension.pen.colour};
    return parts;
}

} // namespace tesoura::drawing
