#include "core/frame/analysis.h"

#include "core/frame/methods/analyser.h"
#include "core/frame/methods/second_order.h"

namespace tesoura::frame {

Results analyse(const Model& model, const Options& options)
{
    return analyseSystem(System(model, options.stiffnessFactor), model, options, Iteration{}.tolerance);
}

} // namespace tesoura::frame
