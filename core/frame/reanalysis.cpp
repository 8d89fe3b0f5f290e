#include "core/frame/reanalysis.h"

#include "core/frame/methods/analyser.h"

namespace tesoura::frame {
namespace {

constexpr Iteration forDifferences{
    .tolerance = 1e-12, .endsOnly = true}; // Differences of results lose as many digits as the step is small.

} // namespace

struct Reanalysis::State {
    Options options;
    System system;
    Results results;
};

Reanalysis::Reanalysis(const Model& model, const Options& options)
    : state_(std::make_unique<State>(State{options, System(model, options.stiffnessFactor)}))
{
    state_->results = analyseSystem(state_->system, model, options, forDifferences);
    state_->options.progress.advanced = {};
}

Reanalysis::~Reanalysis() = default;

const Results& Reanalysis::results() const
{
    return state_->results;
}

Results Reanalysis::nearby(const Model& changed) const
{
    const Options& options = state_->options;
    return analyseSystem(System(changed, options.stiffnessFactor, state_->system), changed, options, forDifferences);
}

} // namespace tesoura::frame
