// The elastic and geometric stiffness of a section, assembled once for all half-wavelengths.
#pragma once

#include "core/base/geometry.h"
#include "core/strip/pattern.h"

#include <span>

namespace tesoura::strip {

using Vector = std::vector<double>;

/// With k = π / L, K = K0 + k²K2 + k⁴K4 and Kg = k²G2 + k⁴G4. The odd powers vanish because the freedom along the
/// member is the displacement over k. Each matrix is the pattern's blocks, one after another and column by column.
struct Pencil {
    Pattern pattern;
    std::size_t width = 4; ///< Freedoms of a node: 1, 2 or 4.
    double modulus = 0;    ///< E, which gives stresses their scale.
    Vector k0, k2, k4, g2, g4;

    Pencil() = default;
    /// All zero.
    Pencil(Pattern blocks, std::size_t freedoms, double elasticModulus);

    [[nodiscard]] std::size_t size() const { return width * pattern.nodes(); }

    /// Adds a block of a symmetric matrix, and so its transpose too. Give each pair of nodes one way round only.
    void add(Vector& matrix, std::size_t rowNode, std::size_t columnNode, std::span<const double> block) const;
    /// `matrix` is laid out as this pencil's are.
    void multiply(const Vector& matrix, std::span<const double> x, std::span<double> product) const;
    [[nodiscard]] Vector times(const Vector& matrix, std::span<const double> x) const;
};

/// K and Kg at one half-wavelength, with the block LDLᵀ factors of K − shift·Kg.
class ShiftedSystem {
public:
    /// The pencil must outlive it.
    explicit ShiftedSystem(const Pencil& pencil);

    void setWaveNumber(double k);
    /// False if K − shift·Kg is not positive definite, which proves that a critical stress lies at or under `shift`.
    bool factorise(double shift);
    /// In place, after a factorisation that succeeded.
    void solve(std::span<double> x) const;
    /// xᵀ (d/dk² of K − shift·Kg) x
    [[nodiscard]] double rate(double shift, std::span<const double> x);
    /// The sum of K's diagonal times the squares of x: the size of the terms that cancel in xᵀKx.
    [[nodiscard]] double grossEnergy(std::span<const double> x) const;

    [[nodiscard]] const Vector& elastic() const { return elastic_; }
    [[nodiscard]] const Vector& geometric() const { return geometric_; }

private:
    const Pencil& pencil_;
    double kSquared_ = 0;
    Vector elastic_, geometric_, factors_, scaled_, product_;
};

using tesoura::dot;
double dot(std::span<const double> a, std::span<const double> b);
/// y += factor · x
void addScaled(Vector& y, double factor, const Vector& x);

} // namespace tesoura::strip
