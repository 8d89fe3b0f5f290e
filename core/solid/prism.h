// Members as OpenCASCADE solids, in mm. Only this room's sources include it.
#pragma once

#include "core/model/index.h"

#include <functional>

class TopoDS_Shape;
class gp_Trsf;

namespace tesoura::solid {

/// The section lies in the X-Y plane with its centroid at the origin, and runs `length` (m) up Z. A pair is a compound
/// of two solids. The profile must not be generic.
TopoDS_Shape prism(const Profile& profile, double length);

/// Takes a member's prism to where the member is, measured from `origin`.
gp_Trsf placementOf(const ModelIndex& index, const Member& member, Vec3 origin = {});

/// Gives the faces of a shape triangles, whose normals are no further apart than `angle`.
void triangulate(const TopoDS_Shape& shape, double angle);

/// Runs `work` with OpenCASCADE's messages silenced, and turns its exceptions into an Error.
void withKernel(const std::function<void()>& work);

} // namespace tesoura::solid
