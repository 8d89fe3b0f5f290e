#include "core/frame/analysis.h"

#include "core/frame/methods/analyser.h"

namespace tesoura::frame {

Results analyse(const Model& model, const Options& options)
{
    {
        System system(model, options.stiffnessFactor);
        SharedCheck check;
        Results results = analyseSystem(system, model, options, {.sharedCheck = &check});
        system.dropFactor(); // The check's own takes its place in memory.
        if (check.holds(system, options.progress)) {
            return results;
        }
    }
    return analyseSystem(System(model, options.stiffnessFactor), model, options, {});
}

} // namespace tesoura::frame
