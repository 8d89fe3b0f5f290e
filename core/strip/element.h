// The matrices of one strip, and their assembly between simple supports (Cheung, 1976).
//
// A node's freedoms are its displacements along x and y, its warping V and its rotation. With Y(z) the shape along the
// member, the first two and the last vary as Y, and the displacement along the member is V·Y′.
#pragma once

#include "core/strip/loading.h"
#include "core/strip/mesh.h"
#include "core/strip/pencil.h"

#include <array>

namespace tesoura::strip {

inline constexpr std::size_t freedoms = 4;
inline constexpr std::size_t warpingFreedom = 2;
inline constexpr std::size_t rotationFreedom = 3;

/// Column by column.
using NodeBlock = std::array<double, freedoms * freedoms>;

/// A strip's strain across its width is uniform, so it cannot contract freely when it bends in its own plane, and
/// comes out up to 1 / (1 − ν²) too stiff. Taking Poisson's term at mid-width removes that, and leads to the same limit
/// with far fewer strips. Pure modes forbid the contraction by definition, so they take the term in full.
enum class Contraction { AtMidWidth, InFull };

/// The factors of the integrals along the member, between one end of a strip (rows) and another (columns).
struct StripBlocks {
    NodeBlock plain;            ///< ∫ Ym Yn
    NodeBlock slopes;           ///< ∫ Ym′ Yn′
    NodeBlock curvatureRight;   ///< ∫ Ym Yn″
    NodeBlock curvatureLeft;    ///< ∫ Ym″ Yn
    NodeBlock curvatures;       ///< ∫ Ym″ Yn″
    NodeBlock loadOnSlopes;     ///< Of Kg.
    NodeBlock loadOnCurvatures; ///< Of Kg.
};

/// An end is 0 for the strip's first point and 1 for its second.
StripBlocks stripBlocks(const Mesh& mesh, std::size_t strip, std::size_t rowEnd, std::size_t columnEnd,
                        const Elastic& elastic, Contraction contraction);

/// A factor of ∫ Ym Yn.
NodeBlock springBlock(const LineSpring& spring);

/// For Y = sin kz.
Pencil assembled(const Mesh& mesh, const Elastic& elastic, Contraction contraction = Contraction::AtMidWidth);

} // namespace tesoura::strip
