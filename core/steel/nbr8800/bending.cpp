// Bending, 5.4.2: each shape is sent to its rules, and the lowest moment is factored.
#include "core/steel/nbr8800/bending.h"

#include "core/steel/common/elastic_buckling.h"
#include "core/steel/common/strengths.h"

namespace tesoura::steel::nbr8800 {
namespace {

const char* bendingRefusal(const Beam& beam)
{
    const Profile& p = beam.subject.profile;
    if (p.shape == Shape::RolledAngle && !isPair(p)) {
        return literal::msg("NBR 8800 does not cover the bending of a single angle");
    }
    if (p.shape == Shape::Tee && beam.flexure.axis == Axis::Y) {
        return literal::msg("NBR 8800 does not cover a T bent about the axis of its stem");
    }
    return nullptr;
}

Nominal nominalOfSection(const Beam& beam, Sheet& sheet)
{
    switch (beam.subject.profile.shape) {
    case Shape::RoundBar:
        return {};
    case Shape::RoundTube:
        return roundTubeSection(beam, sheet);
    case Shape::RectangularTube:
        return rectangularTubeSection(beam, sheet);
    case Shape::Tee:
    case Shape::RolledAngle:
        return teeSection(beam, sheet);
    default:
        return beam.hasSlenderWeb() ? slenderWebSection(beam, sheet) : flangedSection(beam, sheet);
    }
}

Nominal nominalLateral(const Beam& beam, Sheet& sheet)
{
    const Shape shape = beam.subject.profile.shape;
    if (shape == Shape::RectangularTube) {
        return rectangularTubeLateral(beam, sheet);
    }
    if (shape == Shape::RoundBar || shape == Shape::RoundTube) {
        return {};
    }
    if (beam.flexure.axis == Axis::Y) {
        // The standard expects y to be the minor axis. Where it is not, the bar can buckle sideways.
        const bool major = beam.subject.section.iy > beam.subject.section.ix;
        return {.gap = major ? literal::msg(
                                   "lateral-torsional buckling about y is not covered, and y is the major axis here")
                             : nullptr};
    }
    if (shape == Shape::Tee || shape == Shape::RolledAngle) {
        return teeLateral(beam, sheet);
    }
    return beam.hasSlenderWeb() ? slenderWebLateral(beam, sheet) : flangedLateral(beam, sheet);
}

} // namespace

Beam::Beam(const Subject& of, const Flexure& under, Sheet& sheet)
    : subject(of),
      flexure(under),
      bent(bentSection(of, under, sheet)),
      plastic(of.fy * (under.axis == Axis::X ? of.properties.zx : of.properties.zy)),
      table(clause(of, "G.2", "D.2"))
{
    sheet.let({as::modulus("Z", plastic / of.fy), as::moment("M_pl", plastic), {"gamma_a1", gammaA1}});
}

double Beam::flangeWidth() const
{
    return flexure.positive || !isFlangedI(subject.profile.shape) ? subject.profile.width : subject.profile.bottomWidth;
}

double Beam::flangeThickness() const
{
    const Profile& p = subject.profile;
    return flexure.positive || !isFlangedI(p.shape) ? p.flangeThickness : p.bottomThickness;
}

bool Beam::isMonosymmetric() const
{
    const Profile& p = subject.profile;
    return isFlangedI(p.shape) && (p.width != p.bottomWidth || p.flangeThickness != p.bottomThickness);
}

double Beam::compressedDepth() const
{
    return isMonosymmetric() ? 2 * std::max(bent.toCompressed - flangeThickness(), 0.0) : webDepth(subject.profile);
}

bool Beam::hasSlenderWeb() const
{
    return flexure.axis == Axis::X && compressedDepth() / subject.profile.thickness > 5.7 * subject.epsilon();
}

Range recordRange(const Range& range, const Text& title, const std::array<std::string_view, 3>& formulas,
                  std::string_view clause, Sheet& sheet)
{
    if (sheet.on()) {
        sheet.step(clause, title, {"lambda", range.slenderness}, formulas[0]);
        sheet.step(clause, msg("Limit of the plastic range"), {"lambda_p", range.plastic}, formulas[1]);
        if (!range.isCompact()) {
            sheet.step(clause, msg("Limit of the inelastic range"), {"lambda_r", range.elastic}, formulas[2]);
        }
    }
    return range;
}

double straightLine(const Range& range, double plastic, double yield, double cb, std::string_view clause, Sheet& sheet)
{
    return sheet.step(clause, msg("Nominal moment in the inelastic range"),
                      as::moment("M_n", std::min(cb * (plastic - (plastic - yield) * range.fraction()), plastic)),
                      cb == 1 ? "min(M_pl - (M_pl - M_r) * (lambda - lambda_p) / (lambda_r - lambda_p); M_pl)"
                              : "min(C_b * (M_pl - (M_pl - M_r) * (lambda - lambda_p) / (lambda_r - lambda_p)); M_pl)");
}

Strength sectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const Beam beam(subject, flexure, sheet);
    if (const char* why = bendingRefusal(beam)) {
        return uncoveredBending(subject, flexure, why, sheet);
    }
    noteIfBorrowed(subject, sheet);
    sheet.step(beam.table, msg("Plastic moment"), as::moment("M_pl", beam.plastic), "Z * f_y");
    const Nominal local = nominalOfSection(beam, sheet);
    Strength least = weaker({std::min(beam.plastic, 1.5 * beam.bent.w() * subject.fy), Mode::Bending}, local);
    sheet.let({as::moment("M_n", local.value)});
    least.value = sheet.step(clause(subject, "5.4.2.2"), msg("Bending resistance of the section"),
                             as::moment("M_0,Rd", least.value / gammaA1),
                             local.value == unlimited ? "min(M_pl; 1.5 * W * f_y) / gamma_a1"
                                                      : "min(M_n; M_pl; 1.5 * W * f_y) / gamma_a1");
    return least;
}

Strength lateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const Beam beam(subject, flexure, sheet);
    if (unbracedLength(subject, flexure.axis) <= 0 || bendingRefusal(beam)) {
        return {};
    }
    if (is2024(subject) && flexure.cb >= 3) {
        sheet.remark("5.4.2.3", msg("Cb is kept within 3, as in 2008: that limit is unconfirmed for 2024"));
    }
    Strength strength = nominalLateral(beam, sheet);
    if (strength.value != unlimited) {
        // A singly symmetric section takes no gain from Cb, but it takes the loss: with Rm, Cb can fall below 1.
        const Shape shape = subject.profile.shape;
        const bool reduced =
            flexure.cb < 1 && (beam.isMonosymmetric() || shape == Shape::Tee || shape == Shape::RolledAngle);
        sheet.let({{"C_b", flexure.cb}});
        strength.value = sheet.step(beam.table, msg("Resistance to lateral-torsional buckling"),
                                    as::moment("M_FLT,Rd", (reduced ? flexure.cb : 1) * strength.value / gammaA1),
                                    reduced ? "C_b * M_n / gamma_a1" : "M_n / gamma_a1");
        strength.mode = Mode::LateralTorsional;
    }
    return strength;
}

} // namespace tesoura::steel::nbr8800
