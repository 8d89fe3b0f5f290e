// A reinforced section under axial force and biaxial bending: the steel that it needs, and how much of it is used.
#pragma once

#include "core/concrete/failure_surface.h"

#include <span>

namespace tesoura::concrete {

/// Of the gross area, laps included (17.3.5.3.2).
inline constexpr double greatestSteelRatio = 0.08;

struct SectionUse {
    double utilisation = 0; ///< The load over the one in the same proportions that breaks the section.
    UltimateState state;
};

/// The area of steel must be positive.
SectionUse sectionUse(const Reinforced& reinforced, double area, const Load& load);

struct SteelNeed {
    double area = 0;                    ///< However large: the caller compares it with what is allowed.
    std::optional<UltimateState> state; ///< Absent if the least area is enough.
    std::size_t load = 0;               ///< Of several, the one that governs.
};

/// The smallest area, not under `least`, that carries the load.
SteelNeed steelNeeded(const Reinforced& reinforced, const Load& load, double least = 0);

/// For all the loads. Those well inside `inscribed`, which is this section's, are not solved.
SteelNeed steelNeeded(const Reinforced& reinforced, const InscribedSurface& inscribed, std::span<const Load> loads,
                      double least);

/// The area after a small change of the section or the load, from the answer before it, which must have a state.
double steelNeededNear(const Reinforced& reinforced, const Load& load, const SteelNeed& before);

/// The closed curve of ultimate moments at this axial force. Empty if the section cannot carry the force.
std::vector<Load> momentEnvelope(const Reinforced& reinforced, double area, double n, int points = 96);

/// The closed curve of ultimate loads whose moment is along a unit vector, or against it.
std::vector<Load> axialEnvelope(const Reinforced& reinforced, double area, Vec2 direction, int points = 120);

} // namespace tesoura::concrete
