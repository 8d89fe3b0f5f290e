// The analysis that the checks stand on: notional loads and reduced stiffness as in NBR 8800, 4.9.
#pragma once

#include "core/design/basis.h"

namespace tesoura::design {

/// Whether the analysis allows for sway well enough for columns to be checked over their own lengths, with K = 1.
enum class Sway { AllowedFor, LeftOut };

/// Fills the design's results, stiffness factor and `unsolved`, and says how in its assumptions and warnings.
Sway solveForChecks(const Basis& basis, Design& design, const Progress& progress = {});

/// Fills the rest of a design that solveForChecks() has begun.
void completeDesign(const Basis& basis, Sway sway, Design& design, const Progress& progress = {});

/// The model's combinations with the notional loads that its settings ask for. An ultimate one with no lateral load
/// comes once for each horizontal direction, the first under its own id. With `everywhere`, the others get a notional
/// load along their lateral one.
std::vector<Combination> combinationsToCheck(const Basis& basis, bool everywhere = false);

} // namespace tesoura::design
