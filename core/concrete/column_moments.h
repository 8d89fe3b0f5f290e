// From the forces of an analysis to the loads that a column's section is designed for: slenderness, minimum moments,
// imperfections and local second order (NBR 6118, 11.3.3.4 and 15.8; Rodrigues, 2005, section 4.2).
#pragma once

#include "core/concrete/resultants.h"

#include <vector>

namespace tesoura::concrete {

/// The approximate methods end here; beyond it the standard asks for creep and moment-curvature relations.
inline constexpr double slendernessCovered = 90;
inline constexpr double slendernessAllowed = 200;

/// How a column is held against deflection in one direction.
struct Restraint {
    double length = 0;           ///< Between the axes of what holds it.
    double clearLength = 0;      ///< Between their faces.
    bool cantilever = false;     ///< One end is free.
    bool wholeLength = true;     ///< False if the member is one of several between the restraints.
    std::optional<double> given; ///< The user's equivalent length.
};

struct Column {
    CrossSection section;
    Laws laws;
    ConcreteCode code = ConcreteCode::Nbr6118_2023;
    LocalSecondOrder method = LocalSecondOrder::Curvature;
    std::array<Restraint, 2> restraints; ///< Along each of the section's principal axes.
    /// The standard's rules switch on at once. An optimiser needs them continuous, and has them phased in over this
    /// fraction of each limit, on the safe side.
    double blend = 0;
};

/// The internal forces of one combination.
struct ColumnForces {
    std::array<Load, 2> ends;
    std::vector<Load> between; ///< Only where loads act along the member.
};

enum class Place { FirstEnd, SecondEnd, Middle, Between, MinimumEnvelope };
Text titleOf(Place value);

struct Demand {
    Load load;
    Place place = Place::Middle;
    std::size_t combination = 0;
};

/// 0 below the limit and 1 above it; with a blend, it rises smoothly just below.
double onset(double value, double limit, double blend);

double equivalentLength(const Column& column, std::size_t direction);
double slenderness(const Column& column, std::size_t direction);

/// γn, for a side under 19 cm (13.2.3).
double thinnessFactor(const CrossSection& section);

/// Adds one combination's design loads to `into`. The working, if given, is of each direction.
void addDemands(const Column& column, const ColumnForces& forces, std::size_t combination, std::vector<Demand>& into,
                std::array<Working, 2>* working = nullptr);

} // namespace tesoura::concrete
