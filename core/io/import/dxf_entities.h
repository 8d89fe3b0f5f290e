// The geometry of DXF entities.
#pragma once

#include "core/io/import/dxf_tags.h"
#include "core/io/import/linework.h"

#include <span>

namespace tesoura::imports {

/// The axes of an entity's own coordinate system, from its extrusion direction by the "arbitrary axis" rule.
Axes entityAxes(const DxfRecord& record);

/// Of a LINE, ARC, LWPOLYLINE, or POLYLINE with its vertices, in the coordinates of what holds it. Some may have zero
/// length. Absent for any other entity, and for a POLYLINE that is a mesh.
std::optional<std::vector<Stroke>> strokesOf(const DxfRecord& record, std::span<const DxfRecord> vertices);

} // namespace tesoura::imports
