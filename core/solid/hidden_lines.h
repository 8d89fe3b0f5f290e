// The real outlines of members in a parallel projection, by OpenCASCADE's hidden-line removal.
#pragma once

#include "core/base/progress.h"
#include "core/model/model.h"

namespace tesoura::solid {

/// In metres, along `right` and `up`.
struct Edge {
    Vec2 from;
    Vec2 to;
    std::size_t member = 0; ///< Its position in the model's list.
};

/// `members` are positions in the model's list. One with a generic section has no solid, and gives its axis.
std::vector<Edge> visibleEdges(const Model& model, const std::vector<std::size_t>& members, Vec3 right, Vec3 up,
                               const Progress& progress = {});

} // namespace tesoura::solid
