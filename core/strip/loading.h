// What a finite strip analysis is given besides the profile: the material's constants and the reference load.
#pragma once

#include "core/base/names.h"

namespace tesoura::strip {

struct Elastic {
    double e = 200e9;
    double poisson = 0.3;

    bool operator==(const Elastic&) const = default;
};

/// How moments become stresses. The three agree where Ixy is zero.
enum class Bending {
    Restrained, ///< About the section's x and y, held to bend about them: Mx gives Mx (y − yc) / Ix.
    Free,       ///< About the section's x and y, with the neutral axis left to turn.
    Principal,  ///< About the axes of SectionProperties::principal.
};

Names<Bending> namesOf(Bending);

/// Forces that grow together, in N, N·m and N·m². Only their proportions affect a critical stress.
struct Loading {
    double n = 0;        ///< Compression is positive.
    double mx = 0;       ///< Positive compresses +y, the top.
    double my = 0;       ///< Positive compresses +x.
    double bimoment = 0; ///< Positive compresses where the sectorial coordinate is positive.
    Bending bending = Bending::Restrained;

    bool operator==(const Loading&) const = default;
};

inline constexpr Loading compression{.n = 1};

} // namespace tesoura::strip
