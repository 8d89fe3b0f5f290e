#include "core/drawing/drawing.h"

#include "core/base/strings.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

struct Extent {
    std::optional<Box> box;

    void add(Vec2 point)
    {
        const Box old = box.value_or(Box{point, point});
        box = {{std::min(old.low.x, point.x), std::min(old.low.y, point.y)},
               {std::max(old.high.x, point.x), std::max(old.high.y, point.y)}};
    }

    void operator()(const Line& line)
    {
        add(line.from);
        add(line.to);
    }

    void operator()(const Path& path)
    {
        for (const Vec2 point : path.points) {
            add(point);
        }
    }

    void operator()(const Arc& arc)
    {
        constexpr int samples = 16;
        for (int sample = 0; sample <= samples; ++sample) {
            add(arc.centre + rotated({arc.radius, 0}, arc.start + arc.sweep * sample / samples));
        }
    }

    void operator()(const Label& label)
    {
        const Vec2 size{textWidth(label.text, label.height), label.height};
        const Vec2 anchor{size.x * static_cast<int>(label.horizontal) / 2,
                          size.y * static_cast<int>(label.vertical) / 2};
        for (const Vec2 corner : {Vec2{}, Vec2{size.x, 0}, size, Vec2{0, size.y}}) {
            add(label.at + rotated(corner - anchor, label.angle));
        }
    }

    void operator()(const DimensionLine& dimension)
    {
        const Vec2 left = dimension.from == dimension.to ? Vec2{} : perpendicular(unit(dimension.to - dimension.from));
        for (const Vec2 end : {dimension.from, dimension.to}) {
            add(end);
            add(end + (dimension.offset + std::copysign(1.5 * dimension.textHeight, dimension.offset)) * left);
        }
    }
};

} // namespace

Layer& Drawing::layer(std::string_view name)
{
    const auto found = std::ranges::find(layers, name, &Layer::name);
    return found != layers.end() ? *found : layers.emplace_back(Layer{std::string(name)});
}

Box bounds(const Drawing& drawing)
{
    Extent extent;
    for (const Layer& layer : drawing.layers) {
        for (const Item& item : layer.items) {
            std::visit(extent, item);
        }
    }
    return extent.box.value_or(Box{});
}

double textWidth(std::string_view text, double height)
{
    constexpr double meanAdvance = 0.8; // Of a capital's height; the digits of Liberation Sans have 0.78.
    return meanAdvance * height * static_cast<double>(characterCount(text));
}

} // namespace tesoura::drawing
