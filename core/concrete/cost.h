// What columns take in concrete, steel and formwork, and what that costs (Rodrigues, 2005, eq. 6.4).
#pragma once

#include "core/concrete/column_design.h"

namespace tesoura::concrete {

struct Quantities {
    double concrete = 0; ///< m³
    double steel = 0;    ///< kg
    double formwork = 0; ///< m²
    double cost = 0;

    Quantities& operator+=(const Quantities& other);
};

/// The model's prices of concrete in order of strength or, if it has none, the program's own.
std::vector<ConcretePrice> concretePrices(const ConcreteSettings& settings);

/// Linear between the listed strengths, and along the nearest pair beyond them.
double concretePrice(std::span<const ConcretePrice> prices, double fck);

/// With smeared steel: the laps are of 12.5 mm bars, and the stirrups 6 mm at 20 cm or a wall's minimum.
Quantities estimatedQuantities(const ConcreteSettings& settings, const Column& column, double length, double steel,
                               double pricePerM3);

/// With the real bars, their laps, stirrups and ties.
Quantities detailedQuantities(const ConcreteSettings& settings, const CrossSection& section, double length,
                              const Cage& cage, double pricePerM3);

} // namespace tesoura::concrete
