#include "core/section/profile.h"

#include "core/base/units.h"

namespace tesoura {

bool isColdFormed(Shape shape)
{
    return shape >= Shape::Channel && shape <= Shape::Drawn;
}

bool isConcrete(Shape shape)
{
    return shape >= Shape::ConcreteRectangle;
}

Profile singlePart(Profile profile)
{
    profile.pairing = {};
    return profile;
}

Profile drawnProfile(std::vector<Vec2> points, double thickness, double innerRadius, bool closed)
{
    Profile profile{.shape = Shape::Drawn, .thickness = thickness, .radius = innerRadius};
    for (std::size_t from = 0; from + (closed ? 0 : 1) < points.size(); ++from) {
        profile.drawn.walls.push_back({from, (from + 1) % points.size(), thickness});
    }
    profile.drawn.points = std::move(points);
    return profile;
}

double standardBendRadius(double thickness)
{
    // The standard's 6.3 mm is the quarter-inch sheet, which is also sold as 6.35 mm.
    return thickness <= 6.351 * si::mm ? thickness : 1.5 * thickness;
}

} // namespace tesoura
