// How the forces at one section are combined into a utilisation.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel {

/// The size of one force, and what resists it. With no force, the strength may be missing.
struct Share {
    double force = 0;
    double resistance = unlimited;
    double ratio = 0;
    Mode mode = Mode::None;

    Share() = default;
    Share(double size, const Strength& strength)
        : force(size), resistance(strength.value), ratio(size / strength.value), mode(strength.mode)
    {
    }
};

struct BendingShare {
    Share share;
    double withShear = 0;     ///< The resistance that is combined with shear.
    double euler = unlimited; ///< Finite where the moment is of first order, and must be amplified.
};

struct Shares {
    bool compression = false;
    bool amplified = false;
    bool closed = false; ///< Torsion is resisted as in a tube.
    bool round = false;
    Share axial;
    Share squash; ///< Where the standard checks the section apart from the member.
    BendingShare x;
    BendingShare y;
    Share shearY;
    Share shearX;
    Share battens; ///< The shear across a pair's gap, which bends its parts.
    Share torsion;
    Share freeBending; ///< The largest stress in a Z that nothing holds in the plane of its web.
};

Verdict combined(const Shares& shares, const Rules& rules);

/// The steps that lead to the same utilisation.
void recordCombination(const Shares& shares, const Rules& rules, Sheet& sheet);

} // namespace tesoura::steel
