// The surface of a profile as triangles, for the shaded view.
#pragma once

#include "core/section/profile.h"

namespace tesoura::solid {

struct Vertex {
    Vec3 position;
    Vec3 normal;
};

/// Three vertices to a triangle, in metres, of a bar that runs 1 m up z from its centroid. None for a generic section.
std::vector<Vertex> meshOf(const Profile& profile);

} // namespace tesoura::solid
