// The data that every standard starts from.
#include "core/steel/common/rules.h"

#include "core/steel/aisi1996/aisi1996.h"
#include "core/steel/nbr14762/nbr14762.h"
#include "core/steel/nbr8800/nbr8800.h"
#include "core/steel/nbr8800_1986/nbr8800_1986.h"

namespace tesoura::steel {

Subject::Subject(const Bar& whole, const SectionData& data)
    : bar(whole),
      section(data),
      profile(data.profile),
      properties(data.properties),
      lengths(whole.lengths),
      e(whole.material.e),
      g(whole.material.g),
      fy(whole.material.fy.value_or(0))
{
}

double Subject::radius(Axis axis) const
{
    return std::sqrt((axis == Axis::X ? properties.principal.ix : properties.principal.iy) / properties.area);
}

double Subject::leastRadius() const
{
    return std::sqrt(properties.i2 / properties.area);
}

bool Subject::isSheeted(Axis axis) const
{
    return bar.sheeting != Sheeting::None && axis == Axis::X && isColdFormed(profile.shape) &&
           !isAngle(profile.shape) && std::abs(section.angle) < radians(30);
}

void Subject::describe(Sheet& sheet) const
{
    if (!sheet.on()) {
        return;
    }
    const SectionProperties& s = properties;
    sheet.let({as::stress("E", e),
               as::stress("G", g),
               as::stress("f_y", fy),
               as::stress("f_u", bar.material.fu.value_or(0)),
               {"C_t", bar.connection.ct}});
    sheet.let({as::area("A", s.area),
               as::inertia("I_x", s.principal.ix),
               as::inertia("I_y", s.principal.iy),
               as::inertia("J", s.j),
               {"C_w", s.cw, Quantity::Warping}});
    sheet.let({as::length("r_x", radius(Axis::X)), as::length("r_y", radius(Axis::Y)),
               as::length("r_min", leastRadius()), as::length("x_0", s.principal.shearCentre.x),
               as::length("y_0", s.principal.shearCentre.y), as::length("r_0", std::sqrt(s.polarRadiusSquared()))});
    sheet.let({as::length("d", profile.depth), as::length("b_f", profile.width), as::length("t", profile.thickness),
               as::length("t_w", profile.thickness), as::length("t_f", profile.flangeThickness)});
    sheet.let({as::length("KL_x", lengths.klx), as::length("KL_y", lengths.kly), as::length("KL_z", lengths.klz),
               as::length("L_b", lengths.lb)});
}

BentSection bentSection(const Subject& subject, const Flexure& flexure, Sheet& sheet)
{
    const SectionData& s = subject.section;
    BentSection bent = flexure.axis == Axis::X ? BentSection{s.ix, s.fibres.top, s.fibres.bottom}
                                               : BentSection{s.iy, s.fibres.right, s.fibres.left};
    if (!flexure.positive) {
        std::swap(bent.toCompressed, bent.toStretched);
    }
    if (sheet.on()) {
        sheet.let({as::inertia("I", bent.inertia),
                   as::modulus("W", bent.w()),
                   as::modulus("W_c", bent.wc()),
                   as::modulus("W_t", bent.wt()),
                   {"C_b", flexure.cb}});
    }
    return bent;
}

Strength weaker(Strength first, const Strength& second)
{
    if (second.value < first.value * (1 - 1e-12)) {
        first.value = second.value;
        first.mode = second.mode;
    }
    first.gap = first.gap ? first.gap : second.gap;
    first.estimate = first.estimate || second.estimate;
    return first;
}

const Rules& rulesOf(SteelCode code)
{
    switch (code) {
    case SteelCode::Aisi1996:
        return aisi1996::rules;
    case SteelCode::Nbr8800_1986:
        return nbr8800_1986::rules;
    case SteelCode::Nbr8800_2008:
        return nbr8800::rules2008;
    case SteelCode::Nbr8800_2024:
        return nbr8800::rules2024;
    case SteelCode::Nbr14762_2010:
        break;
    }
    return nbr14762::rules;
}

} // namespace tesoura::steel
