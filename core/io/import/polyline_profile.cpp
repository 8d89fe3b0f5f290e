// A polyline of a drawing as the centre line of a section.
#include "core/io/import/structure.h"

#include <algorithm>

namespace tesoura::imports {

Profile profileOf(const Linework& linework, const Polyline& polyline, DrawingUnit unit, double thickness)
{
    const auto flat = [&](Vec3 point) { return metresPer(unit) * Vec2{point.x, point.y}; };
    const auto stroke = [&](std::size_t index) -> const Stroke& {
        return linework.strokes[polyline.first + index % polyline.count];
    };
    const auto isBend = [&](std::size_t index) {
        const Stroke& arc = stroke(index);
        const bool between = polyline.closed || (index > 0 && index + 1 < polyline.count);
        const Stroke& before = stroke(index + polyline.count - 1);
        const Stroke& after = stroke(index + 1);
        const auto parallel = [](Vec3 a, Vec3 b) { return dot(a, b) > 0.9999 * norm(a) * norm(b); };
        return between && arc.sweep > 0 && arc.sweep < radians(150) && before.sweep == 0 && after.sweep == 0 &&
               parallel(before.to - before.from, arc.tangent) &&
               parallel(after.to - after.from, std::cos(arc.sweep) * arc.tangent - std::sin(arc.sweep) * arc.radial);
    };
    // A section has one bend radius, so arcs become corners only if they all share it.
    std::optional<double> radius;
    bool uniform = true;
    for (std::size_t index = 0; index < polyline.count; ++index) {
        if (const double own = norm(flat(stroke(index).radial)); stroke(index).sweep > 0) {
            radius = radius.value_or(own);
            uniform = uniform && isBend(index) && std::abs(own - *radius) < 0.01 * own && own > thickness / 2;
        }
    }
    std::vector<Vec2> points;
    for (std::size_t index = 0; index < polyline.count; ++index) {
        const Stroke& each = stroke(index);
        if (each.sweep > 0 && uniform) {
            points.push_back(flat(each.from + std::tan(each.sweep / 2) * each.tangent));
        } else if (!uniform || (index == 0 && !polyline.closed) || stroke(index + polyline.count - 1).sweep == 0) {
            const int chords = std::max(1, static_cast<int>(std::ceil(each.sweep / radians(22.5) - 1e-6)));
            for (int chord = 0; chord < chords; ++chord) {
                points.push_back(flat(each.at(each.sweep * chord / chords)));
            }
        }
    }
    if (!polyline.closed) {
        points.push_back(flat(stroke(polyline.count - 1).to));
    }
    const Vec2 corner{std::ranges::min(points, {}, &Vec2::x).x, std::ranges::min(points, {}, &Vec2::y).y};
    for (Vec2& point : points) {
        point -= corner;
    }
    Profile profile = drawnProfile(points, thickness, radius && uniform ? *radius - thickness / 2 : 0, polyline.closed);
    validate(profile);
    return profile;
}

} // namespace tesoura::imports
