#include "core/drawing/column_figure.h"

#include "core/base/numbers.h"

#include <algorithm>

namespace tesoura::drawing {

void drawColumn(Drawing& drawing, const concrete::CrossSection& section, const concrete::Cage& cage,
                const ColumnFigureOptions& options)
{
    constexpr Colour grey{128, 128, 128, 50};
    constexpr Colour rust{213, 94, 0};
    const concrete::Contour& outline = section.outline;
    const Vec2 across = rotated({1, 0}, -options.angle);
    const Vec2 up = perpendicular(across);
    const Vec2 middle =
        Vec2{outline.reach(across) - outline.reach(-across), outline.reach(up) - outline.reach(-up)} / 2;
    const auto placed = [&](Vec2 point) {
        return options.centre + options.scale * (rotated(point, options.angle) - middle);
    };
    const auto itemOf = [&](const concrete::Contour& contour, const Pen& pen, std::optional<Colour> fill) -> Item {
        if (contour.round()) {
            return Arc{.centre = placed({}), .radius = options.scale * contour.radius, .pen = pen, .fill = fill};
        }
        Path path{contour.corners, true, pen, fill};
        std::ranges::transform(path.points, path.points.begin(), placed);
        return path;
    };
    drawing.layer("concrete").items.push_back(itemOf(outline, {.width = 0.35}, grey));

    if (!cage.bars.empty()) {
        std::vector<Item>& steel = drawing.layer("reinforcement").items;
        steel.push_back(itemOf(cage.stirrupLine(), {.width = 0.18}, {}));
        const double hug = (cage.diameter + cage.stirrupDiameter) / 2;
        for (const concrete::CrossTie& tie : cage.ties) {
            const Vec2 along = hug * unit(tie.to - tie.from);
            const Vec2 aside = perpendicular(along);
            steel.emplace_back(Line{placed(tie.from - along + aside), placed(tie.to + along + aside), {.width = 0.18}});
        }
        for (const Vec2 bar : cage.bars) {
            steel.emplace_back(Arc{
                .centre = placed(bar), .radius = options.scale * cage.diameter / 2, .pen = {rust, 0.18}, .fill = rust});
        }
    }
    if (options.textHeight > 0) {
        const Vec2 size{outline.extent(across), outline.extent(up)};
        const Vec2 low = options.centre - options.scale * size / 2;
        const Vec2 high = options.centre + options.scale * size / 2;
        std::vector<Item>& dimensions = drawing.layer("dimensions").items;
        for (const auto& [from, to] : {std::pair(Vec2{low.x, high.y}, high), std::pair(low, Vec2{low.x, high.y})}) {
            const double centimetres = norm(to - from) / options.scale / si::cm;
            dimensions.emplace_back(DimensionLine{from, to, options.textHeight,
                                                  formatNumber(centimetres, 4, options.language), options.textHeight});
        }
    }
}

} // namespace tesoura::drawing
