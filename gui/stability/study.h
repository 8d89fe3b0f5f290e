// What the stability panel shows of one combination. It is worked out off the interface thread.
#pragma once

#include "core/frame/buckling.h"
#include "core/frame/summary.h"

namespace tesoura::gui {

using Shape3d = std::vector<std::vector<Vec3>>; ///< By member, displacements at equal steps from i to j.

struct OrderResult {
    frame::CombinationResult result;
    std::vector<frame::Peak> peaks; ///< Empty if it was refused; so is the shape.
    Shape3d shape;
};

struct StabilityStudy {
    std::shared_ptr<const Model> model;
    Text obstacle; ///< Why there is nothing to show. All that follows is then empty.
    Combination combination;
    Method method = Method::SecondOrder; ///< That first order is compared with.
    OrderResult first;
    OrderResult second;
    frame::Stability stability;
    frame::CombinationBuckling buckling;
};

/// The model's method or, if that is first order, second order.
Method comparedMethod(const Model& model);

StabilityStudy studyStability(std::shared_ptr<const Model> model, const Combination& combination, int modes,
                              const Progress& progress);

} // namespace tesoura::gui
