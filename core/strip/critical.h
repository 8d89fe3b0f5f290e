// The local and distortional critical stresses that design uses, found with no human choice.
#pragma once

#include "core/base/text.h"
#include "core/section/profile.h"
#include "core/strip/loading.h"

#include <optional>
#include <string_view>

namespace tesoura::strip {

/// How a value was chosen. docs/finite-strips.md gives the reasons.
enum class Rule {
    Minimum,      ///< A minimum of the signature curve, classified by its mode.
    PureLength,   ///< The curve has no such minimum, and is read at the pure mode's half-wavelength.
    GlobalBranch, ///< As PureLength, but the mode there is mostly global, so the value errs on the safe side.
    Plateau,      ///< The pure mode has no minimum either, as in an angle: the value that it falls towards.
};

/// A phrase for steps and tables, as in "minimum of the curve".
Text titleOf(Rule rule);
/// The word for it in JSON.
std::string_view keyOf(Rule rule);

struct Critical {
    double stress = 0; ///< The largest compressive stress on the centre line.
    double length = 0; ///< The half-wavelength.
    double factor = 0; ///< On the loading: for a force or a moment of size 1, it is the critical force or moment.
    Rule rule = Rule::Minimum;
};

/// A value is absent if the section has no such mode under this loading, as a plain channel has no distortional one.
struct CriticalStresses {
    std::optional<Critical> local;
    std::optional<Critical> distortional;
};

enum class Effort {
    Design, ///< Within 0.5 % of a converged mesh.
    Search, ///< A coarser mesh, within about 1 %, for optimisers.
};

/// Whether it has thin walls: any steel shape but a round bar or a generic section.
bool hasWalls(const Profile& profile);

/// The profile must be valid. The parts of a pair buckle each on its own, under the stresses of the whole. Throws an
/// Error if the profile has no walls. Both values are absent if the loading compresses nothing.
CriticalStresses criticalStresses(const Profile& profile, const Elastic& elastic, const Loading& loading,
                                  Effort effort = Effort::Design);

/// The same with Effort::Design, remembered for the sections last asked about. Any thread may call it.
CriticalStresses cachedCriticalStresses(const Profile& profile, const Elastic& elastic, const Loading& loading);

} // namespace tesoura::strip
