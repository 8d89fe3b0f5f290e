// How members meet and run on into one another, whatever their sections. Indexes are positions in the model's lists.
#pragma once

#include "core/model/model.h"

#include <optional>
#include <vector>

namespace tesoura::design {

/// A member as it is met on the way along a chord.
struct Piece {
    std::size_t member = 0;
    bool reversed = false; ///< It is met from j to i.

    /// 0 for i, 1 for j.
    [[nodiscard]] std::size_t entry() const { return reversed ? 1 : 0; }
    [[nodiscard]] std::size_t exit() const { return reversed ? 0 : 1; }
    [[nodiscard]] Piece turned() const { return {member, !reversed}; }
    bool operator==(const Piece&) const = default;
};

struct Link {
    Piece piece;
    bool corner = false; ///< It belongs to another chord, as a rafter at the top of a column.
};

struct PlacedMember {
    std::array<std::size_t, 2> nodes{};
    double length = 0;
    Axes axes;
    std::size_t section = 0;
    std::size_t material = 0;
    std::size_t chord = 0;
    std::array<std::optional<Link>, 2> next; ///< What it runs on into, at i and at j.
    std::array<bool, 2> hangs{};             ///< No support lies beyond that end.
};

struct Joint {
    std::vector<Piece> leaving; ///< Its members, each on the way out.
    const Support* support = nullptr;
    bool inDiaphragm = false;
    std::optional<std::size_t> towardsGround; ///< The next node on a shortest way to a support.
};

/// Members that run on through splits, kinks and curves.
struct Chord {
    std::vector<Piece> pieces;
    std::vector<std::size_t> nodes; ///< One more than the pieces.
};

/// The model must outlive it.
struct Layout {
    const Model* model = nullptr;
    std::vector<PlacedMember> members;
    std::vector<Joint> joints;
    std::vector<Chord> chords;

    [[nodiscard]] Vec3 heading(Piece piece) const
    {
        return piece.reversed ? -members[piece.member].axes.x : members[piece.member].axes.x;
    }
    [[nodiscard]] std::size_t from(Piece piece) const { return members[piece.member].nodes[piece.entry()]; }
    [[nodiscard]] std::size_t to(Piece piece) const { return members[piece.member].nodes[piece.exit()]; }
    [[nodiscard]] const std::optional<Link>& after(Piece piece) const
    {
        return members[piece.member].next[piece.exit()];
    }
    /// Whether it leads to no support, as a bracket or a cantilever does.
    [[nodiscard]] bool hangs(Piece piece) const { return members[piece.member].hangs[piece.exit()]; }
    [[nodiscard]] Vec3 position(std::size_t node) const { return model->nodes[node].position; }
    /// Within 10° of the vertical.
    [[nodiscard]] bool upright(std::size_t member) const;
};

Layout layOut(const Model& model);
Layout layOut(Model&&) = delete;

/// The directions along which a support is fixed and, if asked for, those of its springs.
std::vector<Vec3> supportDirections(const Support& support, bool withSprings);

} // namespace tesoura::design
