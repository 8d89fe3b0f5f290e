// The fictitious supports of the B1-B2 method.
#pragma once

#include "core/frame/methods/solution.h"
#include "core/frame/stability.h"

namespace tesoura::frame {

/// They stop each level from moving and, in space, from turning. They hold the mean of its
/// columns' heads, so that a gable may still spread.
class LevelHolds {
public:
    LevelHolds(const Structure& structure, const std::vector<Storey>& storeys, std::shared_ptr<const Factor> factor);

    static constexpr std::size_t ways = 3;                ///< Along X, along Y, and about the vertical.
    using Pushes = std::vector<std::array<double, ways>>; ///< By storey.

    /// The reversed reactions of the holds: the forces on the levels that alone would give this sway.
    [[nodiscard]] Pushes pushesFor(const ByNode& displacements) const;
    [[nodiscard]] ByNode swayUnder(const Pushes& pushes) const;
    [[nodiscard]] ByNode motionUnder(const ByNode& forces) const;

private:
    struct Restraint {
        std::size_t storey = 0;
        std::size_t way = 0;
        std::vector<std::pair<std::size_t, Vec3>> forces; ///< By node, for a unit push.

        [[nodiscard]] double measure(const ByNode& displacements) const;
    };

    void addRestraints(std::size_t which, const Storey& storey);

    const Structure& structure_;
    std::size_t storeys_;
    std::shared_ptr<const Factor> factor_;
    std::vector<Restraint> restraints_;
    std::vector<std::vector<double>> lower_; ///< Cholesky's factor of their flexibilities.
};

} // namespace tesoura::frame
