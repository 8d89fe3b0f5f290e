// A lot: members that sizing gives one profile, and what it has learnt of their candidates.
#pragma once

#include "core/optimise/sizing.h"
#include "core/optimise/sizing_trial.h"

namespace tesoura::optimise {

/// A, Ix, Iy and J.
using Stiffness = std::array<double, 4>;

inline Stiffness stiffnessOf(const SectionProperties& section)
{
    return {section.area, section.ix, section.iy, section.j};
}

enum class Fit : unsigned char { Untried, Fails, PartlyChecked, Passes };

struct Lot {
    Text name;
    std::vector<std::size_t> members;
    double massPerArea = 0;
    std::vector<Candidate> candidates; ///< Lightest first. Empty if the lot is left alone.
    Text leftAlone;                    ///< Why, if it is.
    bool locked = false;
    std::optional<std::size_t> chosen; ///< Absent while it keeps the profiles that it came with.
    std::size_t lightestAllowed = 0;   ///< Of the candidates; it keeps the search from cycling.
    Stiffness leastStiffness{};        ///< What deflection or stability has called for.

    std::optional<Trial> trial; ///< Of the last analysis, as are the next two.
    std::vector<Fit> fits;
    Fit wanted = Fit::Passes; ///< Less, if no candidate can be checked in full.

    [[nodiscard]] double massWith(std::size_t candidate) const
    {
        return massPerArea * candidates[candidate].properties.area;
    }
    [[nodiscard]] bool isStiffEnough(std::size_t candidate) const;
    Fit fitOf(std::size_t candidate);
    bool accepts(std::size_t candidate) { return isStiffEnough(candidate) && fitOf(candidate) >= wanted; }
    std::optional<std::size_t> lightestFit();
};

/// Of the steel members that the options ask for.
std::vector<Lot> lotsOf(const design::Basis& basis, const SizingOptions& options);

/// Unites the lots that it costs least to give one profile, until they and the `others` come to `most` profiles or no
/// more can be united. Returns whether any were.
bool uniteLots(std::vector<Lot>& lots, const std::set<std::string>& others, std::size_t most);

} // namespace tesoura::optimise
