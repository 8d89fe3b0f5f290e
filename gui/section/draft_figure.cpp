// The section with its axes, and over it the dimensions, numbers and springs that can be edited.
#include "gui/section/draft_figure.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/drawing/section_figure.h"
#include "core/section/centre_line.h"
#include "core/section/outline.h"

#include <algorithm>

namespace tesoura::gui {
namespace {

using namespace drawing;

constexpr Colour faultRed{215, 48, 39};
constexpr Colour springGreen{0, 158, 115};

bool isValid(const Profile& profile)
{
    try {
        validate(profile);
        return true;
    } catch (const Error&) {
        return false;
    }
}

void addCentreLine(Layer& layer, const CentreLine& line, double text)
{
    for (std::size_t index = 0; index < line.walls.size(); ++index) {
        const Wall& wall = line.walls[index];
        if (std::max(wall.from, wall.to) < line.points.size()) {
            const Vec2 from = line.points[wall.from] / si::mm;
            const Vec2 to = line.points[wall.to] / si::mm;
            const Vec2 aside = from == to ? Vec2{-1, -1} : -perpendicular(unit(to - from));
            layer.items.emplace_back(Line{from, to, {faultRed, 0.5}});
            layer.items.emplace_back(Label{.at = (from + to) / 2 + text * aside,
                                           .text = std::to_string(index + 1),
                                           .height = text,
                                           .colour = faultRed});
        }
    }
}

void addSprings(Layer& layer, const Profile& profile, double text)
{
    for (const LineSpring& spring : profile.springs) {
        if (spring.point >= profile.drawn.points.size()) {
            continue;
        }
        const Vec2 at = profile.drawn.points[spring.point] / si::mm;
        for (const auto& [stiffness, along] : {std::pair{spring.x, Vec2{-text, 0}}, {spring.y, Vec2{0, text}}}) {
            Path zigzag{{at}, false, {springGreen, 0.3}};
            for (int turn = 1; turn <= 6; ++turn) {
                zigzag.points.push_back(at + (0.4 + 0.3 * turn) * along + (turn % 2 - 0.5) * perpendicular(along));
            }
            if (stiffness > 0) {
                layer.items.emplace_back(std::move(zigzag));
            }
        }
        if (spring.rotation > 0) {
            layer.items.emplace_back(Arc{at, 1.2 * text, 0, 1.6 * pi, {springGreen, 0.3}});
        }
    }
}

} // namespace

double sizeOf(const Draft& draft)
{
    const Profile& profile = draft.profile;
    double size = std::max({profile.depth, profile.width, profile.pairing.distance});
    for (const Vec2 point : profile.drawn.points) {
        for (const Vec2 other : profile.drawn.points) {
            size = std::max({size, point.x - other.x, point.y - other.y});
        }
    }
    return size > 0 ? size / si::mm : 100;
}

DraftFigure draftFigure(const Draft& draft, const std::optional<Profile>& compared, double text)
{
    const Profile& profile = draft.profile;
    DraftFigure figure;
    if (isValid(profile)) {
        figure.drawing = sectionFigure(profile, {.dimensions = false, .textHeight = text / sizeOf(draft)});
    } else {
        addCentreLine(figure.drawing.layer("section"), sharpCentreLine(profile), text);
    }
    Layer& layer = figure.drawing.layer("editing");
    for (const Region& region : compared ? outline(*compared) : std::vector<Region>{}) {
        Path path{region.boundary, true, {comparedColour, 0.25}};
        std::ranges::for_each(path.points, [](Vec2& point) { point = point / si::mm; });
        layer.items.emplace_back(std::move(path));
    }
    addSprings(layer, profile, text);
    const std::vector<Measure> measures = measuresOf(draft);
    for (std::size_t index = 0; index < measures.size(); ++index) {
        if (const std::optional<Span>& span = measures[index].span; span && norm(span->to - span->from) > 0) {
            const Vec2 along = unit(span->to - span->from);
            const double offset = 3.2 * text * span->side;
            layer.items.emplace_back(DimensionLine{span->from / si::mm, span->to / si::mm, offset,
                                                   formatNumber(measures[index].value / si::mm), text});
            figure.grips.push_back({index, span->to / si::mm + offset * perpendicular(along), along});
        }
    }
    for (const Vec2 point : hasCorners(profile) ? sharpCentreLine(profile).points : std::vector<Vec2>{}) {
        figure.corners.push_back(point / si::mm);
    }
    return figure;
}

} // namespace tesoura::gui
