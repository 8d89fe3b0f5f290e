// What holds each end of each member across its axis. docs/design.md gives the rules.
#pragma once

#include "core/design/layout.h"

namespace tesoura::design {

/// The restraint of one end of one member.
class Hold {
public:
    /// Adds a strut along a unit vector, given in the member's local axes.
    void add(Vec3 local);
    /// Whether the struts hold a unit vector in the member's local y and z.
    [[nodiscard]] bool holds(Vec3 local) const;
    [[nodiscard]] bool holdsBothWays() const { return holds({0, 1, 0}) && holds({0, 0, 1}); }

    bool twist = false;
    /// The chord ends here on another that carries it, as a diagonal on a bottom chord: it is held every way.
    bool rests = false;

private:
    double yy_ = 0;
    double yz_ = 0;
    double zz_ = 0;
};

/// By member, at i and at j.
using Holds = std::vector<std::array<Hold, 2>>;

/// By supports, marks, diaphragms and the axial stiffness of other members.
Holds findHolds(const Layout& layout);

} // namespace tesoura::design
