// Round and rectangular tubes in bending: table G.1 and G.2.7 of 2008, and annex D of 2024.
#include "core/steel/common/elastic_buckling.h"
#include "core/steel/nbr8800/bending.h"

namespace tesoura::steel::nbr8800 {
namespace {

Range wallRange(const Beam& beam, const Element& wall, Sheet& sheet)
{
    const double epsilon = beam.subject.epsilon();
    sheet.let({as::length("b", wall.width), as::length("t", wall.thickness)});
    return recordRange({wall.ratio(), 1.12 * epsilon, 1.4 * epsilon}, msg("Slenderness of the compressed wall"),
                       {"b / t", "1.12 * sqrt(E / f_y)", "1.4 * sqrt(E / f_y)"}, beam.table, sheet);
}

Nominal tubeFlange2024(const Beam& beam, const Element& wall, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const Range range = wallRange(beam, wall, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        const double modulus = modulusWithout(beam, wall, effectiveWidth2024(subject, wall, 1, sheet), sheet);
        return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", subject.fy * modulus), "f_y * W_ef"),
                Mode::FlangeLocal};
    }
    const double drop =
        (beam.plastic - subject.fy * beam.bent.w()) * (3.57 * range.slenderness / subject.epsilon() - 4);
    return {sheet.step(beam.table, msg("Nominal moment in the inelastic range"), as::moment("M_n", beam.plastic - drop),
                       "M_pl - (M_pl - f_y * W) * (3.57 * lambda * sqrt(f_y / E) - 4)"),
            Mode::FlangeLocal};
}

Nominal tubeWeb(const Beam& beam, double depth, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double yield = subject.fy * beam.bent.w();
    sheet.let({as::length("h", depth), as::moment("M_r", yield)});
    const Range range =
        recordRange({depth / subject.profile.thickness, 2.42 * subject.epsilon(), 5.7 * subject.epsilon()},
                    titleOf(Group::Web), {"h / t", "2.42 * sqrt(E / f_y)", "5.7 * sqrt(E / f_y)"}, beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {sheet.step(beam.table, msg("Moment at the start of yield"), as::moment("M_n", yield), "f_y * W"),
                Mode::WebLocal, literal::msg("NBR 8800 does not cover a tube with slender webs"), true};
    }
    if (!is2024(subject)) {
        return {straightLine(range, beam.plastic, yield, 1, beam.table, sheet), Mode::WebLocal};
    }
    const double drop = (beam.plastic - yield) * (0.305 * range.slenderness / subject.epsilon() - 0.738);
    return {sheet.step(beam.table, msg("Nominal moment in the inelastic range"), as::moment("M_n", beam.plastic - drop),
                       "M_pl - (M_pl - f_y * W) * (0.305 * lambda * sqrt(f_y / E) - 0.738)"),
            Mode::WebLocal};
}

} // namespace

double modulusWithout(const Beam& beam, const Element& wall, double effective, Sheet& sheet)
{
    const double lost = (wall.width - effective) * wall.thickness;
    const double area = beam.subject.properties.area - lost;
    const double arm = beam.bent.toCompressed - wall.thickness / 2;
    const double shift = lost * arm / area;
    const double reach = std::max(beam.bent.toCompressed + shift, beam.bent.toStretched - shift);
    sheet.let({as::area("A_ret", lost), as::length("a", arm), as::length("y", reach)});
    const double inertia =
        sheet.step(beam.table, msg("Inertia of the effective section"),
                   as::inertia("I_ef", beam.bent.inertia - lost * square(arm) - area * square(shift)),
                   "I - A_ret * a^2 * A / (A - A_ret)");
    return sheet.step(beam.table, msg("Modulus of the effective section"), as::modulus("W_ef", inertia / reach),
                      "I_ef / y");
}

Nominal compressedWall(const Beam& beam, const Element& wall, Mode mode, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const Range range = wallRange(beam, wall, sheet);
    if (range.isCompact()) {
        return {};
    }
    const double effective = is2024(subject) ? effectiveWidth2024(subject, wall, 1, sheet)
                                             : effectiveWidth2008(subject, wall, subject.fy, sheet);
    const double modulus = modulusWithout(beam, wall, effective, sheet);
    if (range.isSlender()) {
        return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", subject.fy * square(modulus) / beam.bent.w()), "f_y * W_ef^2 / W"),
                mode};
    }
    const double yield = sheet.step(beam.table, msg("Moment at the start of yield"),
                                    as::moment("M_r", subject.fy * modulus), "f_y * W_ef");
    return {straightLine(range, beam.plastic, yield, 1, beam.table, sheet), mode};
}

Nominal roundTubeSection(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double scale = subject.e / subject.fy;
    const Range range =
        recordRange({subject.profile.depth / subject.profile.thickness, 0.07 * scale, 0.31 * scale},
                    titleOf(Group::TubeWall), {"d / t", "0.07 * E / f_y", "0.31 * E / f_y"}, beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", 0.33 * subject.e * beam.bent.w() / range.slenderness),
                           "0.33 * E * W / lambda"),
                Mode::Local};
    }
    return {sheet.step(beam.table, msg("Nominal moment in the inelastic range"),
                       as::moment("M_n", (0.021 * subject.e / range.slenderness + subject.fy) * beam.bent.w()),
                       "(0.021 * E / lambda + f_y) * W"),
            Mode::Local};
}

Nominal rectangularTubeSection(const Beam& beam, Sheet& sheet)
{
    const Profile& p = beam.subject.profile;
    const bool x = beam.flexure.axis == Axis::X;
    const Element wall{Group::TubeWall, x ? tubeFlangeWidth(p) : webDepth(p), p.thickness};
    const Nominal flange =
        is2024(beam.subject) ? tubeFlange2024(beam, wall, sheet) : compressedWall(beam, wall, Mode::FlangeLocal, sheet);
    return weaker(flange, tubeWeb(beam, x ? webDepth(p) : tubeFlangeWidth(p), sheet));
}

Nominal rectangularTubeLateral(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double radius = subject.radius(other(beam.flexure.axis));
    if (radius > subject.radius(beam.flexure.axis) * (1 - 1e-9)) {
        return {};
    }
    const double length = unbracedLength(subject, beam.flexure.axis);
    const double stiffness = subject.e * std::sqrt(subject.properties.j * subject.properties.area);
    const double cb = beam.flexure.cb;
    const bool recent = is2024(subject);
    sheet.let({as::length("L_b", length)});
    const double yield = sheet.step(beam.table, msg("Moment at the start of yield"),
                                    as::moment("M_r", afterResidual * subject.fy * beam.bent.w()), "0.7 * f_y * W");
    const Range range =
        recordRange({length / radius, 0.13 * stiffness / beam.plastic, 2 * (recent ? cb : 1) * stiffness / yield},
                    msg("Slenderness between lateral braces"),
                    {"L_b / r_min", "0.13 * E * sqrt(J * A) / M_pl",
                     recent ? "2 * C_b * E * sqrt(J * A) / M_r" : "2 * E * sqrt(J * A) / M_r"},
                    beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", 2 * cb * stiffness / range.slenderness),
                           "2 * C_b * E * sqrt(J * A) / lambda")};
    }
    return {straightLine(range, beam.plastic, yield, recent ? 1 : cb, beam.table, sheet)};
}

} // namespace tesoura::steel::nbr8800
