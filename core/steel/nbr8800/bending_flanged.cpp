// I, H and channel sections in bending: annexes G and H of 2008, which are D and E in 2024.
#include "core/steel/common/elastic_buckling.h"
#include "core/steel/nbr8800/bending.h"

#include <algorithm>

namespace tesoura::steel::nbr8800 {
namespace {

/// The flange's inertia about the web, over the other's.
double flangeInertiaRatio(const Beam& beam)
{
    const Profile& p = beam.subject.profile;
    const double ratio = p.flangeThickness * cube(p.width) / (p.bottomThickness * cube(p.bottomWidth));
    return beam.flexure.positive ? ratio : 1 / ratio;
}

const char* monosymmetryGap(const Beam& beam)
{
    const bool outside = beam.isMonosymmetric() && std::max(flangeInertiaRatio(beam), 1 / flangeInertiaRatio(beam)) > 9;
    return outside
               ? literal::msg("the inertias of the two flanges differ by more than the 9 times that NBR 8800 covers")
               : nullptr;
}

/// About y, of the compressed flange with this depth of web.
double compressedTeeRadius(const Beam& beam, double web)
{
    const double tw = beam.subject.profile.thickness;
    return std::sqrt((beam.flangeThickness() * cube(beam.flangeWidth()) + web * cube(tw)) / 12 /
                     (beam.flangeThickness() * beam.flangeWidth() + web * tw));
}

/// λp of the web of a singly symmetric I.
double monosymmetricWebLimit(const Beam& beam, double yield, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double inWeb =
        (subject.properties.area / 2 - beam.flangeWidth() * beam.flangeThickness()) / subject.profile.thickness;
    const double hp = 2 * std::clamp(inWeb, 1e-6 * subject.profile.depth, webDepth(subject.profile));
    sheet.let({as::length("h_p", hp)});
    return std::min(beam.compressedDepth() / hp / square(0.54 * beam.plastic / yield - 0.09), 5.7) * subject.epsilon();
}

Nominal webBuckling(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double yield = subject.fy * beam.bent.w();
    const bool mono = beam.isMonosymmetric();
    sheet.let({as::length("h", beam.compressedDepth()), as::moment("M_r", yield)});
    const Range range = recordRange(
        {beam.compressedDepth() / subject.profile.thickness,
         mono ? monosymmetricWebLimit(beam, yield, sheet) : 3.76 * subject.epsilon(), 5.7 * subject.epsilon()},
        titleOf(Group::Web),
        {"h / t_w", mono ? "min(h / h_p / (0.54 * M_pl / M_r - 0.09)^2; 5.7) * sqrt(E / f_y)" : "3.76 * sqrt(E / f_y)",
         "5.7 * sqrt(E / f_y)"},
        beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    sheet.step(beam.table, msg("Moment at the start of yield"), as::moment("M_r", yield), "f_y * W");
    return {straightLine(range, beam.plastic, yield, 1, beam.table, sheet), Mode::WebLocal};
}

/// The step M_r.
double residualYield(const Beam& beam, Sheet& sheet)
{
    const double fy = beam.subject.fy;
    const bool mono = beam.isMonosymmetric() && beam.flexure.axis == Axis::X;
    return sheet.step(beam.table, msg("Moment at the start of yield"),
                      as::moment("M_r", mono ? std::min(afterResidual * fy * beam.bent.wc(), fy * beam.bent.wt())
                                             : afterResidual * fy * beam.bent.w()),
                      mono ? "min(0.7 * f_y * W_c; f_y * W_t)" : "0.7 * f_y * W");
}

Range flangeRange(const Beam& beam, double width, double thickness, std::string_view rule, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const bool welded = subject.profile.shape == Shape::WeldedI;
    const double kc = flangeRestraint(subject.profile);
    sheet.let({as::length("b", width), as::length("t", thickness), {"k_c", kc}});
    return recordRange({width / thickness, 0.38 * subject.epsilon(),
                        (welded ? 0.95 * std::sqrt(kc) : 0.83) * subject.epsilon() / std::sqrt(afterResidual)},
                       titleOf(Group::RolledFlange),
                       {"b / t", "0.38 * sqrt(E / f_y)",
                        welded ? "0.95 * sqrt(k_c * E / (0.7 * f_y))" : "0.83 * sqrt(E / (0.7 * f_y))"},
                       rule, sheet);
}

/// The step M_y: yield of the compressed flange, less what the buckled web sheds.
double girderYield(const Beam& beam, std::string_view rule, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double tw = subject.profile.thickness;
    const double ar = std::min(webDepth(subject.profile) * tw / (beam.flangeWidth() * beam.flangeThickness()), 10.0);
    sheet.let({{"a_r", ar}, as::length("h_c", beam.compressedDepth())});
    const double kpg = sheet.step(
        rule, msg("Reduction for a slender web"),
        {"k_pg", std::max(1 - ar / (1200 + 300 * ar) * (beam.compressedDepth() / tw - 5.7 * subject.epsilon()), 0.01)},
        "max(1 - a_r / (1200 + 300 * a_r) * (h_c / t_w - 5.7 * sqrt(E / f_y)); 0.01)");
    return sheet.step(rule, msg("Yield of the compressed flange"), as::moment("M_y", kpg * beam.bent.wc() * subject.fy),
                      "k_pg * W_c * f_y");
}

} // namespace

Nominal flangeBuckling(const Beam& beam, double width, double thickness, Sheet& sheet)
{
    const Range range = flangeRange(beam, width, thickness, beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (!range.isSlender()) {
        return {straightLine(range, beam.plastic, residualYield(beam, sheet), 1, beam.table, sheet), Mode::FlangeLocal};
    }
    const bool welded = beam.subject.profile.shape == Shape::WeldedI;
    const double k = welded ? 0.9 * flangeRestraint(beam.subject.profile) : 0.69;
    return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                       as::moment("M_n", k * beam.subject.e * beam.bent.wc() / square(range.slenderness)),
                       welded ? "0.9 * E * k_c * W_c / lambda^2" : "0.69 * E * W_c / lambda^2"),
            Mode::FlangeLocal};
}

Nominal flangedSection(const Beam& beam, Sheet& sheet)
{
    const Profile& p = beam.subject.profile;
    const bool channel = p.shape == Shape::RolledChannel;
    if (beam.flexure.axis == Axis::X) {
        const Nominal flange =
            flangeBuckling(beam, beam.flangeWidth() / (channel ? 1 : 2), beam.flangeThickness(), sheet);
        Nominal least = weaker(flange, webBuckling(beam, sheet));
        least.gap = monosymmetryGap(beam);
        return least;
    }
    if (channel) {
        return beam.flexure.positive
                   ? flangeBuckling(beam, p.width, p.flangeThickness, sheet)
                   : compressedWall(beam, {Group::Web, webDepth(p), p.thickness}, Mode::WebLocal, sheet);
    }
    const bool top = p.width / p.flangeThickness >= p.bottomWidth / p.bottomThickness;
    return flangeBuckling(beam, (top ? p.width : p.bottomWidth) / 2, top ? p.flangeThickness : p.bottomThickness,
                          sheet);
}

Nominal flangedLateral(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const SectionProperties& s = subject.properties;
    const Profile& p = subject.profile;
    const bool mono = beam.isMonosymmetric();
    // A given Cb may lack the Rm of a singly symmetric section. One below 1 is applied to the result.
    const double cb = mono ? 1 : beam.flexure.cb;
    const double cbInLimit = is2024(subject) ? cb : 1;
    const double lb = subject.lengths.lb;
    const double iy = bucklingInertia(subject, Axis::Y, lb, sheet);
    const double ry = mono ? compressedTeeRadius(beam, beam.compressedDepth() / 2) : std::sqrt(iy / s.area);
    const double beta1 = afterResidual * subject.fy * beam.bent.wc() / (subject.e * s.j);
    double beta3 = 0;
    double beta2 = 1;
    sheet.let({{"C_b", cb}, as::length(mono ? "r_yc" : "r_y", ry)});
    sheet.step(beam.table, msg("Parameter of lateral-torsional buckling"), {"beta_1", beta1, Quantity::Curvature},
               "0.7 * f_y * W_c / (E * J)");
    std::string_view limit =
        cbInLimit == 1
            ? "1.38 * sqrt(I_y * J) / (r_y * J * beta_1) * sqrt(1 + sqrt(1 + 27 * C_w * beta_1^2 / I_y))"
            : "1.38 * C_b * sqrt(I_y * J) / (r_y * J * beta_1) * sqrt(1 + sqrt(1 + 27 * C_w * beta_1^2 / (C_b^2 * I_y)))";
    if (mono) {
        const double ratio = flangeInertiaRatio(beam);
        const double lever = p.depth - (p.flangeThickness + p.bottomThickness) / 2;
        sheet.let({{"alpha_y", ratio}, as::length("h_0", lever)});
        beta3 = sheet.step(beam.table, msg("Parameter of monosymmetry"),
                           as::length("beta_3", 0.45 * lever * (ratio - 1) / (ratio + 1)),
                           "0.45 * h_0 * (alpha_y - 1) / (alpha_y + 1)");
        beta2 = sheet.step(beam.table, msg("Parameter of monosymmetry"), {"beta_2", 5.2 * beta1 * beta3 + 1},
                           "5.2 * beta_1 * beta_3 + 1");
        limit =
            "1.38 * sqrt(I_y * J) / (r_yc * J * beta_1) * sqrt(beta_2 + sqrt(beta_2^2 + 27 * C_w * beta_1^2 / I_y))";
    }
    const double elastic = 1.38 * cbInLimit * std::sqrt(iy / s.j) / (ry * beta1) *
                           std::sqrt(beta2 + std::sqrt(square(beta2) + 27 * s.cw * square(beta1 / cbInLimit) / iy));
    const Range range =
        recordRange({lb / ry, 1.76 * subject.epsilon(), elastic}, msg("Slenderness between lateral braces"),
                    {mono ? "L_b / r_yc" : "L_b / r_y", "1.76 * sqrt(E / f_y)", limit}, beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (!range.isSlender()) {
        return {
            straightLine(range, beam.plastic, residualYield(beam, sheet), is2024(subject) ? 1 : cb, beam.table, sheet)};
    }
    const double critical = cb * square(pi / lb) * subject.e * iy *
                            (beta3 + std::sqrt(square(beta3) + (s.cw + 0.039 * s.j * square(lb)) / iy));
    if (mono) {
        // Where the stretched flange yields first, the straight line ends below the elastic curve.
        const double yield = residualYield(beam, sheet);
        return {sheet.step(
            beam.table, msg("Nominal moment in the elastic range"), as::moment("M_n", std::min(critical, yield)),
            "min(pi^2 * E * I_y / L_b^2 * (beta_3 + sqrt(beta_3^2 + C_w / I_y * (1 + 0.039 * J * L_b^2 / C_w))); M_r)")};
    }
    return {sheet.step(beam.table, msg("Nominal moment in the elastic range"), as::moment("M_n", critical),
                       "C_b * pi^2 * E * I_y / L_b^2 * sqrt(C_w / I_y * (1 + 0.039 * J * L_b^2 / C_w))")};
}

Nominal slenderWebSection(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const Profile& p = subject.profile;
    const std::string_view rule = clause(subject, "H.2", "E");
    const double yield = girderYield(beam, rule, sheet);
    const double stretched = sheet.step(rule, msg("Yield of the stretched flange"),
                                        as::moment("M_t", beam.bent.wt() * subject.fy), "W_t * f_y");
    Nominal least = weaker({stretched, Mode::Bending}, {yield, Mode::WebLocal, monosymmetryGap(beam)});
    const Range range = flangeRange(beam, beam.flangeWidth() / (p.shape == Shape::RolledChannel ? 1 : 2),
                                    beam.flangeThickness(), rule, sheet);
    if (range.isSlender()) {
        const double moment = 0.9 * yield * subject.e / subject.fy * flangeRestraint(p) / square(range.slenderness);
        least = weaker(least, {sheet.step(rule, msg("Nominal moment in the elastic range"), as::moment("M_n", moment),
                                          "0.9 * k_pg * E * k_c * W_c / lambda^2"),
                               Mode::FlangeLocal});
    } else if (!range.isCompact()) {
        least = weaker(least, {sheet.step(rule, msg("Nominal moment in the inelastic range"),
                                          as::moment("M_n", yield * (1 - 0.3 * range.fraction())),
                                          "M_y * (1 - 0.3 * (lambda - lambda_p) / (lambda_r - lambda_p))"),
                               Mode::FlangeLocal});
    }
    if (p.shape != Shape::WeldedI || webDepth(p) * p.thickness > 10 * beam.flangeWidth() * beam.flangeThickness()) {
        least.gap = literal::msg(
            "a slender web is covered only in a welded I, with at most 10 times the area of the compressed flange");
    }
    return least;
}

Nominal slenderWebLateral(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const std::string_view rule = clause(subject, "H.2.2", "E");
    const double cb = beam.isMonosymmetric() ? 1 : beam.flexure.cb;
    const double radius = compressedTeeRadius(beam, beam.compressedDepth() / 6);
    const bool recent = is2024(subject);
    sheet.let({{"C_b", cb}, as::length("r_yT", radius)});
    const Range range = recordRange({subject.lengths.lb / radius, 1.1 * subject.epsilon(),
                                     pi * subject.epsilon() * std::sqrt((recent ? cb : 1) / afterResidual)},
                                    msg("Slenderness between lateral braces"),
                                    {"L_b / r_yT", "1.1 * sqrt(E / f_y)",
                                     recent ? "pi * sqrt(C_b * E / (0.7 * f_y))" : "pi * sqrt(E / (0.7 * f_y))"},
                                    rule, sheet);
    if (range.isCompact()) {
        return {};
    }
    const double yield = girderYield(beam, rule, sheet);
    if (range.isSlender()) {
        return {sheet.step(rule, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", cb * yield * square(pi * subject.epsilon() / range.slenderness)),
                           "C_b * k_pg * pi^2 * E * W_c / lambda^2")};
    }
    return {sheet.step(rule, msg("Nominal moment in the inelastic range"),
                       as::moment("M_n", (recent ? 1 : cb) * yield * (1 - 0.3 * range.fraction())),
                       recent ? "M_y * (1 - 0.3 * (lambda - lambda_p) / (lambda_r - lambda_p))"
                              : "C_b * M_y * (1 - 0.3 * (lambda - lambda_p) / (lambda_r - lambda_p))")};
}

} // namespace tesoura::steel::nbr8800
