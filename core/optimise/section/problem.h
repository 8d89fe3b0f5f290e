// The search for the lightest cold-formed section: what is asked, and within what bounds.
#pragma once

#include "core/base/names.h"
#include "core/base/units.h"
#include "core/steel/member_check.h"

#include <array>

namespace tesoura::optimise::section {

enum class Family { Channel, LippedChannel, Zed90, Zed45, Hat, StiffenedChannel };
Names<Family> namesOf(Family);
Text titleOf(Family family);

/// Outside dimensions. The stiffener is a V of 45° in the middle of the web, given by its depth.
enum Variable : std::size_t { Web, Flange, Lip, Stiffener, Thickness };
inline constexpr std::size_t variableCount = 5;
/// "bw", "bf", "D", "s" and "t".
Names<Variable> namesOf(Variable);
using Dimensions = std::array<double, variableCount>;

bool uses(Family family, Variable variable);
/// Not validated.
Profile profileOf(Family family, const Dimensions& dimensions);
/// The designation; for a stiffened channel, which has none, its dimensions in the same manner.
std::string nameOf(Family family, const Dimensions& dimensions);

struct Interval {
    double low = 0;
    double high = 0;
};

struct RatioBound {
    Variable over;
    Variable under;
    Interval range;

    /// As in "bw/t".
    [[nodiscard]] std::string name() const;
};

/// The defaults are equations 64 and 65 of Grigoletti (2008), without its D ≥ 30 mm. Equal ends fix a dimension.
/// NBR 14762's limits of width to thickness and of slenderness hold besides, and cannot be changed.
struct Bounds {
    std::array<Interval, variableCount> sizes{
        {{0.03, 1}, {0.03, 1}, {0.001, 1}, {0.001, 0.25}, {0.614 * si::mm, 6.3 * si::mm}}};
    std::vector<RatioBound> ratios{{Web, Thickness, {0, 472}},  {Flange, Thickness, {0, 159}},
                                   {Lip, Thickness, {4, 33}},   {Web, Flange, {0.7, 5}},
                                   {Lip, Flange, {0.05, 0.41}}, {Stiffener, Thickness, {3, 33}},
                                   {Stiffener, Web, {0, 0.25}}};
    std::optional<double> coilWidth;
    std::vector<double> stockThicknesses; ///< If empty, any hundredth of a millimetre.
    bool wholeMillimetres = false;        ///< Otherwise tenths.
};

/// The sheets of NBR 6355's series.
std::vector<double> usualThicknesses();

/// One member that the section must serve. The bar's profile, code and method are the search's to set.
struct Duty {
    steel::Bar bar;
    std::vector<steel::Demand> demands;
};

struct Problem {
    Family family = Family::LippedChannel;
    std::vector<Duty> duties;
    Bounds bounds;
    unsigned seed = 1;
};

/// Throws an Error that names the bound at fault.
void validate(const Problem& problem);

} // namespace tesoura::optimise::section
