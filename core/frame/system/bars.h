// Turns a model's members into bars.
#pragma once

#include "core/frame/element/bar.h"
#include "core/model/index.h"

namespace tesoura::frame {

/// `stiffnessFactor` is on EA and EI.
std::vector<Bar> makeBars(const ModelIndex& index, double stiffnessFactor);

} // namespace tesoura::frame
