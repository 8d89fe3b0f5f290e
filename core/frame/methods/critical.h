// The factors on a first-order solution's axial forces at which the exact stiffness is singular.
// Wittrick and Williams's count brackets each one, so none is missed; Newton's method then closes the bracket.
#pragma once

#include "core/base/error.h"
#include "core/frame/methods/solution.h"

#include <map>

namespace tesoura::frame {

class CriticalSearch {
public:
    /// The problem and the solution must outlive it.
    CriticalSearch(const Problem& problem, const Solution& first, int taylorTerms = 0);

    /// How many factors lie below this one. It leaves elements() and factor() at that load.
    int countBelow(double factor);
    /// The factor of this rank, from 1 up; absent if there are not so many.
    std::optional<double> find(int rank);

    /// The mean axial forces, with those that are only rounding taken as zero.
    [[nodiscard]] const std::vector<double>& axial() const { return axial_; }
    [[nodiscard]] double compression(std::size_t bar) const;
    [[nodiscard]] const Elements& elements() const { return elements_; }
    [[nodiscard]] const Factor& factor() const { return factor_; }

private:
    [[nodiscard]] double distanceToRoot(double factor);
    [[nodiscard]] std::optional<double> poleBetween(double low, double high) const;
    [[nodiscard]] std::pair<double, double> bracket(int rank) const;

    const Problem& problem_;
    const Solution& first_;
    Theory theory_;
    std::vector<double> axial_;
    std::vector<Coupling> idle_;
    double noise_ = 0;
    double guess_ = 0;   ///< 0 if nothing is compressed.
    double ceiling_ = 0; ///< Beyond it a factor means nothing.
    struct Count {
        int all = 0;
        int within = 0; ///< Of members between nodes that are held.
    };
    std::map<double, Count> counts_;
    Elements elements_;
    Elements softening_;
    Factor factor_;
    ByEquation shape_;
    unsigned seed_ = 0;
};

/// Says that the loading is past its critical load, and by how much.
Error pastCritical(const Problem& problem, const Solution& first);
/// Says that it is below its critical load, but loses equilibrium as it deforms.
Error equilibriumLost(const Problem& problem, const Solution& first);
/// Throws pastCritical() if it is.
void requireBelowCritical(const Problem& problem, const Solution& first);

} // namespace tesoura::frame
