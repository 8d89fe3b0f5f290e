#include "core/loads/wind_pressure.h"

#include "core/base/geometry.h"

#include <algorithm>
#include <array>

namespace tesoura::loads {
namespace {

using enum Quantity;

struct Roughness {
    double gradientHeight;
    std::array<double, 3> b; ///< By class.
    std::array<double, 3> p;
};

constexpr std::array<Roughness, 5> roughness{{{250, {1.10, 1.11, 1.12}, {0.060, 0.065, 0.070}},
                                              {300, {1.00, 1.00, 1.00}, {0.085, 0.090, 0.100}},
                                              {350, {0.94, 0.94, 0.93}, {0.100, 0.105, 0.115}},
                                              {420, {0.86, 0.85, 0.84}, {0.120, 0.125, 0.135}},
                                              {500, {0.74, 0.73, 0.71}, {0.150, 0.160, 0.175}}}};
constexpr std::array<double, 3> gustFactors{1.00, 0.98, 0.95};

/// What multiplies 2.5 - z/d: tan(θ - 3°) from 6° to 17°, 0.31 from 45°, and straight lines in the gaps.
double hillGain(double slope)
{
    const double angle = degrees(slope);
    if (angle < 6) {
        return std::max(0.0, angle - 3) / 3 * std::tan(radians(3));
    }
    if (angle <= 17) {
        return std::tan(radians(angle - 3));
    }
    return std::lerp(std::tan(radians(14)), 0.31, std::min(1.0, (angle - 17) / 28));
}

double topographicFactor(const WindSite& site, double z, Working& working)
{
    if (site.s1) {
        return working.step("5.2", msg("Topographic factor, as given"), {"S_1", *site.s1});
    }
    const Text title = msg("Topographic factor: {0}", titleOf(site.relief));
    if (site.relief != Relief::Hill) {
        return working.step("5.2", title, {"S_1", site.relief == Relief::Valley ? 0.9 : 1.0});
    }
    const double gain = working.step("5.2", msg("Speed-up on a hillside of {0}", shown(site.hillSlope, Angle)),
                                     {"k", hillGain(site.hillSlope)});
    return working.step("5.2", title, {"S_1", std::max(1.0, 1 + (2.5 - z / site.hillHeight) * gain)},
                        "max(1; 1 + (2.5 - z / d) * k)",
                        {{"z", z, Distance}, {"d", site.hillHeight, Distance}, {"k", gain}});
}

double roughnessFactor(TerrainCategory category, SizeClass sizeClass, double z, Working& working)
{
    const Roughness& terrain = roughness.at(static_cast<std::size_t>(category));
    const auto column = static_cast<std::size_t>(sizeClass);
    const double height = std::clamp(z, category == TerrainCategory::V ? 10.0 : 5.0, terrain.gradientHeight);
    if (height != z) {
        working.remark("5.3",
                       msg("At a height of {0}, S2 is that of {1}", shown(z, Distance), shown(height, Distance)));
    }
    const double b = terrain.b.at(column);
    const double p = terrain.p.at(column);
    const double gust = gustFactors.at(column);
    return working.step("5.3",
                        msg("Roughness and size factor: category {0}, class {1}", nameOf(category), nameOf(sizeClass)),
                        {"S_2", b * gust * std::pow(height / 10, p)}, "b * F_r * (z / z_r)^p",
                        {{"b", b}, {"F_r", gust}, {"z", height, Distance}, {"z_r", 10, Distance}, {"p", p}});
}

double statisticalFactor(const WindSite& site, Working& working)
{
    if (site.s3) {
        return working.step("5.4", msg("Statistical factor, as given"), {"S_3", *site.s3});
    }
    struct OccupancyGroup {
        int number;
        double s3;
    };
    using ByOccupancy = std::array<OccupancyGroup, 6>;
    constexpr ByOccupancy of2023{{{1, 1.11}, {2, 1.06}, {3, 1.00}, {3, 1.00}, {4, 0.95}, {5, 0.83}}};
    constexpr ByOccupancy of1988{{{1, 1.10}, {2, 1.00}, {2, 1.00}, {3, 0.95}, {3, 0.95}, {5, 0.83}}};
    const OccupancyGroup group =
        (site.code == WindCode::Nbr6123_2023 ? of2023 : of1988).at(static_cast<std::size_t>(site.occupancy));
    return working.step("5.4", msg("Statistical factor: group {0} ({1})", group.number, titleOf(site.occupancy)),
                        {"S_3", group.s3});
}

} // namespace

SizeClass sizeClassOf(double largestDimension)
{
    constexpr double slack = 1e-9; // A length that is a sum of bays is on the limit, whatever rounding did to it.
    if (largestDimension <= 20 + slack) {
        return SizeClass::A;
    }
    return largestDimension <= 50 + slack ? SizeClass::B : SizeClass::C;
}

WindPressure windPressure(const WindSite& site, SizeClass sizeClass, double z, Working& working)
{
    WindPressure wind;
    const Term v0{"V_0", site.v0, Speed};
    working.step("5.1", msg("Basic wind speed"), v0);
    wind.s1 = topographicFactor(site, z, working);
    wind.s2 = roughnessFactor(site.category, sizeClass, z, working);
    wind.s3 = statisticalFactor(site, working);
    wind.vk =
        working.step("4.2", msg("Characteristic wind speed"), {"V_k", site.v0 * wind.s1 * wind.s2 * wind.s3, Speed},
                     "V_0 * S_1 * S_2 * S_3", {v0, {"S_1", wind.s1}, {"S_2", wind.s2}, {"S_3", wind.s3}});
    wind.q = working.step("4.2", msg("Dynamic pressure (the formula gives N/m²)"),
                          {"q", 0.613 * square(wind.vk), Pressure}, "0.613 * V_k^2", {{"V_k", wind.vk, Speed}});
    return wind;
}

} // namespace tesoura::loads
