// The elevations and plans by which a structure is drawn.
#pragma once

#include "core/base/text.h"
#include "core/design/design.h"
#include "core/drawing/view_projection.h"
#include "core/model/index.h"

namespace tesoura::drawing {

/// A line of the building's grid. Those across X are numbered, and those across Y lettered.
struct GridLine {
    std::string name;
    double coordinate = 0;
};

struct Grid {
    std::vector<GridLine> x;
    std::vector<GridLine> y; ///< None in a plane model.
};

/// Through the supports.
Grid gridOf(const ModelIndex& index);

struct Plane {
    Text title;
    Projection projection;
    std::string axis; ///< The name of an elevation's grid line.
    double coordinate = 0;
    std::vector<std::size_t> members; ///< Positions in the model's list.
    std::vector<std::size_t> marked;  ///< Those of them that carry a mark in this view.
    bool dimensioned = true;
};

/// Of a space model: one for each grid line that has a frame in its vertical plane.
std::vector<Plane> elevationsOf(const ModelIndex& index);

/// Equal frames, and equal floors, can be drawn once unless their nodes and members are to be numbered.
enum class Twins { Merged, Apart };

/// The views that between them show and mark every member.
std::vector<Plane> planesOf(const ModelIndex& index, const design::Design& design, Twins twins = Twins::Merged);

/// The distinct values, in order; those within `tolerance` of the one before count as it.
std::vector<double> distinct(std::vector<double> values, double tolerance);

} // namespace tesoura::drawing
