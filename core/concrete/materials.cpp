#include "core/concrete/materials.h"

#include "core/base/units.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace tesoura::concrete {
namespace {

constexpr double groupOneLimit = 50 * si::MPa;

} // namespace

double strongestConcrete(ConcreteCode code)
{
    return code == ConcreteCode::Nbr6118_2003 ? groupOneLimit : 90 * si::MPa;
}

Text outsideClasses(ConcreteCode code, double fck)
{
    const double slack = 0.01 * si::MPa; // Files in other units do not hold round values.
    if (fck >= weakestConcrete - slack && fck <= strongestConcrete(code) + slack) {
        return {};
    }
    return msg("{0} covers reinforced concrete with fck from {1} to {2} MPa, not {3} MPa", titleOf(code),
               weakestConcrete / si::MPa, strongestConcrete(code) / si::MPa, fck / si::MPa);
}

Laws lawsOf(ConcreteCode code, double fck, double fyk, Working& working)
{
    using enum Quantity;
    const bool recent = code == ConcreteCode::Nbr6118_2023;
    const Term strength{"f_ck", fck, Stress};
    const Term megapascal{"MPa", si::MPa, Stress};
    Laws laws{.fck = fck};
    const Term fcd{"f_cd", laws.fcd(), Stress};
    working.step("12.3.3", msg("Design strength of the concrete"), fcd, "f_ck / gamma_c",
                 {strength, {"gamma_c", gammaC}});
    if (recent && fck > 40 * si::MPa) {
        const Term eta{"eta_c", std::cbrt(40 * si::MPa / fck)};
        working.step("8.2.10.1", msg("Brittleness factor"), eta, "(40 * MPa / f_ck)^(1 / 3)", {strength, megapascal});
        laws.peak = working.step("8.2.10.1", msg("Peak stress of the concrete"),
                                 {"sigma_cd", 0.85 * eta.value * fcd.value, Stress}, "0.85 * eta_c * f_cd", {eta, fcd});
    } else {
        laws.peak = working.step("8.2.10.1", msg("Peak stress of the concrete"), {"sigma_cd", 0.85 * fcd.value, Stress},
                                 "0.85 * f_cd", {fcd});
    }
    if (recent && fck > groupOneLimit) {
        const double fade = std::pow((90 - fck / si::MPa) / 100, 4);
        laws.exponent = 1.4 + 23.4 * fade;
        laws.ultimateStrain = (2.6 + 35 * fade) / 1000;
        // At C90 the two formulas cross by 0.0005 per mil.
        laws.peakStrain =
            std::min((2 + 0.085 * std::pow((fck - groupOneLimit) / si::MPa, 0.53)) / 1000, laws.ultimateStrain);
    }
    working.remark("8.2.10.1", msg("Parabola of degree {0} up to {1} ‰, and a constant stress up to {2} ‰",
                                   laws.exponent, laws.peakStrain * 1000, laws.ultimateStrain * 1000));
    laws.fyd = working.step("12.3.1", msg("Design strength of the reinforcement"), {"f_yd", fyk / gammaS, Stress},
                            "f_yk / gamma_s", {{"f_yk", fyk, Stress}, {"gamma_s", gammaS}});
    return laws;
}

Laws lawsOf(ConcreteCode code, double fck, double fyk)
{
    Working off(Working::Recording::Off);
    return lawsOf(code, fck, fyk, off);
}

double analysisModulus(ConcreteCode code, double fck)
{
    const double strength = fck / si::MPa;
    const double groupOne = 5600 * std::sqrt(strength) * si::MPa;
    if (code == ConcreteCode::Nbr6118_2003) {
        return groupOne;
    }
    const double initial = fck <= groupOneLimit ? groupOne : 21500 * std::cbrt(strength / 10 + 1.25) * si::MPa;
    return 1.1 * std::min(0.8 + 0.2 * strength / 80, 1.0) * initial;
}

double meanTensileStrength(double fck)
{
    const double strength = fck / si::MPa;
    return (fck <= groupOneLimit ? 0.3 * std::cbrt(strength * strength) : 2.12 * std::log(1 + 0.1 * (strength + 8))) *
           si::MPa;
}

double designTensileStrength(double fck)
{
    return 0.7 * meanTensileStrength(fck) / gammaC;
}

double anchorageLength(ConcreteCode code, const Laws& laws, double diameter, Working& working)
{
    using enum Quantity;
    const Term fctd{"f_ctd", designTensileStrength(laws.fck), Stress};
    const Term eta{"eta_3", std::min(1.0, (132 - diameter / si::mm) / 100)};
    const Term bond{"f_bd", 2.25 * eta.value * fctd.value, Stress};
    working.step("9.3.2.1", msg("Bond strength of ribbed bars"), bond, "2.25 * eta_3 * f_ctd", {eta, fctd});
    const double basic = diameter / 4 * laws.fyd / bond.value;
    const bool recent = code == ConcreteCode::Nbr6118_2023;
    return working.step("9.4.2.4", msg("Basic anchorage length"),
                        {"l_b", recent ? std::max(basic, 25 * diameter) : basic, Length},
                        recent ? "max(phi / 4 * f_yd / f_bd; 25 * phi)" : "phi / 4 * f_yd / f_bd",
                        {{"phi", diameter, Length}, {"f_yd", laws.fyd, Stress}, bond});
}

} // namespace tesoura::concrete
