// The spans whose deflection is limited, and the columns whose drift is.
#pragma once

#include "core/design/basis.h"

namespace tesoura::design {

struct Span {
    std::vector<Piece> pieces; ///< A cantilever's start at its root.
    Vec3 direction;            ///< Of the deflection.
    double length = 0;         ///< From end to end, across that direction.
    bool cantilever = false;
};

/// From a support upwards.
struct Column {
    std::vector<Piece> pieces;
    std::vector<Piece> heads; ///< Those that end at its top, or where it is held in every direction of the model.
    std::vector<std::size_t> floors; ///< How many of the pieces lie below each floor; empty for a single storey.
};

/// n of span / n, if the member's group gives it.
std::optional<double> ownDeflectionLimit(const Model& model, const Member& member);

std::vector<Column> columnsOf(const Basis& basis);

/// Whole spans between supports and columns, which take in a truss or both rafters of a portal; and each beam's own
/// between whatever holds it, in either direction.
std::vector<Span> spansOf(const Basis& basis);

} // namespace tesoura::design
