// The state of a structure under one loading, and the steps that every method shares.
#pragma once

#include "core/base/progress.h"
#include "core/frame/system/system.h"

namespace tesoura::frame {

struct Solution {
    ByNode displacements;
    std::vector<double> axial;   ///< The mean force that each bar carries.
    std::vector<double> bending; ///< The mean force that bent it; empty if none did.
    std::vector<bool> slack;
    Elements elements;                    ///< With these, the displacements are in equilibrium.
    std::shared_ptr<const Factor> factor; ///< First order, with the slack of first order.
    double force = 0;                     ///< The size of the loads, by which tolerances go.
    bool firstOrder = false;
};

/// A system under one loading. Whatever has no solution throws an Error of kind Unsolvable that says why.
struct Problem {
    const System& system;
    const Loading& loading;
    const Progress& progress;

    [[nodiscard]] const Structure& structure() const { return system.structure(); }
};

/// Forms the elements under `factor` times these mean axial forces and the loading's spread about them.
void formElements(const Problem& problem, const std::vector<double>& axial, double factor, Theory theory,
                  const std::vector<bool>& slack, Elements& elements);

/// The displacements under the loading, given the factor of these elements.
ByNode respond(const Problem& problem, const Elements& elements, const Factor& factor);

/// The mean axial force of each bar, as if none were slack.
std::vector<double> pullsOf(const Problem& problem, const ByNode& displacements);
std::vector<double> withoutSlack(std::vector<double> pulls, const std::vector<bool>& slack);

/// Half the stiffness of each idle brace, which for a pair is that of the one that a sway engages.
std::vector<Coupling> idleCouplings(const Structure& structure, const std::vector<bool>& slack);

enum class Standing {
    Stable,
    Leaning, ///< Stable only once a sway has engaged idle braces.
    Unstable,
};

Standing factoriseAndJudge(const System& system, const Elements& elements, const std::vector<bool>& slack,
                           Factor& factor, std::vector<Coupling> couplings = {});

/// Forces below this do not change the state of a brace.
double negligibleForce(const Solution& solution);
double largestMagnitude(const std::vector<double>& values);

/// `slack`, if given, is a guess at the members that will be.
Solution solveFirstOrder(const Problem& problem, const std::vector<bool>& slack = {});
/// First-order elements under the loading.
Elements loadedElements(const Problem& problem, const std::vector<bool>& slack);
/// The first-order factor that resists a sway from this state.
std::shared_ptr<const Factor> swayFactor(const System& system, const Solution& first);

} // namespace tesoura::frame
