// The global, distortional and local spaces of the constrained finite strip method (Ádány and Schafer, 2006;
// Grigoletti, 2008, annex A). With the warping V as a freedom, none of them depends on the half-wavelength.
#pragma once

#include "core/strip/element.h"
#include "core/strip/signature.h"

namespace tesoura::strip {

class ModeSpaces {
public:
    /// `mesh` divides `sharp`, a line with sharp corners. Both must outlive it.
    ModeSpaces(const CentreLine& sharp, const Mesh& mesh, const Elastic& elastic);

    [[nodiscard]] bool closed() const { return sharp_.walls.size() >= sharp_.points.size(); }
    [[nodiscard]] std::size_t folds() const { return folds_.size(); }

    /// The pencils of the pure modes. The distortional one has no freedoms if the shape has no such modes.
    [[nodiscard]] const Pencil& local() const { return local_; }
    [[nodiscard]] Pencil distortional() const { return reducedTo(distortional_); }
    [[nodiscard]] Pencil global() const;

    /// Splits a mode's displacements in the section's plane by how its folds move: what is left with the folds held is
    /// local, the rigid motion that goes with its warping is global, and the rest is distortional.
    [[nodiscard]] Participation byFolds(const Vector& mode) const;

    /// In the axial modal basis with vector norms. Absent for a closed shape, or a mesh too large for dense algebra.
    [[nodiscard]] std::optional<Participation> participation(const Vector& mode, double length) const;

private:
    void findFolds();
    void buildLocal();
    void buildGlobal();
    void buildDistortional();
    /// The mode with these warpings at the points of the sharp line, and no shear or stretch across any wall.
    [[nodiscard]] Vector vlasovMode(const Vector& warping) const;
    /// The same motion of the folds, with the walls bent between them as a plane frame's would be.
    [[nodiscard]] Vector relaxed(Vector mode) const;
    [[nodiscard]] Pencil reducedTo(const std::vector<Vector>& basis) const;

    const CentreLine& sharp_;
    const Mesh& mesh_;
    Elastic elastic_;
    Pencil full_;
    Pencil local_;
    std::vector<std::vector<std::size_t>> meetings_;
    std::vector<std::size_t> folds_;
    std::vector<Vec2> normals_;  ///< For each node, the way that it moves in a local mode: zero at a fold.
    std::vector<Vector> rigid_;  ///< Two translations and the twist.
    std::vector<Vector> global_; ///< Shortening and those rigid motions that warp, orthonormal in their warping.
    std::vector<Vector> distortional_;
};

} // namespace tesoura::strip
