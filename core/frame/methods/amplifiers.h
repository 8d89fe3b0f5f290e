// B1 and B2 of NBR 8800, annex D: first-order forces, parted into those with and without sway, and amplified.
#pragma once

#include "core/frame/methods/level_holds.h"
#include "core/frame/methods/recovery.h"

namespace tesoura::frame {

struct Amplifiers {
    std::vector<double> gravity; ///< By storey.
    std::vector<ByDirection> b2;
    /// The displacement of each level if the gravity loads acted horizontally.
    std::vector<ByDirection> tilted;
    std::vector<std::array<double, 2>> b1; ///< By bar and plane.
    LevelHolds::Pushes pushes;
    std::array<ByNode, LevelHolds::ways> sways; ///< The "lt" structure, by the way that it is pushed.
};

/// The factor of a solution given to it must be its swayFactor().
class Amplifying {
public:
    Amplifying(const System& system, std::vector<Storey> storeys);

    [[nodiscard]] const std::vector<Storey>& storeys() const { return storeys_; }
    [[nodiscard]] Amplifiers amplifiers(const Problem& problem, const Solution& first) const;
    /// M = B1 Mnt + B2 Mlt and N = Nnt + B2 Nlt; shears stay as they are. Refuses an infinite amplifier.
    [[nodiscard]] Amendments amendments(const Problem& problem, const Solution& first) const;

private:
    [[nodiscard]] LevelHolds holdsFor(const Problem& problem, const Solution& first) const;
    [[nodiscard]] Amplifiers amplifiers(const Problem& problem, const Solution& first, const LevelHolds& holds) const;

    std::vector<Storey> storeys_;
    LevelHolds common_; ///< For every solution with no slack member.
};

} // namespace tesoura::frame
