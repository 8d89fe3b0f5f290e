// Which of the members that meet a chord between its ends really hold it.
#pragma once

#include "core/design/layout.h"

namespace tesoura::design {

/// A member holds a chord along its own axis if something stops it from sliding that way, and if it leads to the
/// ground or belongs to a truss that spans between held points of the chord. A bracket does neither.
class StrutFinder {
public:
    explicit StrutFinder(const Layout& layout);

    /// The directions of those members, for each of the chord's nodes.
    std::vector<std::vector<Vec3>> along(std::size_t chord);

private:
    /// What keeps a chord from sliding along itself.
    struct Anchor {
        std::optional<std::size_t> by; ///< The first other chord that does.
        bool firm = false;             ///< A support, a diaphragm, or a second chord.
    };

    /// A part of the structure that stays connected when the chord is taken out.
    struct Part {
        bool grounded = false;
        std::size_t first = 0; ///< The outermost places at which it meets the chord.
        std::size_t last = 0;
    };

    /// What the search about one chord knows of a node.
    struct Mark {
        std::optional<std::size_t> chord;
        bool onChord = false;
        std::size_t index = 0; ///< Its place on the chord, or its part.
    };

    /// Ties are looked at in a second pass, which is given the anchors of the first.
    void anchorAt(Piece leaving, const std::vector<Anchor>* withoutTies);
    [[nodiscard]] bool isBalanced(Piece leaving, Piece diagonal, const std::vector<Anchor>* withoutTies) const;
    [[nodiscard]] bool onChord(std::size_t node) const;
    [[nodiscard]] bool hasClearWayDown(std::size_t node) const;
    Part partOf(std::size_t node, std::size_t place);

    const Layout* layout_;
    std::vector<Anchor> anchors_;
    std::vector<Mark> marks_;
    std::vector<Part> parts_;
    std::size_t chord_ = 0;
};

} // namespace tesoura::design
