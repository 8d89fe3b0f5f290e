// Each template is symmetric about its middle, so only its lower half is spelt out.
#include "core/section/templates.h"

#include "core/base/units.h"

namespace tesoura {
namespace {

std::vector<Vec2> withMirrorImage(std::vector<Vec2> half, double depth)
{
    for (std::size_t index = half.size(); index-- > 0;) {
        if (const Vec2 image{half[index].x, depth - half[index].y}; image != half.back()) {
            half.push_back(image);
        }
    }
    return half;
}

Profile joinedChannels(double depth, double flange, double lip, double thickness, double radius)
{
    Profile profile =
        drawnProfile({{0, lip}, {0, 0}, {flange, 0}, {2 * flange, 0}, {2 * flange, lip}}, thickness, radius);
    CentreLine& line = profile.drawn;
    for (std::size_t point = 0; point < 5; ++point) {
        line.points.push_back({line.points[point].x, depth - line.points[point].y});
        line.walls.push_back(point < 4 ? Wall{point + 5, point + 6, thickness} : Wall{2, 7, 2 * thickness});
    }
    return profile;
}

} // namespace

Text titleOf(Template kind)
{
    const Text titles[] = {msg("Rack upright"), msg("Sigma section"), msg("Channel with a stiffened web"),
                           msg("Channels joined back to back")};
    return titles[static_cast<std::size_t>(kind)];
}

std::vector<TemplateDimension> dimensionsOf(Template kind)
{
    const bool rack = kind == Template::Rack;
    std::vector<TemplateDimension> all{{msg("Thickness"), 2},
                                       {msg("Inner radius"), 2},
                                       {msg("Section depth"), rack ? 90.0 : 200.0},
                                       {msg("Flange width"), rack ? 50.0 : 65.0},
                                       {msg("Lip length"), rack ? 15.0 : 20.0}};
    if (rack) {
        all.push_back({msg("Rear flange"), 25});
    } else if (kind == Template::Sigma) {
        all.insert(all.end(), {{msg("Recess of the web"), 16}, {msg("Outer part of the web"), 45}});
    } else if (kind == Template::StiffenedWeb) {
        all.insert(all.end(), {{msg("Recess of the web"), 15}, {msg("Opening of the stiffener"), 30}});
    }
    for (TemplateDimension& each : all) {
        each.usual *= si::mm;
    }
    return all;
}

Profile templateProfile(Template kind, std::span<const double> values)
{
    const double depth = values[2];
    const double flange = values[3];
    const double lip = values[4];
    std::vector<Vec2> half{{flange, lip}, {flange, 0}, {0, 0}};
    switch (kind) {
    case Template::Rack:
        half.insert(half.begin(), {flange + values[5], lip});
        break;
    case Template::Sigma:
        half.insert(half.end(), {{0, values[6]}, {values[5], values[6] + values[5]}});
        break;
    case Template::StiffenedWeb:
        half.insert(half.end(), {{0, (depth - values[6]) / 2}, {values[5], depth / 2}});
        break;
    case Template::JoinedChannels:
        return joinedChannels(depth, flange, lip, values[0], values[1]);
    }
    return drawnProfile(withMirrorImage(half, depth), values[0], values[1]);
}

} // namespace tesoura
