// Derivatives of first-order results by direct differentiation: one factorisation serves every design variable.
#pragma once

#include "core/frame/analysis.h"

namespace tesoura::frame {

/// The rates of change of one combination's results. The lists are empty if it was refused.
struct Rates {
    std::vector<Vec6> displacements;
    std::vector<std::array<Forces, 2>> ends; ///< By member.
};

class Sensitivity {
public:
    /// Analyses in first order, whatever options.method says.
    explicit Sensitivity(const Model& model, const Options& options = {});
    ~Sensitivity();

    [[nodiscard]] const Results& results() const;

    /// `nudged` is the model with one design variable larger by a small `step`, such as a millionth of it. Sections,
    /// materials, stiffness factors, rigid zones and loads may differ, and self-weight follows; nodes, supports, hinges
    /// and the order of the lists may not. Gives K du = dF − dK u by combination. Any thread may call it.
    [[nodiscard]] std::vector<Rates> rates(const Model& nudged, double step) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace tesoura::frame
