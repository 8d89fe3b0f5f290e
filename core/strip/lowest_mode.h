// The lowest buckling mode of a pencil, followed from one half-wavelength to the next.
#pragma once

#include "core/base/error.h"
#include "core/strip/pencil.h"

#include <optional>

namespace tesoura::strip {

struct Sample {
    double length = 0;
    double stress = 0;
    double slope = 0; ///< d ln(stress) / d ln(length)
};

/// Inverse iteration from the last mode, with a shift extrapolated along the curve. Each answer is proved the lowest:
/// K − σKg is positive definite for a σ just under it.
class LowestMode {
public:
    /// The pencil must outlive it.
    explicit LowestMode(const Pencil& pencil);

    /// Absent if nothing buckles, or if `lostToRounding`. `expected` is a guess at the stress, if there is one.
    std::optional<Sample> at(double length, std::optional<double> expected = {});
    /// The same, but throws an Error where the answer is lost to rounding.
    std::optional<Sample> checkedAt(double length, std::optional<double> expected = {});

    /// Of the last answer.
    [[nodiscard]] const Vector& mode() const { return mode_; }
    /// Whether the last length was so long that the member's stiffness drowned in the rounding of the walls'.
    [[nodiscard]] bool lostToRounding() const { return lost_; }
    [[nodiscard]] int factorisations() const { return factorisations_; }
    [[nodiscard]] double modulus() const { return pencil_.modulus; }

private:
    struct Estimate {
        double stress = 0; ///< The Rayleigh quotient, an upper bound; infinite if the load does no work on the mode.
        double change = 0; ///< In the last half step.
        double work = 0;   ///< xᵀ Kg x
    };

    std::optional<Estimate> search(double shift, double retreat);
    Estimate iterate(double shift);
    void stir();

    const Pencil& pencil_;
    ShiftedSystem system_;
    Vector mode_, load_;
    std::optional<Sample> last_;
    double curvature_ = 0;
    unsigned seed_ = 1;
    int factorisations_ = 0;
    bool lost_ = false;
};

Error lostToRoundingAt(double length);

} // namespace tesoura::strip
