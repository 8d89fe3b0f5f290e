#include "core/concrete/failure_surface.h"

#include "core/concrete/root.h"

namespace tesoura::concrete {
namespace {

Vec2 momentOf(Vec3 scaled)
{
    return {scaled.x, scaled.y};
}

/// The moment, at this axial force, on the line from pure tension to pure compression. The surface encloses that
/// line even where the steel's centroid is not the concrete's.
Vec2 momentOnAxis(Vec3 tension, Vec3 compression, double force)
{
    const double share = std::clamp((force - tension.z) / (compression.z - tension.z), 0.0, 1.0);
    return momentOf(tension + share * (compression - tension));
}

} // namespace

Vec3 FailureSurface::scaled(const Load& load) const
{
    const CrossSection& section = reinforced_->section;
    return Vec3{dot(load.moment(), section.axes[0]) / section.radii[0],
                dot(load.moment(), section.axes[1]) / section.radii[1], load.n} *
           (1 / (reinforced_->laws.peak * section.area));
}

Load FailureSurface::unscaled(Vec3 load) const
{
    const CrossSection& section = reinforced_->section;
    const Vec3 forces = reinforced_->laws.peak * section.area * load;
    return loadOf(forces.z,
                  forces.x * section.radii[0] * section.axes[0] + forces.y * section.radii[1] * section.axes[1]);
}

StrainPlane FailureSurface::strain(UltimateState state) const
{
    const CrossSection& section = reinforced_->section;
    const Vec2 gradient = std::cos(state.angle) * section.radii[1] * section.axes[0] +
                          std::sin(state.angle) * section.radii[0] * section.axes[1];
    return ultimateStrain(*reinforced_, unit(gradient), state.stage);
}

FailureSurface::Point FailureSurface::at(UltimateState state) const
{
    const StrainPlane plane = strain(state);
    return {scaled(concreteResultant(*reinforced_, plane)), scaled(steelResultant(*reinforced_, plane))};
}

UltimateState FailureSurface::level(double angle, double force, double area) const
{
    return {angle,
            rootBetween(0, lastStage, 1e-12, [&](double stage) { return at({angle, stage}).with(area).z - force; })};
}

FailureSurface::Margin FailureSurface::margin(Vec3 load, double area) const
{
    const Vec3 tension = at({0, 0}).with(area);
    const Vec3 compression = at({0, lastStage}).with(area);
    const Vec2 centre = momentOnAxis(tension, compression, load.z);
    const Vec2 offset = momentOf(load) - centre;
    const double bearing = std::atan2(offset.y, offset.x);
    if (load.z >= compression.z) {
        return {compression.z - load.z - norm(offset), {bearing, lastStage}};
    }
    if (load.z <= tension.z) {
        return {load.z - tension.z - norm(offset), {bearing, 0}};
    }
    const Vec2 towards = rotated({1, 0}, bearing);
    const auto resisted = [&](UltimateState state) { return momentOf(at(state).with(area)) - centre; };
    // Curvature and moment do positive work, so they are never more than a right angle apart.
    const double angle = rootBetween(bearing - pi / 2, bearing + pi / 2, 1e-11, [&](double trial) {
        return cross(towards, resisted(level(trial, load.z, area)));
    });
    const UltimateState state = level(angle, load.z, area);
    return {dot(resisted(state), towards) - norm(offset), state};
}

InscribedSurface::InscribedSurface(const FailureSurface& surface)
{
    points_.reserve(meridianCount * stageCount);
    for (std::size_t meridian = 0; meridian < meridianCount; ++meridian) {
        for (std::size_t stage = 0; stage < stageCount; ++stage) {
            points_.push_back(surface.at({2 * pi * static_cast<double>(meridian) / meridianCount,
                                          lastStage * static_cast<double>(stage) / (stageCount - 1)}));
        }
    }
}

Vec2 InscribedSurface::momentAt(std::size_t meridian, double force, double area) const
{
    const auto first = points_.begin() + static_cast<std::ptrdiff_t>(meridian % meridianCount * stageCount);
    const auto above = std::partition_point(first + 1, first + stageCount - 1, [&](const FailureSurface::Point& point) {
        return point.with(area).z < force;
    });
    const Vec3 low = (above - 1)->with(area);
    const Vec3 high = above->with(area);
    return momentOf(low + (force - low.z) / (high.z - low.z) * (high - low));
}

double InscribedSurface::momentRatio(Vec3 load, double area) const
{
    constexpr double outside = 1e3;
    const Vec3 tension = points_.front().with(area);
    const Vec3 compression = points_[stageCount - 1].with(area);
    if (load.z <= tension.z || load.z >= compression.z) {
        return outside + norm(load);
    }
    const Vec2 centre = momentOnAxis(tension, compression, load.z);
    const Vec2 offset = momentOf(load) - centre;
    auto meridian = static_cast<std::size_t>((std::atan2(offset.y, offset.x) / (2 * pi) + 2) * meridianCount);
    for (std::size_t tried = 0; tried < meridianCount / 2; ++tried) {
        const Vec2 a = momentAt(meridian, load.z, area) - centre;
        const Vec2 b = momentAt(meridian + 1, load.z, area) - centre;
        if (cross(a, offset) < -1e-14) {
            --meridian;
        } else if (cross(offset, b) < -1e-14) {
            ++meridian;
        } else {
            return cross(a, b) > 1e-12 ? cross(offset, b - a) / cross(a, b) : outside;
        }
    }
    return outside;
}

} // namespace tesoura::concrete
