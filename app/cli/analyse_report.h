// What the analyse command prints, and what it shares with buckle.
#pragma once

#include "app/cli/command.h"
#include "core/frame/load_path.h"
#include "core/frame/stability.h"

namespace tesoura::cli {

struct Analysis {
    frame::Results results;
    int divisions = 0; ///< Of the stations along members; 0 for none.
    std::optional<frame::Stability> stability;
    std::vector<frame::LoadPath> paths; ///< By combination, or none.
};

/// In the model's units.
std::string analysisJson(const Model& model, const Analysis& analysis);
void printAnalysis(const Call& call, const Model& model, const Analysis& analysis);

/// Leaves the model with only the combination that --combination names, if it was given.
void keepCombination(const Call& call, Model& model);
void refuseMechanism(const Call& call, const std::optional<frame::Mechanism>& mechanism);

/// Tells of each combination that was refused.
template <typename Result>
Exit reportRefusals(const Call& call, const std::vector<Result>& results)
{
    Exit status = Exit::Done;
    for (const Result& result : results) {
        if (result.refusal) {
            call.warn(msg("{0}: combination \"{1}\" is refused: {2}", call.operands().front(), result.combination.id,
                          *result.refusal));
            status = Exit::Unsolvable;
        }
    }
    return status;
}

} // namespace tesoura::cli
