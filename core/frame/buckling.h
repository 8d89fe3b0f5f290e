// Critical load factors and modes from the exact stiffness, counted as by Wittrick and Williams (1971).
// They are flexural, and in-plane for a plane model. A truss bar's own Euler load is left to the member checks.
#pragma once

#include "core/frame/analysis.h"

namespace tesoura::frame {

struct BucklingOptions {
    int modes = 3;
    bool shapes = false;                                  ///< Whether modes get their shapes.
    std::optional<std::vector<Combination>> combinations; ///< If absent, effectiveCombinations(model).
    Progress progress;
};

/// Its largest translation is 1 m long. The lists are empty unless shapes were asked for.
struct BucklingMode {
    double factor = 0;
    std::vector<Vec6> nodes;
    std::vector<std::vector<Vec3>> members; ///< Translations in global axes, at equal steps from i to j.
};

/// K of K·L, with L from node to node, at the lowest factor. Absent where the member is not a compressed frame member,
/// or where that bending is out of a plane model's plane. A lightly loaded member gets a large K, as it must for
/// its buckling load to be the factor times its force.
struct EffectiveLength {
    double compression = 0;   ///< The largest along the member, in first order; 0 if it has none.
    std::optional<double> kx; ///< About the principal axes, as klx and kly are.
    std::optional<double> ky;
};

struct CombinationBuckling {
    Combination combination;
    std::optional<Text> refusal;          ///< Why it has no first-order solution to start from.
    std::vector<BucklingMode> modes;      ///< The lowest positive factors, repeats included; empty if there is none.
    std::vector<EffectiveLength> members; ///< Empty if there are no modes.
};

struct Buckling {
    std::optional<Mechanism> mechanism;
    std::vector<CombinationBuckling> combinations;
};

Buckling buckle(const Model& model, const BucklingOptions& options = {});

struct CriticalFactor {
    double factor = 0;
    std::string combination;
};

/// The lowest factor of all the combinations, for much less work than finding each one's. Absent for a mechanism, or
/// if nothing buckles.
std::optional<CriticalFactor> lowestCriticalFactor(const Model& model, const BucklingOptions& options = {});

/// What must be said wherever a factor is shown: "flexural, in plane" or "flexural".
Text bucklingScope(Space space);

} // namespace tesoura::frame
