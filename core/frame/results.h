// What an analysis gives, in SI units. Lists follow the order of the model's nodes, supports and members.
#pragma once

#include "core/base/text.h"
#include "core/model/loading.h"
#include "core/model/settings.h"

#include <memory>
#include <optional>
#include <vector>

namespace tesoura::frame {

/// Internal forces at a section, named after the section's own axes (y is local y; x is local -z).
struct Forces {
    double n = 0;  ///< Tension is positive.
    double vy = 0; ///< dMx/ds, with s from i to j.
    double vx = 0; ///< dMy/ds
    double t = 0;
    double mx = 0; ///< The moment that Ix resists. Positive compresses the section's +y side: sagging.
    double my = 0; ///< Positive compresses the section's +x side.
};

struct Station {
    double at = 0; ///< From node i.
    Forces forces;
    Vec3 displacement; ///< In global axes.
};

/// The exact solution along the members of one combination.
class SpanSolutions {
public:
    virtual ~SpanSolutions() = default;

    /// Just past `at`, or just before it at the member's end.
    [[nodiscard]] virtual Station at(std::size_t member, double at) const = 0;

    /// Fills `into`, in order: both ends, both sides of every jump, every peak of the moments, and enough others that
    /// none are further apart than length / divisions.
    virtual void stations(std::size_t member, int divisions, std::vector<Station>& into) const = 0;
};

struct MemberResult {
    std::array<Forces, 2> ends;
    double maxAbsMoment = 0; ///< Anywhere along it; in space, of the resultant of mx and my.
    bool slack = false;      ///< A tension-only member that carries nothing.
};

struct CombinationResult {
    Combination combination;
    std::optional<Text> refusal; ///< Why it has no solution, as past its critical load. The lists are then empty.
    std::vector<Vec6> displacements;
    std::vector<Vec6> reactions; ///< In global axes.
    std::vector<MemberResult> members;
    std::shared_ptr<const SpanSolutions> spans;
    std::optional<double> gammaZ; ///< Of the γz method, or if the options ask; absent with no horizontal load.
    double imbalance = 0;         ///< The largest force left over at a node, as a fraction of the largest that acts.
};

/// A way in which the structure moves with nothing to resist it.
struct Mechanism {
    Text description;         ///< Names the nodes and the directions.
    std::vector<Vec6> motion; ///< By node; the largest component is 1.
};

struct Results {
    Method method = Method::Linear;
    std::optional<Mechanism> mechanism; ///< If there is one, there are no combinations.
    std::vector<CombinationResult> combinations;
    std::vector<Text> notes; ///< What the model holds that this analysis could not use.
};

} // namespace tesoura::frame
