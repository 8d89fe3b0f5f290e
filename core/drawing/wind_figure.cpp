#include "core/drawing/wind_figure.h"

#include "core/base/numbers.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

using loads::Building;
using loads::Face;
using loads::Patch;

/// Blue sucks and orange presses, the stronger the deeper. The sign is in the label too.
Colour zoneTint(double ce)
{
    const auto alpha = static_cast<std::uint8_t>(std::min(170.0, 25 + 95 * std::abs(ce)));
    return ce < 0 ? Colour{0, 114, 178, alpha} : Colour{230, 140, 0, alpha};
}

std::string zoneLabel(const loads::Wind& wind, const Patch& patch, Language language)
{
    const loads::Zone& zone = wind.zones.zones[patch.zone];
    const bool asked = std::ranges::count(wind.missing, zone.key()) > 0;
    return zone.name + ": " + (asked ? "?" : (zone.ce() > 0 ? "+" : "") + formatFixed(zone.ce(), 2, language));
}

void addWindArrow(Layer& layer, Vec2 tip, Vec2 run, double head)
{
    const Vec2 back = -head * unit(run);
    layer.items.emplace_back(Line{tip - run, tip + back, {.width = 0.6}});
    layer.items.emplace_back(Path{{tip, tip + back + 0.4 * perpendicular(back), tip + back - 0.4 * perpendicular(back)},
                                  true,
                                  {.width = 0.4},
                                  Colour{128, 128, 128}});
}

/// The roof's line over part of the width, with its kinks.
std::vector<Vec2> roofLine(const Building& building, loads::Interval x)
{
    const int pieces = building.roof == loads::RoofShape::Vault ? 36 : 2 * building.spans;
    std::vector<Vec2> line{{x.from, building.heightAt(x.from)}};
    for (int k = 1; k < pieces; ++k) {
        if (const double at = building.width * k / pieces; at > x.from + 1e-9 && at < x.to - 1e-9) {
            line.push_back({at, building.heightAt(at)});
        }
    }
    line.push_back({x.to, building.heightAt(x.to)});
    return line;
}

/// Draws the zones of one wind.
class ZonePainter {
public:
    ZonePainter(const Building& building, const loads::Wind& wind, Face windward, double textHeight, Language language)
        : building_(building), wind_(&wind), windward_(windward), height_(textHeight), language_(language)
    {
        std::ranges::copy_if(wind.zones.patches, std::back_inserter(patches_),
                             [=](const Patch& patch) { return patch.windward == windward; });
    }

    /// Seen from above with the front gable on the left, so that y runs to the right and x down.
    void plan()
    {
        const auto onPlan = [](double x, double y) { return Vec2{y, -x}; };
        const double band = 2.2 * height_;
        for (Patch patch : patches_) {
            if (patch.on != Face::Roof) {
                loads::Interval& flat = isAcross(patch.on) ? patch.x : patch.y;
                flat = flat.from == 0 ? loads::Interval{-1.25 * band, -0.25 * band}
                                      : loads::Interval{flat.from + 0.25 * band, flat.from + 1.25 * band};
            }
            fill({onPlan(patch.x.from, patch.y.from), onPlan(patch.x.from, patch.y.to), onPlan(patch.x.to, patch.y.to),
                  onPlan(patch.x.to, patch.y.from)},
                 patch);
            const bool upright = patch.y.length() < std::min(patch.x.length(), 9 * height_);
            label(onPlan(patch.x.middle(), patch.y.middle()), patch, upright ? pi / 2 : 0,
                  upright ? Vec2{patch.x.length(), patch.y.length()} : Vec2{patch.y.length(), patch.x.length()});
        }
        const Vec3 blowing = direction();
        const Vec2 run = onPlan(blowing.x, blowing.y);
        const double reach = (isAcross(windward_) ? building_.width : building_.length) / 2 + 1.5 * band;
        addWindArrow(words(), onPlan(building_.width / 2, building_.length / 2) - reach * run, 4 * height_ * run,
                     1.4 * height_);
    }

    /// Each zone is a band outside the surface, as deep as its coefficient.
    void section(double y, const std::function<Vec2(Vec2)>& place)
    {
        for (const Patch& patch : patches_) {
            const bool cut = y >= patch.y.from && (y < patch.y.to || patch.y.to >= building_.length);
            if (!cut || patch.on == Face::Front || patch.on == Face::Back) {
                continue;
            }
            // Clockwise round the building, so that outwards is to the left.
            std::vector<Vec2> line = roofLine(building_, patch.x);
            if (patch.on != Face::Roof) {
                line.at(patch.on == Face::Left ? 0 : 1).y = 0;
            }
            std::ranges::transform(line, line.begin(), place);
            if (norm(line.back() - line.front()) > 1e-6) {
                band(line, patch);
            }
        }
    }

    void inSpace(const Projection& projection)
    {
        const std::array<Vec3, 5> outward{{{-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}, {0, 0, 1}}};
        for (const Patch& patch : patches_) {
            if (dot(outward.at(static_cast<std::size_t>(patch.on)), projection.towardsViewer()) < 0.05) {
                continue;
            }
            const std::vector<Vec2> line = roofLine(building_, patch.x);
            std::vector<Vec2> corners;
            const auto add = [&](double x, double y, double z) { corners.push_back(projection({x, y, z})); };
            for (const Vec2 point : line) {
                add(point.x, patch.y.from, point.y);
            }
            if (isAcross(patch.on)) {
                add(patch.x.from, patch.y.to, line.front().y);
            }
            for (auto point = line.rbegin(); point != line.rend(); ++point) {
                add(point->x, patch.y.to, patch.on == Face::Roof ? point->y : 0);
            }
            if (isAcross(patch.on)) {
                add(patch.x.from, patch.y.from, 0);
            }
            fill(std::move(corners), patch);
            const double top = building_.heightAt(patch.x.middle());
            label(projection({patch.x.middle(), patch.y.middle(), patch.on == Face::Roof ? top : top / 2}), patch, 0,
                  {1e9, 1e9});
        }
        const Vec3 centre{building_.width / 2, building_.length / 2, building_.eaves / 2};
        const double reach = (isAcross(windward_) ? building_.width : building_.length) / 2 + 4 * height_;
        if (const Vec2 run = projection(direction()); norm(run) > 0.1) {
            addWindArrow(words(), projection(centre - reach * direction()), 8 * height_ * unit(run), 2 * height_);
        }
    }

    Layer& words() { return drawing_.layers.back(); }
    Drawing take() && { return std::move(drawing_); }

private:
    [[nodiscard]] Vec3 direction() const
    {
        return std::array<Vec3, 4>{{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}}}.at(
            static_cast<std::size_t>(windward_));
    }

    void fill(std::vector<Vec2> corners, const Patch& patch)
    {
        drawing_.layers.front().items.emplace_back(Path{std::move(corners),
                                                        true,
                                                        {.colour = Colour{128, 128, 128}, .width = 0.18},
                                                        zoneTint(wind_->zones.zones[patch.zone].ce())});
    }

    /// Made smaller if it would not fit in `room`.
    void label(Vec2 at, const Patch& patch, double angle, Vec2 room)
    {
        const std::string text = zoneLabel(*wind_, patch, language_);
        const double height = std::min({height_, 0.9 * room.x / textWidth(text, 1), 0.6 * room.y});
        words().items.emplace_back(Label{.at = at,
                                         .text = text,
                                         .height = height,
                                         .angle = angle,
                                         .bold = wind_->zones.zones[patch.zone].given.has_value()});
    }

    void band(std::vector<Vec2> line, const Patch& patch)
    {
        const double depth = height_ * (0.2 + 1.6 * std::min(2.0, std::abs(wind_->zones.zones[patch.zone].ce())));
        const Vec2 chord = line.back() - line.front();
        const Vec2 middle = (line[line.size() / 2] + line[(line.size() - 1) / 2]) / 2;
        const std::size_t count = line.size();
        for (std::size_t k = count; k-- > 0;) {
            line.push_back(line[k] +
                           depth * perpendicular(unit(line[std::min(k + 1, count - 1)] - line[k == 0 ? 0 : k - 1])));
        }
        fill(std::move(line), patch);
        const double angle = patch.on == Face::Roof ? std::atan2(chord.y, chord.x) : pi / 2;
        label(middle + (depth + height_) * perpendicular(unit(chord)), patch, angle, {1.15 * norm(chord), 1e9});
    }

    Building building_;
    const loads::Wind* wind_;
    Face windward_;
    double height_;
    Language language_;
    std::vector<Patch> patches_;
    Drawing drawing_{{{"wind zones"}, {"wind coefficients"}}};
};

} // namespace

Drawing windFigure(const Building& building, const loads::Wind& wind, Face windward, double y, Language language)
{
    const double top = building.eaves + building.rise;
    const double height = std::max({building.length + building.width, 2 * building.width, 2.5 * top}) / 68;
    ZonePainter painter(building, wind, windward, height, language);
    painter.plan();
    const Vec2 origin{building.length + 15 * height, -(building.width + top) / 2};
    painter.section(y, [&](Vec2 point) { return origin + point; });

    std::vector<Item>& items = painter.words().items;
    std::vector<Vec2> outline = roofLine(building, {0, building.width});
    outline.insert(outline.end(), {{building.width, 0}, {0, 0}});
    std::ranges::for_each(outline, [&](Vec2& point) { point += origin; });
    items.emplace_back(Path{std::move(outline), true, {.width = 0.4}});
    items.emplace_back(Path{{{0, 0}, {building.length, 0}, {building.length, -building.width}, {0, -building.width}},
                            true,
                            {.width = 0.4}});

    std::vector<Text> cpi;
    std::ranges::transform(wind.cpi.at(static_cast<std::size_t>(windward)), std::back_inserter(cpi),
                           [](double value) { return Text::fixed(value, 2); });
    const auto note = [&](double above, const Text& text) {
        const double fitting = std::min(height, 1.2 * building.width / textWidth(text.in(language), 1));
        items.emplace_back(
            Label{.at = origin + Vec2{building.width / 2, above}, .text = text.in(language), .height = fitting});
    };
    note(building.eaves / 2, Text::joined({toText("Cpi ="), Text::joined(std::move(cpi), "; ")}, " "));
    note(-1.8 * height, msg("Section at {0} m from the front", y));
    note(-3.8 * height, Text::joined({toText("q ="), shown(wind.q(windward), Quantity::Pressure)}, " "));
    return std::move(painter).take();
}

Drawing windOverlay(const Building& building, const loads::Wind& wind, Face windward, const WindPlacement& placement,
                    const Projection& projection, double textHeight)
{
    ZonePainter painter(building, wind, windward, textHeight, currentLanguage());
    if (placement.space == Space::Plane) {
        painter.section(placement.y,
                        [&](Vec2 point) { return Vec2{point.x, std::max(0.0, point.y - placement.base)}; });
    } else {
        painter.inSpace(projection);
    }
    return std::move(painter).take();
}

} // namespace tesoura::drawing
