// Supernodal L D Lᵀ of a symmetric matrix that need not be definite.
// CHOLMOD's fast factorisation stops at the first negative pivot, and counting those is how buckling loads are found.
#pragma once

#include "core/frame/solver/pattern.h"
#include "core/frame/solver/platform_memory.h"

namespace tesoura::frame {

class Factor {
public:
    /// The pattern must outlive it.
    explicit Factor(const Pattern& pattern) : pattern_(&pattern) {}

    /// The caller zeroes them all, and puts the lower triangle at Pattern::offset().
    std::span<double> values();

    /// `scales` has the size of a sound diagonal entry for each equation. A pivot within tolerance · scale of zero is
    /// listed and replaced by the scale, as if a spring held that equation. With no tolerance, an exact zero is only
    /// nudged.
    void factorise(std::span<const double> scales, double tolerance = 0);

    [[nodiscard]] int negativePivots() const { return negative_; }
    [[nodiscard]] const std::vector<int>& zeroPivots() const { return zeros_; }

    /// Replaces the right-hand side by the solution. Any thread may call it.
    void solve(std::span<double> vector) const;

private:
    const Pattern* pattern_;
    Values values_; ///< L below the diagonal, and D on it.
    std::vector<int> zeros_;
    int negative_ = 0;
};

} // namespace tesoura::frame
