// The unbraced stretches of the chords: from one held node to the next, however the chord is split into members.
#pragma once

#include "core/design/holds.h"
#include "core/section/properties.h"

namespace tesoura::design {

/// What a stretch is free to do.
enum Movement : std::size_t {
    AlongY, ///< The member's local y.
    AlongZ,
    Twisting,
    Toppling, ///< Lateral-torsional buckling: it takes a hold both along z and against twist to stop it.
};

struct Stretch {
    std::vector<Piece> pieces;
    double length = 0;
    std::array<bool, 2> freeEnds{}; ///< At its start and its end.
    double backSpan = 0;            ///< Of an overhang: the stretch behind its root.
    bool plain = true;              ///< It turns no corner, and its members' axes agree.

    [[nodiscard]] bool isCantilever() const { return freeEnds[0] || freeEnds[1]; }
    /// Euler's: twice the length of a cantilever, to which a back span adds at most its own.
    [[nodiscard]] double bucklingLength() const { return isCantilever() ? 2 * length + backSpan : length; }
};

struct Stretches {
    Holds holds;
    std::vector<Stretch> all;
    std::vector<std::array<std::size_t, 4>> byMember; ///< In `all`, by Movement.

    [[nodiscard]] const Stretch& of(std::size_t member, Movement movement) const
    {
        return all[byMember[member][movement]];
    }
};

/// `sections` are those of the model. They only settle which of two crossing beams carries the other.
Stretches findStretches(const Layout& layout, const std::vector<SectionProperties>& sections);

} // namespace tesoura::design
