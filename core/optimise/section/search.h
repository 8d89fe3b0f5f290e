// Finds the lightest cold-formed section by the hybrid of Grigoletti (2008), chapter 5: a genetic search, then local
// refinement. Resistance is NBR 14762's direct strength method, on the real rounded shape.
#pragma once

#include "core/base/progress.h"
#include "core/optimise/section/appraisal.h"

namespace tesoura::optimise::section {

struct Options {
    Progress progress;
    /// Given the best section so far, after each generation and each gain of the refinement, on the caller's thread.
    std::function<void(const Appraisal&)> improved;
};

/// The per cent by which each changes when a dimension grows by one per cent.
struct Sensitivity {
    Variable variable = Web;
    double area = 0;
    double resistance = 0;
};

struct StockProfile {
    std::string name;
    double area = 0;
};

struct Summary {
    std::string name;
    Profile profile;
    Appraisal appraisal;
    double fineUtilisation = 0; ///< At most this, with strips half as wide.
    std::vector<Text> binding;  ///< The constraints within 1 % of their limit, or within the rounding.
    std::vector<Sensitivity> sensitivities;
    std::optional<StockProfile> catalogue; ///< The lightest of the same family that passes.

    /// Of the catalogue profile's area.
    [[nodiscard]] double saving() const { return catalogue ? 1 - appraisal.area / catalogue->area : 0; }
};

/// One seed gives one answer, on any number of threads. If no section will do, throws an Error of kind NotFound that
/// names the bounds in the way.
Summary search(const Problem& problem, const Options& options = {});

/// The area, the utilisation, what binds and the saving, as sentences.
std::vector<Text> findings(const Summary& summary);

} // namespace tesoura::optimise::section
