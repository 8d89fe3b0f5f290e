// The calculation memorial ("memória de cálculo") of a checked model.
#pragma once

#include "core/base/names.h"
#include "core/design/design.h"
#include "core/memorial/document.h"

#include <set>

namespace tesoura::memorial {

/// In the order in which they are printed. The findings, with every failure, come before them all and cannot be left
/// out.
enum class Chapter {
    Notes,
    Basis,
    Materials,
    Geometry,
    Wind,
    Loads,
    Combinations,
    Stability,
    Reactions,
    Displacements,
    Diagrams,
    Utilisation,
    Working,
    ConcreteColumns,
    TakeOff,
    Listings, ///< Only in full detail.
};
Names<Chapter> namesOf(Chapter);
Text titleOf(Chapter chapter);

enum class Detail {
    Summary, ///< Tables by group, and the working of the most utilised member.
    Full,    ///< Every node, member and load, and the working of each group.
};
Names<Detail> namesOf(Detail);
Text titleOf(Detail detail);

struct Options {
    Language language = currentLanguage();
    Detail detail = Detail::Full;
    std::set<Chapter> leftOut;
};

/// `design` is of this model.
Document compose(const Model& model, const design::Design& design, const Options& options = {},
                 const Progress& progress = {});

} // namespace tesoura::memorial
