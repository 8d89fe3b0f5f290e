// Carvalho gives tension, compression and the bending of boxes. The rest follows the specification's chapter C.
#include "core/steel/aisi1996/aisi1996.h"

#include "core/steel/common/effective_width.h"
#include "core/steel/common/elastic_buckling.h"
#include "core/steel/common/thin_walls.h"
#include "core/steel/nbr8800/nbr8800.h"
#include "core/steel/nbr8800_1986/nbr8800_1986.h"

namespace tesoura::steel::aisi1996 {
namespace {

constexpr double phi = 0.9;
constexpr double phiCompression = 0.85;

const char* refusal(Shape shape)
{
    return isColdFormed(shape) || shape == Shape::RectangularTube || shape == Shape::RoundTube
               ? nullptr
               : literal::msg("AISI 1996 covers only cold-formed sections and tubes");
}

/// D/t over E/fy.
double tubeSlenderness(const Subject& subject)
{
    return subject.profile.depth / subject.profile.thickness * subject.fy / subject.e;
}

double tubeArea(const Subject& subject, Sheet& sheet)
{
    return sheet.step(
        "C6.2", msg("Effective area of a round tube"),
        as::area("A_ef", std::min(0.037 / tubeSlenderness(subject) + 0.667, 1.0) * subject.properties.area),
        "min(0.037 * E * t / (d * f_y) + 0.667; 1) * A");
}

/// Carvalho's equation 4.13: the widest outstand must not buckle.
double outstandForce(const Subject& subject, Sheet& sheet)
{
    double ratio = 0;
    for (const Flat& flat : subject.section.flats) {
        if (flat.hasFreeEdge() && flat.width / flat.thickness > ratio) {
            ratio = flat.width / flat.thickness;
            sheet.let({as::length("w", flat.width), as::length("t", flat.thickness)});
        }
    }
    if (ratio == 0) {
        return unlimited;
    }
    return sheet.step("C4", msg("Local buckling of the widest outstand"),
                      as::force("P_l", subject.properties.area * square(pi / ratio) * subject.e / 25.7),
                      "A * pi^2 * E / (25.7 * (w / t)^2)");
}

Strength compression(const Subject& subject, Sheet& sheet)
{
    const Buckling buckling = elasticBuckling(subject, sheet).lowest();
    double chi = 1;
    sheet.let({{"chi", chi}});
    if (buckling.force != unlimited) {
        const double slenderness = std::sqrt(subject.properties.area * subject.fy / buckling.force);
        sheet.step("C4", msg("Reduced slenderness of the member"), {"lambda_0", slenderness}, "sqrt(A * f_y / N_e)");
        chi = columnCurve(slenderness, "C4", sheet);
    }
    const double stress =
        sheet.step("C4", msg("Nominal buckling stress"), as::stress("F_n", chi * subject.fy), "chi * f_y");
    const double area =
        subject.profile.shape == Shape::RoundTube ? tubeArea(subject, sheet) : effectiveArea(subject, stress, sheet);
    const double global =
        sheet.step("C4", msg("Strength in global buckling"), as::force("P_n", area * stress), "A_ef * F_n");
    const double local = outstandForce(subject, sheet);
    const double factor = subject.bar.gammaCompression ? 1 / *subject.bar.gammaCompression : phiCompression;
    sheet.let({{"phi_c", factor}});
    const double value =
        sheet.step("C4", msg("Design compression resistance"), as::force("N_c,Rd", factor * std::min(global, local)),
                   local == unlimited ? "phi_c * P_n" : "phi_c * min(P_n; P_l)");
    const bool isLocal = local < global || (buckling.force == unlimited && area < subject.properties.area);
    return {value, isLocal ? Mode::Local : buckling.mode, effectiveWidthGap(subject)};
}

Strength tubeBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const double slenderness = tubeSlenderness(subject);
    const double yield = phi * subject.fy * bentSection(subject, flexure, sheet).w();
    const Text title = msg("Bending resistance of the section");
    if (slenderness <= 0.07) {
        return {sheet.step("C6.1", title, as::moment("M_0,Rd", 1.25 * yield), "0.9 * 1.25 * f_y * W"), Mode::Bending};
    }
    if (slenderness <= 0.319) {
        return {sheet.step("C6.1", title, as::moment("M_0,Rd", std::min(0.97 + 0.02 / slenderness, 1.25) * yield),
                           "0.9 * min(0.97 + 0.02 * E * t / (f_y * d); 1.25) * f_y * W"),
                Mode::Local};
    }
    return {sheet.step("C6.1", title, as::moment("M_0,Rd", 0.328 / slenderness * yield), "0.9 * 0.328 * E * t / d * W"),
            Mode::Local};
}

Strength sectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    if (subject.profile.shape == Shape::RoundTube) {
        return tubeBending(subject, flexure, sheet);
    }
    const double modulus = effectiveModulus(subject, flexure, subject.fy, Fibre::Farthest, sheet);
    const double value = sheet.step("C3.1.1", msg("Bending resistance of the section"),
                                    as::moment("M_0,Rd", phi * modulus * subject.fy), "0.9 * W_ef * f_y");
    const bool whole = modulus >= bentSection(subject, flexure, sheet).w();
    return {value, whole ? Mode::Bending : Mode::Local, effectiveWidthGap(subject), false, value};
}

Strength lateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    if (subject.isSheeted(flexure.axis) && flexure.positive) {
        sheet.remark("C3.1.2", msg("The sheeting holds the compressed flange"));
        return {};
    }
    const double critical = criticalMoment(subject, flexure, "C3.1.2", sheet);
    if (critical == unlimited) {
        return {};
    }
    const double chi = beamCurve(bentSection(subject, flexure, sheet).wc() * subject.fy, critical, "C3.1.2", sheet);
    if (chi == 1) {
        return {};
    }
    const double modulus = effectiveModulus(subject, flexure, chi * subject.fy, Fibre::Compressed, sheet);
    return {sheet.step("C3.1.2", msg("Resistance to lateral-torsional buckling"),
                       as::moment("M_FLT,Rd", phi * chi * modulus * subject.fy), "0.9 * chi_FLT * W_ef * f_y"),
            Mode::LateralTorsional};
}

Strength shear(const Subject& subject, Axis along, Sheet& sheet)
{
    if (subject.profile.shape == Shape::RoundTube) {
        return nbr8800::shear(subject, along, sheet);
    }
    return {sheet.step("C3.2", msg("Design shear resistance"),
                       as::force("V_Rd", phi * thinWallShear(subject, along, sheet)), "0.9 * V_n"),
            Mode::Shear};
}

Limit walls(const Subject& subject, std::optional<Axis> bending, Sheet& sheet)
{
    if (subject.profile.shape != Shape::RoundTube) {
        return thinWallLimit(subject, bending, sheet);
    }
    return {sheet.step("C6", msg("Width-to-thickness ratio over its limit"), {"eta", tubeSlenderness(subject) / 0.441},
                       "d / t / (0.441 * E / f_y)"),
            Mode::WidthToThickness};
}

} // namespace

// Carvalho applies the tension and the interaction of NBR 8800:1986 to cold-formed members too.
const Rules rules{.refusal = refusal,
                  .tension = nbr8800_1986::tension,
                  .compression = compression,
                  .sectionBending = sectionBending,
                  .lateralBending = lateralBending,
                  .shear = shear,
                  .walls = walls,
                  .gamma = 1 / phi,
                  .highestFy = unlimited,
                  .spacerFraction = 0,
                  .interaction = Interaction::SectionAndMember,
                  .clauses = {.elasticBuckling = "C4", .compressionSlenderness = "C4", .bendingAndShear = "C3.3"}};

} // namespace tesoura::steel::aisi1996
