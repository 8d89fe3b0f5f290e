// Bending of a doubly symmetric I or a channel: 5.4 and annex D. Other shapes take the rules of 2008.
#include "core/steel/nbr8800/bending.h"

#include "core/base/units.h"
#include "core/steel/common/elastic_buckling.h"
#include "core/steel/nbr8800_1986/nbr8800_1986.h"

namespace tesoura::steel::nbr8800_1986 {
namespace {

using nbr8800::Beam;
using nbr8800::Group;
using nbr8800::Range;
using nbr8800::recordRange;
using nbr8800::straightLine;

constexpr double residualStress = 115 * si::MPa;

bool hasOwnRules(const Beam& beam)
{
    const Subject& subject = beam.subject;
    const Profile& p = subject.profile;
    const bool shape =
        isFlangedI(p.shape) ? !beam.isMonosymmetric() : p.shape == Shape::RolledChannel && beam.flexure.axis == Axis::X;
    return shape && subject.fy > residualStress &&
           (beam.flexure.axis == Axis::Y || nbr8800::webDepth(p) / p.thickness <= 5.6 * subject.epsilon());
}

double flangeRatio(const Profile& p)
{
    return p.width / (isFlangedI(p.shape) ? 2 : 1) / p.flangeThickness;
}

/// Carvalho takes Z as 1.15 W, which is too much for a section with a thin web.
double plasticMoment(const Beam& beam)
{
    return std::min(beam.plastic, 1.15 * beam.bent.w() * beam.subject.fy);
}

/// The step M_r.
double yieldMoment(const Beam& beam, Sheet& sheet)
{
    sheet.let({as::stress("f_r", residualStress)});
    return sheet.step("D", msg("Moment at the start of yield"),
                      as::moment("M_r", (beam.subject.fy - residualStress) * beam.bent.w()), "(f_y - f_r) * W");
}

Strength flangeMoment(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    sheet.let({as::length("b", flangeRatio(subject.profile) * subject.profile.flangeThickness),
               as::stress("f_r", residualStress)});
    const Range range = recordRange({flangeRatio(subject.profile), 0.38 * subject.epsilon(),
                                     0.62 * std::sqrt(subject.e / (subject.fy - residualStress))},
                                    nbr8800::titleOf(Group::RolledFlange),
                                    {"b / t_f", "0.38 * sqrt(E / f_y)", "0.62 * sqrt(E / (f_y - f_r))"}, "D", sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {sheet.step("D", msg("Nominal moment in the elastic range"),
                           as::moment("M_n", 0.38 * subject.e * beam.bent.wc() / square(range.slenderness)),
                           "0.38 * E * W_c / lambda^2"),
                Mode::FlangeLocal};
    }
    return {straightLine(range, plasticMoment(beam), yieldMoment(beam, sheet), 1, "D", sheet), Mode::FlangeLocal};
}

Strength webMoment(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double depth = nbr8800::webDepth(subject.profile);
    sheet.let({as::length("h", depth)});
    const Range range = recordRange(
        {depth / subject.profile.thickness, 3.5 * subject.epsilon(), 5.6 * subject.epsilon()},
        nbr8800::titleOf(Group::Web), {"h / t_w", "3.5 * sqrt(E / f_y)", "5.6 * sqrt(E / f_y)"}, "D", sheet);
    if (range.isCompact()) {
        return {};
    }
    const double yield =
        sheet.step("D", msg("Moment at the start of yield"), as::moment("M_r", subject.fy * beam.bent.w()), "f_y * W");
    return {straightLine(range, plasticMoment(beam), yield, 1, "D", sheet), Mode::WebLocal};
}

/// The step M_n by 5.4.5, for a stocky I.
double stockyLateral(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const Profile& p = subject.profile;
    const double cb = beam.flexure.cb;
    const double lb = subject.lengths.lb;
    const double flange = p.width * p.flangeThickness;
    const double web = nbr8800::webDepth(p) / 6 * p.thickness;
    const double rt = std::sqrt((flange * square(p.width) + web * square(p.thickness)) / 12 / (flange + web));
    sheet.let({as::length("r_T", rt), as::area("A_f", flange), as::stress("f_r", residualStress)});
    const double x =
        sheet.step("5.4.5", msg("Parameter of lateral-torsional buckling"),
                   {"X", 40.75 / (cb * subject.e) * (subject.fy - residualStress) * square(rt * p.depth / flange)},
                   "40.75 / (C_b * E) * (f_y - f_r) * (r_T * d / A_f)^2");
    const double ry = subject.radius(Axis::Y);
    const Range range = recordRange(
        {lb / ry, 1.75 * subject.epsilon(),
         19.9 * square(rt) * p.depth / (flange * x * ry) * std::sqrt(1 + std::hypot(1, x))},
        msg("Slenderness between lateral braces"),
        {"L_b / r_y", "1.75 * sqrt(E / f_y)", "19.9 * r_T^2 * d / (A_f * X * r_y) * sqrt(1 + sqrt(1 + X^2))"}, "5.4.5",
        sheet);
    if (range.isCompact()) {
        return unlimited;
    }
    if (!range.isSlender()) {
        return straightLine(range, plasticMoment(beam), yieldMoment(beam, sheet), 1, "5.4.5", sheet);
    }
    return sheet.step("5.4.5", msg("Nominal moment in the elastic range"),
                      as::moment("M_n", cb * beam.bent.w() * subject.e *
                                            std::hypot(0.69 * flange / (lb * p.depth), 9.7 * square(rt / lb))),
                      "C_b * W * sqrt((0.69 * E / (L_b * d / A_f))^2 + (9.7 * E / (L_b / r_T)^2)^2)");
}

/// The step M_n by annex D.
double annexLateral(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const SectionProperties& s = subject.properties;
    const double cb = beam.flexure.cb;
    const double iy = bucklingInertia(subject, Axis::Y, subject.lengths.lb, sheet);
    const double ry = std::sqrt(iy / s.area);
    const Text title = msg("Parameter of lateral-torsional buckling");
    sheet.let({as::length("r_y", ry)});
    const double beta1 =
        sheet.step("D", title, as::moment("beta_1", pi * std::sqrt(subject.g * subject.e * s.j * s.area)),
                   "pi * sqrt(G * E * J * A)");
    // For an I this is 6.415 A (d − tf)² / J.
    const double beta2 = sheet.step("D", title, {"beta_2", square(pi / ry) * subject.e * s.cw / (subject.g * s.j)},
                                    "pi^2 * E * C_w / (G * J * r_y^2)");
    const double yield = yieldMoment(beam, sheet);
    const double elastic =
        0.707 * cb * beta1 / yield * std::sqrt(1 + std::sqrt(1 + 4 * beta2 * square(yield / (cb * beta1))));
    const Range range = recordRange(
        {subject.lengths.lb / ry, 1.75 * subject.epsilon(), elastic}, msg("Slenderness between lateral braces"),
        {"L_b / r_y", "1.75 * sqrt(E / f_y)",
         "0.707 * C_b * beta_1 / M_r * sqrt(1 + sqrt(1 + 4 * beta_2 * M_r^2 / (C_b * beta_1)^2))"},
        "D", sheet);
    if (range.isCompact()) {
        return unlimited;
    }
    if (!range.isSlender()) {
        return straightLine(range, plasticMoment(beam), yield, 1, "D", sheet);
    }
    return sheet.step(
        "D", msg("Nominal moment in the elastic range"),
        as::moment("M_n", cb * beta1 / range.slenderness * std::sqrt(1 + beta2 / square(range.slenderness))),
        "C_b * beta_1 / lambda * sqrt(1 + beta_2 / lambda^2)");
}

} // namespace

Strength sectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const Beam beam(subject, flexure, sheet);
    if (!hasOwnRules(beam)) {
        return nbr8800::sectionBending(subject, flexure, sheet);
    }
    Strength least{
        sheet.step("D", msg("Plastic moment"), as::moment("M_pl", plasticMoment(beam)), "min(Z; 1.15 * W) * f_y"),
        Mode::Bending};
    least = weaker(least, flangeMoment(beam, sheet));
    if (flexure.axis == Axis::X) {
        least = weaker(least, webMoment(beam, sheet));
    }
    sheet.let({as::moment("M_n", least.value)});
    least.value = sheet.step("5.4", msg("Bending resistance of the section"), as::moment("M_0,Rd", phi * least.value),
                             "0.9 * M_n");
    return least;
}

Strength lateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const Beam beam(subject, flexure, sheet);
    if (!hasOwnRules(beam) || flexure.axis == Axis::Y || subject.lengths.lb <= 0) {
        return nbr8800::lateralBending(subject, flexure, sheet);
    }
    const Profile& p = subject.profile;
    sheet.let({as::moment("M_pl", plasticMoment(beam))});
    // Whether a web between 1.47 ε and 2.35 ε is stocky depends on the axial force, so it must meet both rules.
    const double web = nbr8800::webDepth(p) / p.thickness / subject.epsilon();
    const bool mayBeStocky = isFlangedI(p.shape) && flangeRatio(p) <= 0.3 * subject.epsilon() && web <= 2.35;
    double nominal = mayBeStocky ? stockyLateral(beam, sheet) : unlimited;
    if (!mayBeStocky || web > 1.47) {
        nominal = std::min(nominal, annexLateral(beam, sheet));
    }
    if (nominal == unlimited) {
        return {};
    }
    sheet.let({as::moment("M_n", nominal)});
    return {sheet.step("5.4", msg("Resistance to lateral-torsional buckling"), as::moment("M_FLT,Rd", phi * nominal),
                       "0.9 * M_n"),
            Mode::LateralTorsional};
}

} // namespace tesoura::steel::nbr8800_1986
