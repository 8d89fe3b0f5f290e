// The lines and arcs of a drawing, in its own units, with blocks and polylines exploded.
#pragma once

#include "core/base/geometry.h"
#include "core/base/names.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tesoura::imports {

enum class DrawingUnit { Millimetre, Centimetre, Metre, Inch, Foot };
Names<DrawingUnit> namesOf(DrawingUnit);
double metresPer(DrawingUnit unit);

/// A straight line, or an arc that a block's scales may have made elliptic.
struct Stroke {
    Vec3 from;
    Vec3 to;
    std::size_t layer = 0;
    bool invisible = false;
    double sweep = 0; ///< 0 for a straight line.
    Vec3 radial;      ///< From the centre to `from`.
    Vec3 tangent;     ///< The same, a quarter turn on.

    /// On an arc, from 0 to `sweep`.
    [[nodiscard]] Vec3 at(double angle) const
    {
        return from + (std::cos(angle) - 1) * radial + std::sin(angle) * tangent;
    }
};

/// A run of strokes that was one polyline.
struct Polyline {
    std::size_t first = 0;
    std::size_t count = 0;
    bool closed = false;
};

struct DrawingLayer {
    std::string name;
    bool hidden = false; ///< Off or frozen.
};

struct Linework {
    std::vector<DrawingLayer> layers;
    std::vector<Stroke> strokes; ///< None has zero length.
    std::vector<Polyline> polylines;
    std::optional<DrawingUnit> unit;            ///< What $INSUNITS says, which is often wrong.
    std::map<std::string, std::size_t> skipped; ///< Entities of model space that are not lines, by type.
    std::size_t emptyLines = 0;
    std::size_t inPaperSpace = 0;
};

struct LineworkCount {
    std::size_t straightSegments = 0;
    std::size_t arcs = 0;
    double straightLength = 0;
};

LineworkCount count(const Linework& linework);
std::vector<LineworkCount> countByLayer(const Linework& linework);

} // namespace tesoura::imports
