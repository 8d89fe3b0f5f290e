#include "core/frame/element/series.h"

namespace tesoura::frame {

std::size_t termsNeeded(const std::array<double, 3>& z, double r1, double r2)
{
    constexpr std::size_t firstOrder = 6; // A linear load gives a deflection of the fifth degree.
    constexpr double rounding = 1e-15;
    const double z0 = std::abs(z[0]);
    const double z1 = std::abs(z[1]);
    const double z2 = std::abs(z[2]);
    if (z0 + z1 + z2 < rounding) {
        return firstOrder;
    }
    // The last four coefficients of a bound on the slope, the newest first.
    double a = 1;
    double b = 1;
    double c = 0;
    double d = 0;
    std::size_t k = 2;
    for (; k + 3 < mostTerms && a + b + (z1 + z2) * (c + d) * reciprocals[k] > rounding; ++k) {
        const double next =
            (z0 * b + z1 * c + z2 * d) * reciprocals[k - 1] * reciprocals[k - 2] + std::abs(r1) * a + std::abs(r2) * b;
        d = c;
        c = b;
        b = a;
        a = next;
    }
    return std::max(firstOrder, k + 2);
}

} // namespace tesoura::frame
