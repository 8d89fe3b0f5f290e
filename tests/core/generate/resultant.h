// What the tests of the generators share.
#pragma once

#include "core/frame/analysis.h"
#include "core/generate/generate.h"

namespace tesoura::test {

/// Each load case alone, in first order.
inline frame::Results caseByCase(Model model)
{
    model.combinations.clear();
    return frame::analyse(model);
}

inline const frame::CombinationResult& resultOf(const frame::Results& results, std::string_view id)
{
    for (const frame::CombinationResult& result : results.combinations) {
        if (result.combination.id == id) {
            return result;
        }
    }
    throw std::out_of_range(std::string(id));
}

/// The load that the supports carry, with x across the building, y along it and z up.
inline Vec3 carried(const Model& model, const frame::CombinationResult& result)
{
    Vec3 sum;
    for (const Vec6& reaction : result.reactions) {
        sum -= {reaction[Ux], reaction[Uy], reaction[Uz]};
    }
    return model.space == Space::Plane ? Vec3{sum.x, 0, sum.y} : sum;
}

} // namespace tesoura::test
