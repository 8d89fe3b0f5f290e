// A T, or two angles back to back, bent in the plane of the stem: annex G of 2008, and D.2.3 and D.2.4 of 2024.
#include "core/steel/common/elastic_buckling.h"
#include "core/steel/nbr8800/bending.h"

namespace tesoura::steel::nbr8800 {
namespace {

/// A T's flange is on top, and that of a pair of angles is below.
bool isStemCompressed(const Beam& beam)
{
    return beam.flexure.positive != (beam.subject.profile.shape == Shape::Tee);
}

/// The rule of 2024, which is also applied in 2008: that edition limits the stem to first yield and no further.
Nominal stemBuckling(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double yield = subject.fy * beam.bent.w();
    const Range range = recordRange(
        {subject.profile.depth / subject.profile.thickness, 0.84 * subject.epsilon(), 1.52 * subject.epsilon()},
        titleOf(Group::Stem), {"d / t_w", "0.84 * sqrt(E / f_y)", "1.52 * sqrt(E / f_y)"}, beam.table, sheet);
    if (range.isCompact()) {
        return {sheet.step(beam.table, msg("Moment at the start of yield"), as::moment("M_n", yield), "f_y * W"),
                Mode::Bending};
    }
    if (range.isSlender()) {
        return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", 1.52 * subject.e * beam.bent.w() / square(range.slenderness)),
                           "1.52 * E * W / lambda^2"),
                Mode::WebLocal};
    }
    return {sheet.step(beam.table, msg("Nominal moment in the inelastic range"),
                       as::moment("M_n", (1.43 - 0.515 * range.slenderness / subject.epsilon()) * yield),
                       "(1.43 - 0.515 * lambda * sqrt(f_y / E)) * f_y * W"),
            Mode::WebLocal};
}

Nominal legBuckling(const Beam& beam, double leg, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    sheet.let({as::length("b", leg)});
    const Range range =
        recordRange({leg / subject.profile.thickness, 0.54 * subject.epsilon(), 0.91 * subject.epsilon()},
                    titleOf(Group::Leg), {"b / t", "0.54 * sqrt(E / f_y)", "0.91 * sqrt(E / f_y)"}, beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                           as::moment("M_n", 0.7 * subject.e * beam.bent.wc() / square(range.slenderness)),
                           "0.7 * E * W_c / lambda^2"),
                Mode::FlangeLocal};
    }
    return {sheet.step(
                beam.table, msg("Nominal moment in the inelastic range"),
                as::moment("M_n", (2.43 - 1.72 * range.slenderness / subject.epsilon()) * subject.fy * beam.bent.wc()),
                "(2.43 - 1.72 * lambda * sqrt(f_y / E)) * f_y * W_c"),
            Mode::FlangeLocal};
}

Nominal teeFlange(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const bool recent = is2024(subject);
    const Range range = recordRange(
        {subject.profile.width / 2 / subject.profile.flangeThickness, 0.38 * subject.epsilon(),
         (recent ? 0.83 / std::sqrt(afterResidual) : 1) * subject.epsilon()},
        titleOf(Group::RolledFlange),
        {"b_f / (2 * t_f)", "0.38 * sqrt(E / f_y)", recent ? "0.83 * sqrt(E / (0.7 * f_y))" : "sqrt(E / f_y)"},
        beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {sheet.step(
                    beam.table, msg("Nominal moment in the elastic range"),
                    as::moment("M_n", (recent ? 0.7 : 0.69) * subject.e * beam.bent.wc() / square(range.slenderness)),
                    recent ? "0.7 * E * W_c / lambda^2" : "0.69 * E * W_c / lambda^2"),
                Mode::FlangeLocal};
    }
    if (recent) {
        const double yield =
            sheet.step(beam.table, msg("Moment at the start of yield"),
                       as::moment("M_r", afterResidual * subject.fy * beam.bent.wc()), "0.7 * f_y * W_c");
        return {straightLine(range, beam.plastic, yield, 1, beam.table, sheet), Mode::FlangeLocal};
    }
    return {sheet.step(
                beam.table, msg("Nominal moment in the inelastic range"),
                as::moment("M_n", (1.19 - 0.5 * range.slenderness / subject.epsilon()) * subject.fy * beam.bent.wc()),
                "(1.19 - 0.5 * lambda * sqrt(f_y / E)) * f_y * W_c"),
            Mode::FlangeLocal};
}

/// From the step M_cr.
Nominal compressedStemLateral(const Beam& beam, double critical, Sheet& sheet)
{
    const double yield = sheet.step(beam.table, msg("Moment at the start of yield"),
                                    as::moment("M_y", beam.subject.fy * beam.bent.w()), "f_y * W");
    if (yield <= critical) {
        return {sheet.step(beam.table, msg("Nominal moment in the inelastic range"),
                           as::moment("M_n", (1.92 - 1.17 * std::sqrt(yield / critical)) * yield),
                           "(1.92 - 1.17 * sqrt(M_y / M_cr)) * M_y")};
    }
    return {sheet.step(beam.table, msg("Nominal moment in the elastic range"),
                       as::moment("M_n", (0.92 - 0.17 * critical / yield) * critical),
                       "(0.92 - 0.17 * M_cr / M_y) * M_cr")};
}

} // namespace

Nominal teeSection(const Beam& beam, Sheet& sheet)
{
    const Profile& p = beam.subject.profile;
    if (!isStemCompressed(beam)) {
        return p.shape == Shape::Tee ? teeFlange(beam, sheet) : legBuckling(beam, p.width, sheet);
    }
    const Nominal stem = stemBuckling(beam, sheet);
    return p.shape == Shape::Tee ? stem : weaker(stem, legBuckling(beam, p.depth, sheet));
}

Nominal teeLateral(const Beam& beam, Sheet& sheet)
{
    const Subject& subject = beam.subject;
    const double lb = subject.lengths.lb;
    const double j = subject.properties.j;
    const double iy = bucklingInertia(subject, Axis::Y, lb, sheet);
    const bool compressed = isStemCompressed(beam);
    const bool recent = is2024(subject);
    const double b = sheet.step(beam.table, msg("Parameter of monosymmetry"),
                                {"B", (compressed ? -2.3 : 2.3) * subject.profile.depth / lb * std::sqrt(iy / j)},
                                compressed ? "-2.3 * d / L_b * sqrt(I_y / J)" : "2.3 * d / L_b * sqrt(I_y / J)");
    const double stiffness = (recent ? 1.95 * subject.e : pi * std::sqrt(subject.e * subject.g)) * std::sqrt(iy * j);
    const double critical =
        sheet.step(beam.table, msg("Elastic lateral-torsional buckling moment"),
                   as::moment(recent ? "M_cr" : "M_n", stiffness / lb * (b + std::sqrt(1 + square(b)))),
                   recent ? "1.95 * E * sqrt(I_y * J) / L_b * (B + sqrt(1 + B^2))"
                          : "pi * sqrt(E * I_y * G * J) / L_b * (B + sqrt(1 + B^2))");
    if (!recent) {
        return {critical};
    }
    if (compressed) {
        return compressedStemLateral(beam, critical, sheet);
    }
    const double yield = subject.fy * beam.bent.w();
    const double ry = std::sqrt(iy / subject.properties.area);
    sheet.let({as::moment("M_r", yield), as::length("r_y", ry)});
    const Range range =
        recordRange({lb / ry, 1.76 * subject.epsilon(),
                     stiffness / (ry * yield) * std::sqrt(2.36 * yield * subject.profile.depth / (subject.e * j) + 1)},
                    msg("Slenderness between lateral braces"),
                    {"L_b / r_y", "1.76 * sqrt(E / f_y)",
                     "1.95 * E * sqrt(I_y * J) / (r_y * f_y * W) * sqrt(2.36 * f_y * d * W / (E * J) + 1)"},
                    beam.table, sheet);
    if (range.isCompact()) {
        return {};
    }
    if (range.isSlender()) {
        return {
            sheet.step(beam.table, msg("Nominal moment in the elastic range"), as::moment("M_n", critical), "M_cr")};
    }
    return {straightLine(range, beam.plastic, yield, 1, beam.table, sheet)};
}

} // namespace tesoura::steel::nbr8800
