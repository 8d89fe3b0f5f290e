// From a drawing's lines to a structure whose members meet at nodes.
#pragma once

#include "core/io/import/imported.h"
#include "core/io/import/linework.h"

#include <set>

namespace tesoura::imports {

struct StructureOptions {
    DrawingUnit unit = DrawingUnit::Millimetre;
    std::optional<std::set<std::size_t>> layers; ///< If absent, usualLayers().
    double weld = 1e-3;                          ///< Smaller gaps are closed.
    double arcStep = radians(10);                ///< For an arc that no line ends on.
    MemberType type = MemberType::Frame;
};

/// Those with lines, but for hidden ones and for the "TS-" layers that hold the notes of Tesoura's own drawings.
std::set<std::size_t> usualLayers(const Linework& linework);

/// Layers become groups. It welds gaps, cuts lines and arcs where others end on them, and drops duplicate,
/// overlapping and empty lines. Lines that merely cross are not joined.
Imported structureOf(const Linework& linework, const StructureOptions& options);

/// A polyline as the centre line of a section. Tangent arcs become sharp corners, whose inner radius it gives.
Profile profileOf(const Linework& linework, const Polyline& polyline, DrawingUnit unit, double thickness);

} // namespace tesoura::imports
