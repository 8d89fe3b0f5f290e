#include "core/concrete/stirrups.h"

#include "core/base/units.h"

#include <algorithm>

namespace tesoura::concrete {
namespace {

constexpr double closestStirrups = 0.05;

struct ShearResistance {
    double struts = 0;   ///< VRd2
    double concrete = 0; ///< Vc
    double total = 0;
    double depth = 0;
    double width = 0;
};

/// The width that carries shear along a unit vector: never more than the mean width. Of an L or a U, one leg.
double webWidth(const CrossSection& section, Vec2 along)
{
    return section.doublySymmetric() ? section.area / section.outline.extent(along)
                                     : std::min(section.leastSide, section.area / section.outline.extent(along));
}

ShearResistance shearResistance(const CrossSection& section, const Laws& laws, const Cage& cage, Vec2 along,
                                bool tension, Working& working)
{
    using enum Quantity;
    const Term bw{"b_w", webWidth(section, along), Length};
    // A circle's bars lie on average at 2/π of their radius from the centre.
    const double steel = section.outline.round() ? 2 / pi * cage.barLine.radius : cage.barLine.reach(-along);
    const Term d{"d", section.outline.reach(along) + steel, Length};
    const Term fck{"f_ck", laws.fck, Stress};
    const Term struts{"V_Rd2", 0.27 * (1 - laws.fck / (250 * si::MPa)) * laws.fcd() * bw.value * d.value, Force};
    working.step("17.4.2.2", msg("Resistance of the concrete struts"), struts,
                 "0.27 * (1 - f_ck / (250 * MPa)) * f_cd * b_w * d",
                 {fck, {"MPa", si::MPa, Stress}, {"f_cd", laws.fcd(), Stress}, bw, d});
    const Term fctd{"f_ctd", designTensileStrength(laws.fck), Stress};
    const Term concrete{"V_c", tension ? 0 : 0.6 * fctd.value * bw.value * d.value, Force};
    working.step("17.4.2.2", msg("Shear carried by the concrete"), concrete, tension ? "" : "0.6 * f_ctd * b_w * d",
                 {fctd, bw, d});
    const Term legs{"A_sw", 2 * barArea(cage.stirrupDiameter), Area};
    const Term fywd{"f_ywd", std::min(laws.fyd, 435 * si::MPa), Stress};
    const double stirrups = legs.value / cage.stirrupSpacing * 0.9 * d.value * fywd.value;
    const double total =
        working.step("17.4.2.2", msg("Shear resistance with the stirrups"),
                     {along.x != 0 ? "V_Rd,x" : "V_Rd,y", std::min(struts.value, concrete.value + stirrups), Force},
                     "min(V_Rd2; V_c + A_sw / s * 0.9 * d * f_ywd)",
                     {struts, concrete, legs, {"s", cage.stirrupSpacing, Length}, d, fywd});
    return {struts.value, concrete.value, total, d.value, bw.value};
}

/// Where the concrete alone does not carry the shear, a beam's rules apply as well (17.4.1.1.1, 18.3.3.2).
double spacingAsBeam(const CrossSection& section, const Laws& laws, const Cage& cage, const Shear& shear)
{
    Working off(Working::Recording::Off);
    double spacing = cage.stirrupSpacing;
    for (const Vec2 along : {Vec2{1, 0}, Vec2{0, 1}}) {
        const ShearResistance resistance = shearResistance(section, laws, cage, along, shear.tension, off);
        if (const double force = dot(shear.force, along); force > resistance.concrete) {
            const double leastRatio = 0.2 * meanTensileStrength(laws.fck) / (laws.fyd * gammaS);
            spacing = std::min({spacing, (force > 0.67 * resistance.struts ? 0.3 : 0.6) * resistance.depth,
                                2 * barArea(cage.stirrupDiameter) / (leastRatio * resistance.width)});
        }
    }
    return spacing;
}

double wholeCentimetres(double spacing)
{
    return std::max(std::floor(spacing / si::cm + 1e-6) * si::cm, closestStirrups);
}

} // namespace

bool isWall(const CrossSection& section)
{
    return section.greatestSide > wallAspect * section.leastSide * (1 + 1e-9);
}

double stirrupSpacing(const CrossSection& section, const Laws& laws, const Cage& cage, std::span<const Shear> shears,
                      Working& working)
{
    using enum Quantity;
    const Term phi{"phi", cage.diameter, Length};
    double widest =
        working.step("18.4.3", msg("Widest spacing of the stirrups"),
                     {"s_max", std::min({0.2, section.leastSide, 12 * phi.value}), Length},
                     "min(200 * mm; b; 12 * phi)", {{"mm", si::mm, Length}, {"b", section.leastSide, Length}, phi});
    if (isWall(section)) {
        const Term leg{"A_st", barArea(cage.stirrupDiameter), Area};
        const Term perimeter{"u", cage.barLine.length(), Length};
        const Term wall{"s_wall", leg.value * perimeter.value / (wallStirrupShare * cage.area()), Length};
        widest =
            std::min(widest, working.step("18.5", msg("Spacing that gives a wall a quarter of its main steel"), wall,
                                          "A_st * u / (0.25 * A_s)", {leg, perimeter, {"A_s", cage.area(), Area}}));
    }
    Working off(Working::Recording::Off);
    Cage trial{cage.diameter, {}, cage.barLine, cage.stirrupDiameter, wholeCentimetres(widest)};
    for (const Shear& shear : shears) {
        trial.stirrupSpacing = wholeCentimetres(spacingAsBeam(section, laws, trial, shear));
        while (trial.stirrupSpacing > closestStirrups + 1e-6 &&
               shearUtilisation(section, laws, trial, shear, off) > 1) {
            trial.stirrupSpacing = wholeCentimetres(trial.stirrupSpacing - si::cm);
        }
    }
    return working.step("", msg("Spacing adopted, which also meets the shear"), {"s", trial.stirrupSpacing, Length});
}

double shearUtilisation(const CrossSection& section, const Laws& laws, const Cage& cage, const Shear& shear,
                        Working& working)
{
    using enum Quantity;
    const Term x{"V_Rd,x", shearResistance(section, laws, cage, {1, 0}, shear.tension, working).total, Force};
    const Term y{"V_Rd,y", shearResistance(section, laws, cage, {0, 1}, shear.tension, working).total, Force};
    return working.step("17.4.2.1", msg("Utilisation in shear along x and y"),
                        {"eta", std::hypot(shear.force.x / x.value, shear.force.y / y.value)},
                        "sqrt((V_d,x / V_Rd,x)^2 + (V_d,y / V_Rd,y)^2)",
                        {{"V_d,x", shear.force.x, Force}, x, {"V_d,y", shear.force.y, Force}, y});
}

double negligibleTorque(const CrossSection& section, const Laws& laws)
{
    return 0.25 * designTensileStrength(laws.fck) * square(section.area) / section.outline.length();
}

} // namespace tesoura::concrete
