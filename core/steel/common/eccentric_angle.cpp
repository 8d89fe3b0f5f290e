// The force acts on the outer face of one leg, at the middle of its width. The restraint of the gussets is ignored.
#include "core/steel/common/eccentric_angle.h"

#include "core/steel/common/strengths.h"
#include "core/steel/nbr8800/nbr8800.h"

#include <algorithm>

namespace tesoura::steel {
namespace {

/// The bending that the eccentric force causes about one principal axis.
struct JointMoment {
    double arm = 0;
    double resistance = 0;
    double euler = unlimited;

    [[nodiscard]] double amplification(double force) const { return 1 / (1 - force / euler); }
    [[nodiscard]] double ratioPerForce(double force) const { return amplification(force) * arm / resistance; }
};

JointMoment jointMoment(const Subject& subject, Axis axis, double arm, Sheet& sheet)
{
    const Flexure flexure{axis, arm > 0};
    const double length = axis == Axis::X ? subject.lengths.klx : subject.lengths.kly;
    const double euler =
        length > 0 ? square(pi * subject.radius(axis) / length) * subject.e * subject.properties.area : unlimited;
    sheet.remark({}, bendingTitle(flexure));
    return {std::abs(arm), bendingStrength(subject, flexure, sheet).value, euler};
}

/// The step N_c,Rd, with the force at this point of the section.
double eccentricForce(const Subject& subject, Vec2 point, double concentric, Sheet& sheet)
{
    const Vec2 offset = rotated(point - subject.properties.centroid, -subject.section.angle);
    const JointMoment x = jointMoment(subject, Axis::X, offset.y, sheet);
    const JointMoment y = jointMoment(subject, Axis::Y, offset.x, sheet);
    double low = 0;
    double high = std::min({concentric, x.euler, y.euler});
    for (int halving = 0; halving < 48; ++halving) {
        const double force = (low + high) / 2;
        (force * (1 / concentric + x.ratioPerForce(force) + y.ratioPerForce(force)) < 1 ? low : high) = force;
    }
    sheet.let({as::force("N_0,Rd", concentric),
               as::length("e_x", y.arm),
               as::length("e_y", x.arm),
               {"B_x", x.amplification(low)},
               {"B_y", y.amplification(low)}});
    return sheet.step(rulesOf(subject.bar.code).clauses.interaction,
                      msg("Force on the middle of the joined leg that meets the interaction, with B = 1/(1 − N/Ne)"),
                      as::force("N_c,Rd", low), "1 / (1 / N_0,Rd + B_x * e_y / M_x,Rd + B_y * e_x / M_y,Rd)");
}

} // namespace

Strength withJointEccentricity(const Subject& subject, Strength concentric, Sheet& sheet)
{
    const Profile& p = subject.profile;
    if (!isAngle(p.shape) || !subject.bar.connection.oneLeg || nbr8800::isOneLegAngle(subject)) {
        return concentric;
    }
    if (p.shape == Shape::RolledAngle) {
        concentric.gap =
            literal::msg("this standard has no rule for the eccentricity of this angle, joined by one leg");
        return concentric;
    }
    // It is not known which leg is joined, so the worse is taken.
    const Vec2 level{p.width / 2, 0};
    const Vec2 upright{0, p.depth / 2};
    Sheet off;
    const bool byUpright = p.depth != p.width && eccentricForce(subject, upright, concentric.value, off) <
                                                     eccentricForce(subject, level, concentric.value, off);
    return {eccentricForce(subject, byUpright ? upright : level, concentric.value, sheet), Mode::CompressionAndBending,
            concentric.gap};
}

} // namespace tesoura::steel
