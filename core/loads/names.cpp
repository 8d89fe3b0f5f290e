// The words by which flags and recipes name the enumerations of this folder, and their titles for people.
#include "core/loads/combinations.h"
#include "core/loads/wind.h"

namespace tesoura::loads {

Names<WindCode> namesOf(WindCode)
{
    using enum WindCode;
    static constexpr std::array<Named<WindCode>, 2> names{
        {{Nbr6123_2023, "nbr6123-2023"}, {Nbr6123_1988, "nbr6123-1988"}}};
    return names;
}

Text titleOf(WindCode value)
{
    return std::array{Text::verbatim("NBR 6123:2023"), Text::verbatim("NBR 6123:1988")}.at(
        static_cast<std::size_t>(value));
}

Names<TerrainCategory> namesOf(TerrainCategory)
{
    using enum TerrainCategory;
    static constexpr std::array<Named<TerrainCategory>, 5> names{
        {{I, "I"}, {II, "II"}, {III, "III"}, {IV, "IV"}, {V, "V"}}};
    return names;
}

Text titleOf(TerrainCategory value)
{
    return std::array{msg("I: open water"), msg("II: open country"), msg("III: farms and sparse suburbs"),
                      msg("IV: towns and industrial zones"), msg("V: city centres")}
        .at(static_cast<std::size_t>(value));
}

Names<SizeClass> namesOf(SizeClass)
{
    using enum SizeClass;
    static constexpr std::array<Named<SizeClass>, 3> names{{{A, "A"}, {B, "B"}, {C, "C"}}};
    return names;
}

Text titleOf(SizeClass value)
{
    return std::array{msg("A: up to 20 m"), msg("B: 20 to 50 m"), msg("C: over 50 m")}.at(
        static_cast<std::size_t>(value));
}

Names<Relief> namesOf(Relief)
{
    using enum Relief;
    static constexpr std::array<Named<Relief>, 3> names{{{Flat, "flat"}, {Valley, "valley"}, {Hill, "hill"}}};
    return names;
}

Text titleOf(Relief value)
{
    return std::array{msg("Flat ground"), msg("Deep sheltered valley"), msg("Crest of a slope or hill")}.at(
        static_cast<std::size_t>(value));
}

Names<Occupancy> namesOf(Occupancy)
{
    using enum Occupancy;
    static constexpr std::array<Named<Occupancy>, 6> names{{{Essential, "essential"},
                                                            {Crowded, "crowded"},
                                                            {Ordinary, "ordinary"},
                                                            {LowOccupancy, "low"},
                                                            {Unoccupied, "unoccupied"},
                                                            {Temporary, "temporary"}}};
    return names;
}

Text titleOf(Occupancy value)
{
    return std::array{msg("Hospitals and emergency services"), msg("Crowds, large schools"),
                      msg("Homes, commerce, industry"),        msg("Industry with few people"),
                      msg("Unoccupied stores and silos"),      msg("Temporary works")}
        .at(static_cast<std::size_t>(value));
}

Names<RoofShape> namesOf(RoofShape)
{
    using enum RoofShape;
    static constexpr std::array<Named<RoofShape>, 3> names{{{DuoPitch, "duo"}, {MonoPitch, "mono"}, {Vault, "vault"}}};
    return names;
}

Text titleOf(RoofShape value)
{
    return std::array{msg("Duo-pitch"), msg("Mono-pitch"), msg("Vaulted")}.at(static_cast<std::size_t>(value));
}

Names<Face> namesOf(Face)
{
    using enum Face;
    static constexpr std::array<Named<Face>, 5> names{
        {{Left, "left"}, {Right, "right"}, {Front, "front"}, {Back, "back"}, {Roof, "roof"}}};
    return names;
}

Text titleOf(Face value)
{
    return std::array{msg("Left wall"), msg("Right wall"), msg("Front gable"), msg("Back gable"), msg("Roof")}.at(
        static_cast<std::size_t>(value));
}

Names<Permeability> namesOf(Permeability)
{
    using enum Permeability;
    static constexpr std::array<Named<Permeability>, 6> names{{{Sides, "sides"},
                                                               {Gables, "gables"},
                                                               {FourFaces, "four-faces"},
                                                               {Airtight, "airtight"},
                                                               {Dominant, "dominant"},
                                                               {Given, "given"}}};
    return names;
}

Text titleOf(Permeability value)
{
    return std::array{msg("Side walls permeable, gables sealed"),
                      msg("Gables permeable, side walls sealed"),
                      msg("Four faces equally permeable"),
                      msg("Effectively airtight"),
                      msg("One dominant opening"),
                      msg("Cpi as given")}
        .at(static_cast<std::size_t>(value));
}

Names<ServiceRule> namesOf(ServiceRule)
{
    using enum ServiceRule;
    static constexpr std::array<Named<ServiceRule>, 3> names{
        {{Rare, "rare"}, {Frequent, "frequent"}, {QuasiPermanent, "quasi-permanent"}}};
    return names;
}

Text titleOf(ServiceRule value)
{
    return std::array{msg("Rare"), msg("Frequent"), msg("Quasi-permanent")}.at(static_cast<std::size_t>(value));
}

} // namespace tesoura::loads
