// The solid model as a STEP (ISO 10303, AP214) assembly.
#pragma once

#include "core/base/progress.h"
#include "core/model/model.h"

#include <filesystem>

namespace tesoura::solid {

struct StepSummary {
    std::size_t parts = 0;
    std::size_t instances = 0;
    std::vector<MemberId> leftOut; ///< Members with a generic section, which has no shape.
};

/// In mm. The assembly has the model's title and a sub-assembly for each group; members of one profile, material and
/// length share a part. A failure leaves the old file whole.
StepSummary writeStep(const Model& model, const std::filesystem::path& path, const Progress& progress = {});

} // namespace tesoura::solid
