// Small-displacement equilibrium on the deformed shape, with the axial forces iterated.
#pragma once

#include "core/frame/methods/solution.h"

#include <mutex>

namespace tesoura::frame {

/// One factorisation that vouches for the stability of many solutions. More compression never stiffens a member, so
/// they are all stable if the structure is when each bar has the most that any of them gives it.
class SharedCheck {
public:
    /// Any thread may call it.
    void add(const Loading& loading, const Solution& first, const Solution& second);
    /// If it does not, each solution must be checked by itself.
    [[nodiscard]] bool holds(const System& system, const Progress& progress) const;

private:
    std::mutex mutex_;
    std::vector<double> least_;
};

struct Iteration {
    Theory theory;
    bool twoCycles = false;  ///< The first-order axial forces are kept (Chen and Lui, 1991).
    double tolerance = 3e-8; ///< Relative.
    bool endsOnly = false;   ///< For derivatives: no peak moments, and the hand methods seek no critical load.
    SharedCheck* sharedCheck = nullptr; ///< If given, the check of stability may be left to it.
};

/// Refuses a loading past its critical load, and any equilibrium that is unstable.
Solution solveSecondOrder(const Problem& problem, const Solution& first, const Iteration& iteration);

} // namespace tesoura::frame
