// Shear, 5.4.3, and the torsion of tubes, 5.5.2. Webs are taken as unstiffened.
#include "core/steel/nbr8800/elements.h"
#include "core/steel/nbr8800/nbr8800.h"

namespace tesoura::steel::nbr8800 {
namespace {

struct ShearPlate {
    double area = 0;
    double slenderness = 0;
    double kv = 1.2;
};

ShearPlate shearPlate(const Subject& subject, Axis along)
{
    const Profile& p = subject.profile;
    const double t = p.thickness;
    const double tf = p.flangeThickness;
    const bool y = along == Axis::Y;
    const double webKv = subject.bar.code == SteelCode::Nbr8800_2008 ? 5 : 5.34;
    switch (p.shape) {
    case Shape::RectangularTube: {
        const double h = y ? webDepth(p) : tubeFlangeWidth(p);
        return {2 * h * t, h / t, 5};
    }
    case Shape::RolledAngle: {
        const double leg = y ? p.depth : p.width;
        return {leg * t, leg / t};
    }
    case Shape::Tee:
        return y ? ShearPlate{p.depth * t, p.depth / t} : ShearPlate{p.width * tf, p.width / 2 / tf};
    case Shape::RolledChannel:
        return y ? ShearPlate{p.depth * t, webDepth(p) / t, webKv} : ShearPlate{2 * p.width * tf, p.width / tf};
    default:
        return y ? ShearPlate{p.depth * t, webDepth(p) / t, webKv}
                 : ShearPlate{p.width * tf + p.bottomWidth * p.bottomThickness,
                              std::max(p.width / tf, p.bottomWidth / p.bottomThickness) / 2};
    }
}

/// The step V_n. The edition of 1986 has the same curve, with other constants.
double plateShear(const Subject& subject, Axis along, std::string_view rule, Sheet& sheet)
{
    const bool old = subject.bar.code == SteelCode::Nbr8800_1986;
    const ShearPlate plate = shearPlate(subject, along);
    const double area = (isPair(subject.profile) ? 2 : 1) * plate.area;
    const double scale = std::sqrt(plate.kv) * subject.epsilon();
    sheet.let({as::area("A_w", area), {"k_v", plate.kv}});
    const double plastic = sheet.step(rule, msg("The wall yields in shear"), as::force("V_pl", 0.6 * area * subject.fy),
                                      "0.6 * A_w * f_y");
    const double lambda = sheet.step(rule, msg("Slenderness of the wall in shear"), {"lambda", plate.slenderness});
    const double compact = sheet.step(rule, msg("Limit of the plastic range"), {"lambda_p", (old ? 1.08 : 1.1) * scale},
                                      old ? "1.08 * sqrt(k_v * E / f_y)" : "1.1 * sqrt(k_v * E / f_y)");
    if (lambda <= compact) {
        sheet.let({as::force("V_n", plastic)});
        return plastic;
    }
    if (lambda <= sheet.step(rule, msg("Limit of the inelastic range"), {"lambda_r", (old ? 1.4 : 1.37) * scale},
                             old ? "1.4 * sqrt(k_v * E / f_y)" : "1.37 * sqrt(k_v * E / f_y)")) {
        return sheet.step(rule, msg("Inelastic shear buckling"), as::force("V_n", compact / lambda * plastic),
                          "lambda_p / lambda * V_pl");
    }
    return sheet.step(rule, msg("Elastic shear buckling"),
                      as::force("V_n", (old ? 1.28 : 1.24) * square(compact / lambda) * plastic),
                      old ? "1.28 * (lambda_p / lambda)^2 * V_pl" : "1.24 * (lambda_p / lambda)^2 * V_pl");
}

/// The step tau_cr of a long tube; the gain of a short one is left out.
double tubeShearStress(const Subject& subject, bool torsion, std::string_view rule, Sheet& sheet)
{
    const double elastic =
        (torsion ? 0.6 : 0.78) * subject.e / std::pow(subject.profile.depth / subject.profile.thickness, 1.5);
    return sheet.step(rule, msg("Critical shear stress"), as::stress("tau_cr", std::min(elastic, 0.6 * subject.fy)),
                      torsion ? "min(0.6 * E / (d / t)^1.5; 0.6 * f_y)" : "min(0.78 * E / (d / t)^1.5; 0.6 * f_y)");
}

double boxShearStress(const Subject& subject, std::string_view rule, Sheet& sheet)
{
    const Profile& p = subject.profile;
    const double h = std::max(webDepth(p), tubeFlangeWidth(p));
    const double ratio = h / p.thickness;
    const Text title = msg("Critical shear stress");
    sheet.let({as::length("h", h)});
    if (ratio <= 2.45 * subject.epsilon()) {
        return sheet.step(rule, title, as::stress("tau_cr", 0.6 * subject.fy), "0.6 * f_y");
    }
    if (ratio <= 3.07 * subject.epsilon()) {
        return sheet.step(rule, title, as::stress("tau_cr", 0.6 * subject.fy * 2.45 * subject.epsilon() / ratio),
                          "0.6 * f_y * 2.45 * sqrt(E / f_y) / (h / t)");
    }
    return sheet.step(rule, title, as::stress("tau_cr", 0.46 * square(pi / ratio) * subject.e),
                      "0.46 * pi^2 * E / (h / t)^2");
}

} // namespace

Strength shear(const Subject& subject, Axis along, Sheet& sheet)
{
    const Shape shape = subject.profile.shape;
    const bool old = subject.bar.code == SteelCode::Nbr8800_1986 || subject.bar.code == SteelCode::Aisi1996;
    const std::string_view rule = subject.bar.code == SteelCode::Nbr8800_1986 ? "5.5" : clause(subject, "5.4.3");
    double nominal = 0;
    if (shape == Shape::RoundTube) {
        noteIfBorrowed(subject, sheet);
        const double stress = tubeShearStress(subject, false, clause(subject, "5.4.3.6"), sheet);
        nominal = sheet.step(clause(subject, "5.4.3.6"), msg("Nominal shear resistance"),
                             as::force("V_n", 0.5 * stress * subject.properties.area), "0.5 * tau_cr * A");
    } else if (shape == Shape::RoundBar) {
        nominal = sheet.step({}, msg("Shear at which a solid round bar first yields"),
                             as::force("V_n", 0.45 * subject.fy * subject.properties.area), "0.6 * f_y * 0.75 * A");
    } else {
        nominal = plateShear(subject, along, rule, sheet);
    }
    sheet.let({{"gamma_a1", gammaA1}});
    Strength strength{sheet.step(rule, msg("Design shear resistance"),
                                 as::force("V_Rd", old ? 0.9 * nominal : nominal / gammaA1),
                                 old ? "0.9 * V_n" : "V_n / gamma_a1"),
                      Mode::Shear};
    if (shape == Shape::RolledAngle && !isPair(subject.profile)) {
        strength.gap = literal::msg("NBR 8800 does not cover the shear of a single angle");
        strength.estimate = true;
    }
    return strength;
}

Strength tubeTorsion(const Subject& subject, Sheet& sheet)
{
    const Profile& p = subject.profile;
    const std::string_view rule = clause(subject, "5.5.2.1");
    const bool round = p.shape == Shape::RoundTube;
    const double t = p.thickness;
    noteIfBorrowed(subject, sheet);
    const double modulus =
        sheet.step(rule, msg("Torsional modulus"),
                   as::modulus("W_T", round ? pi * square(p.depth - t) * t / 2
                                            : 2 * (p.width - t) * (p.depth - t) * t - 4.5 * (4 - pi) * cube(t)),
                   round ? "pi * (d - t)^2 * t / 2" : "2 * (b_f - t) * (d - t) * t - 4.5 * (4 - pi) * t^3");
    const double stress = round ? tubeShearStress(subject, true, rule, sheet) : boxShearStress(subject, rule, sheet);
    sheet.let({{"gamma_a1", gammaA1}});
    return {sheet.step(rule, msg("Design torsion resistance"), as::moment("T_Rd", stress * modulus / gammaA1),
                       "tau_cr * W_T / gamma_a1"),
            Mode::Torsion};
}

} // namespace tesoura::steel::nbr8800
