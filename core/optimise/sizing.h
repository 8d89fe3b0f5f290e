// Automatic sizing: the lightest catalogue profile that passes for each group, analysed again until none changes.
#pragma once

#include "core/design/design.h"
#include "core/optimise/sizing_catalogue.h"

#include <set>

namespace tesoura::optimise {

struct SizingOptions {
    std::set<MemberId> members;     ///< The groups of these are sized; if empty, all.
    std::optional<double> maxDepth; ///< Where a group has no smaller limit of its own.
    std::optional<int> maxProfiles; ///< In place of the model's setting; 0 for any number.
    bool stockedOnly = false;
    Stock stock = standardStock();
    Progress progress;
};

/// A group, or a limit, that sizing could not meet or had to leave alone.
struct Shortfall {
    Text what;
    Text why;
    std::vector<MemberId> members;
};

struct Sized {
    Model model;
    design::Design design; ///< Of that model.
    double massBefore = 0;
    std::vector<Shortfall> shortfalls;
    int analyses = 0;
};

/// A group keeps its kind of section. Members with no group are sized chord by chord. Throws an Error of kind
/// Unsolvable for a mechanism, and of kind Input if there is no ultimate combination.
Sized sizeModel(const Model& model, const SizingOptions& options = {});

/// One line: the mass before and after.
Text massChange(const Sized& sized);

/// Gives these members, by their positions in the model's list, a profile. Sections that this leaves unused are
/// dropped, unless they were drawn or given by their properties.
void assignProfile(Model& model, const std::vector<std::size_t>& members, const Profile& profile);

/// The settings of a member's group, as a filter on candidates.
CandidateFilter filterFor(const Model& model, const Member& member);

} // namespace tesoura::optimise
