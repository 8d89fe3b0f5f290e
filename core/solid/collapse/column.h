// A cold-formed column to be tested to collapse with shell elements, as in chapter 4 of Grigoletti (2008).
#pragma once

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/section/profile.h"

namespace tesoura::collapse {

enum class Ends {
    Pinned, ///< Rigid plates that turn about the minor axis only.
    Fixed,
};
Names<Ends> namesOf(Ends);
Text titleOf(Ends ends);

/// The share of measured imperfections that are larger (Schafer and Peköz, 1998).
enum class Quantile { P75, P50, P25, P5, P1 };
Names<Quantile> namesOf(Quantile);
Text titleOf(Quantile quantile);

/// A section that is not symmetric about its minor axis is weaker when it bows one way than the other.
enum class Sense { Both, Positive, Negative };
Names<Sense> namesOf(Sense);

struct Imperfections {
    double bow = 1.0 / 1500;    ///< Of the length.
    double local = 0.14;        ///< Of the thickness.
    double distortional = 0.64; ///< Of the thickness.
};

Imperfections imperfectionsAt(Quantile quantile);

struct Column {
    Profile profile;
    double length = 0;      ///< Between the pins.
    double plateOffset = 0; ///< From each pin to the end of the profile; that stretch is rigid.
    double fy = 0;
    double fu = 0;
    double e = 200e9;
    Ends ends = Ends::Pinned;
    Imperfections imperfections;
    Sense sense = Sense::Both;
    double coarseness = 1; ///< A factor on the size of the elements.
};

/// Throws an Error that names what is wrong.
void validate(const Column& column);

/// The characteristic strength of the same column by the direct strength method, with no resistance factor.
double directStrength(const Column& column);

} // namespace tesoura::collapse
