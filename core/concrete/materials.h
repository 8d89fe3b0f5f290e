// Concrete and reinforcing steel by NBR 6118, in its 2003 and 2023 editions.
#pragma once

#include "core/base/working.h"
#include "core/model/settings.h"

namespace tesoura::concrete {

inline constexpr double gammaC = 1.4;
inline constexpr double gammaS = 1.15;
inline constexpr double steelModulus = 210e9;
inline constexpr double steelDensity = 7850;
inline constexpr double steelStrainLimit = 10e-3;
inline constexpr double unitWeight = 25e3; ///< Of reinforced concrete, N/m³.
inline constexpr double weakestConcrete = 20e6;

/// The design stress-strain laws: a parabola and a rectangle for concrete, elastic and perfectly plastic for steel.
/// Compression is positive.
struct Laws {
    double fck = 0;
    double peak = 0; ///< 0.85 ηc fcd
    double peakStrain = 2e-3;
    double ultimateStrain = 3.5e-3;
    double exponent = 2;
    double fyd = 0;

    [[nodiscard]] double fcd() const { return fck / gammaC; }
    [[nodiscard]] double yieldStrain() const { return fyd / steelModulus; }
};

/// The largest fck that the edition covers.
double strongestConcrete(ConcreteCode code);

/// Why the edition does not cover this concrete, or empty.
Text outsideClasses(ConcreteCode code, double fck);

Laws lawsOf(ConcreteCode code, double fck, double fyk, Working& working);
Laws lawsOf(ConcreteCode code, double fck, double fyk);

/// The modulus for a global analysis, with granite or gneiss: Eci in 2003, and 1.1 Ecs in 2023 (15.5.1, 15.7.3).
double analysisModulus(ConcreteCode code, double fck);

/// The mean tensile strength, fct,m (8.2.5).
double meanTensileStrength(double fck);

/// fctd, from the lower characteristic value.
double designTensileStrength(double fck);

/// lb of a straight ribbed bar in good bond (9.4.2.4).
double anchorageLength(ConcreteCode code, const Laws& laws, double diameter, Working& working);

} // namespace tesoura::concrete
