// Profiles tried in some members, under the forces that those members have now.
#pragma once

#include "core/design/basis.h"
#include "core/optimise/sizing_catalogue.h"

namespace tesoura::optimise {

/// Any thread may use it. The model must outlive it.
class Trial {
public:
    /// Members that have the same resistances, and those of their demands that no other exceeds in every way.
    struct Kind {
        std::size_t member = 0;
        std::vector<steel::Demand> demands;
    };

    Trial(std::shared_ptr<const design::Basis> basis, std::vector<Kind> kinds);

    /// The worst verdict. It stops at the first that is above `enough`.
    [[nodiscard]] steel::Verdict with(const Candidate& candidate, std::optional<double> enough = {}) const;

    /// False if it would yield outright: a test that costs nothing, and spares most candidates the finite strips.
    [[nodiscard]] bool isPlausible(const Candidate& candidate) const;

    /// Whether there is no ultimate combination with a solution to try profiles in.
    [[nodiscard]] bool empty() const;

    [[nodiscard]] const std::vector<Kind>& kinds() const { return kinds_; }

private:
    std::shared_ptr<const design::Basis> basis_;
    std::vector<Kind> kinds_;
};

/// One for each set of members, which are positions in the model's list. No member is in two sets.
std::vector<Trial> trialsOf(const std::shared_ptr<const design::Basis>& basis, const frame::Results& results,
                            const std::vector<std::vector<std::size_t>>& sets);

} // namespace tesoura::optimise
