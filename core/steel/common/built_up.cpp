// The whole is checked by its standard, and a part as a bar of its own between two battens.
#include "core/steel/common/built_up.h"

#include "core/steel/common/elastic_buckling.h"

namespace tesoura::steel {
namespace {

Subject partOf(const Subject& whole)
{
    Subject part(whole.bar, *whole.section.part);
    const double spacing = battenSpacing(whole);
    part.lengths = {spacing, spacing, spacing, spacing, std::min(spacing, whole.lengths.lb)};
    // A short angle's twist is the local buckling of its legs, and Carvalho (1999) checks only flexure.
    part.flexureOnly =
        isAngle(whole.profile.shape) || rulesOf(whole.bar.code).interaction == Interaction::SectionAndMember;
    return part;
}

/// The step N_1,Rd.
Strength partCompression(const Subject& whole, Sheet& sheet)
{
    const Rules& rules = rulesOf(whole.bar.code);
    const Subject part = partOf(whole);
    sheet.remark(rules.clauses.builtUp, msg("One part alone, between battens:"));
    part.describe(sheet);
    Strength strength = rules.compression(part, sheet);
    whole.describe(sheet);
    sheet.let({as::force("N_1,Rd", strength.value), as::area("A_1", part.properties.area)});
    if (strength.mode != Mode::Yield && strength.mode != Mode::Local && strength.mode != Mode::Distortional) {
        strength.mode = Mode::BetweenBattens;
    }
    return strength;
}

/// Channels bent in the plane of their webs, and rolled angles set as a T, have rules of their own.
bool bendsAsOneSection(const Subject& subject, Axis axis)
{
    const Profile& p = subject.profile;
    return axis != freeAxis(p) &&
           (!isAngle(p.shape) || (p.shape == Shape::RolledAngle && p.pairing.arrangement == Arrangement::BackToBack));
}

} // namespace

Axis freeAxis(const Profile& profile)
{
    return profile.pairing.arrangement == Arrangement::Star ? Axis::X : Axis::Y;
}

bool hasSpacers(const Profile& profile)
{
    const Pairing& pairing = profile.pairing;
    // A gap wider than half a flange is not filled by a plate.
    return (pairing.arrangement == Arrangement::BackToBack || pairing.arrangement == Arrangement::Star) &&
           pairing.distance <= profile.width / 2;
}

double battenSpacing(const Subject& subject)
{
    return subject.profile.pairing.battenSpacing.value_or(subject.bar.lengths.member / 3);
}

double partSlenderness(const Subject& subject, Sheet& sheet)
{
    const SectionProperties& part = subject.section.part->properties;
    const double radius = std::sqrt(part.i2 / part.area);
    sheet.let({as::length("L_1", battenSpacing(subject)), as::length("r_1", radius)});
    return sheet.step(rulesOf(subject.bar.code).clauses.builtUp, msg("Slenderness of one part between battens"),
                      {"lambda_1", battenSpacing(subject) / radius}, "L_1 / r_1");
}

Strength pairCompression(const Subject& subject, Sheet& sheet)
{
    const Rules& rules = rulesOf(subject.bar.code);
    if (!hasSpacers(subject.profile) && rules.interaction != Interaction::SectionAndMember) {
        sheet.remark({},
                     msg("The standard has no rule for battened members: the ideal slenderness of DIN 4114 is used"));
    }
    const Strength whole = rules.compression(subject, sheet);
    Strength parts = partCompression(subject, sheet);
    parts.value *= 2;
    const Strength least = weaker(whole, parts);
    sheet.let({as::force("N_2,Rd", whole.value)});
    sheet.step(rules.clauses.builtUp, msg("The lower of the pair as a whole and its two parts alone"),
               as::force("N_c,Rd", least.value), "min(N_2,Rd; 2 * N_1,Rd)");
    return least;
}

Strength pairSectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const Rules& rules = rulesOf(subject.bar.code);
    if (bendsAsOneSection(subject, flexure.axis)) {
        return rules.sectionBending(subject, flexure, sheet);
    }
    Strength strength = partCompression(subject, sheet);
    const double modulus = bentSection(subject, flexure, sheet).w();
    strength.value = sheet.step({}, msg("No fibre may pass the stress that one part bears between battens"),
                                as::moment("M_0,Rd", modulus * strength.value / subject.section.part->properties.area),
                                "W * N_1,Rd / A_1");
    strength.mode = strength.mode == Mode::Yield ? Mode::Bending : strength.mode;
    strength.withShear = strength.value;
    return strength;
}

Strength pairLateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const Rules& rules = rulesOf(subject.bar.code);
    if (!isColdFormed(subject.profile.shape) && !bendsAsOneSection(subject, flexure.axis)) {
        const double critical = criticalMoment(subject, flexure, {}, sheet);
        if (critical == unlimited) {
            return {};
        }
        const double yield = bentSection(subject, flexure, sheet).wc() * subject.fy;
        sheet.let({{"gamma", rules.gamma}});
        return {sheet.step({}, msg("The standard has no rule for this pair: the curve of NBR 14762 is used"),
                           as::moment("M_FLT,Rd", beamCurve(yield, critical, {}, sheet) * yield / rules.gamma),
                           "chi_FLT * W_c * f_y / gamma"),
                Mode::LateralTorsional};
    }
    const Strength whole = rules.lateralBending(subject, flexure, sheet);
    const Subject part = partOf(subject);
    if (isAngle(subject.profile.shape) || flexure.axis != Axis::X || part.lengths.lb <= 0) {
        return whole;
    }
    sheet.remark(rules.clauses.builtUp, msg("One part alone, between battens:"));
    part.describe(sheet);
    Strength parts = rules.lateralBending(part, {Axis::X, flexure.positive, 1}, sheet);
    subject.describe(sheet);
    if (parts.value == unlimited) {
        return whole;
    }
    sheet.let({as::moment("M_1,Rd", parts.value), as::moment("M_2,Rd", whole.value)});
    parts.value *= 2;
    parts.mode = Mode::BetweenBattens;
    const Strength least = weaker(whole, parts);
    sheet.step(rules.clauses.builtUp, msg("The lower of the pair as a whole and its two parts alone"),
               as::moment("M_FLT,Rd", least.value),
               whole.value == unlimited ? "2 * M_1,Rd" : "min(M_2,Rd; 2 * M_1,Rd)");
    return least;
}

Strength battenShear(const Subject& subject, Sheet& sheet)
{
    const double spacing = battenSpacing(subject);
    if (spacing <= 0) {
        return {};
    }
    Strength strength = partCompression(subject, sheet);
    const SectionProperties& part = subject.section.part->properties;
    const Fibres& fibres = part.principal.fibres;
    const double modulus = std::min(part.principal.ix / std::max(fibres.top, fibres.bottom),
                                    part.principal.iy / std::max(fibres.left, fibres.right));
    sheet.let({as::modulus("W_1", modulus), as::length("L_1", spacing)});
    strength.value = sheet.step({}, msg("Shear that bends each part, by V·L1/4, to the stress that it bears"),
                                as::force("V_b,Rd", 4 * modulus * strength.value / (part.area * spacing)),
                                "4 * W_1 * N_1,Rd / (A_1 * L_1)");
    strength.mode = Mode::BetweenBattens;
    return strength;
}

} // namespace tesoura::steel
