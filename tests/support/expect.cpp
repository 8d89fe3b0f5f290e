#include "tests/support/expect.h"

#include "core/base/error.h"
#include "core/base/formula.h"

#include <cmath>

namespace tesoura::test {

testing::Matcher<double> within(double expected, double relative)
{
    return testing::DoubleNear(expected, std::abs(expected) * relative);
}

std::string errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "(no error)";
}

testing::AssertionResult stepsHold(const std::vector<Step>& steps)
{
    for (const Step& step : steps) {
        if (step.formula.empty()) {
            continue;
        }
        const double worked = evaluate(parseFormula(step.formula), step.terms);
        if (worked != step.result.value && !(std::abs(worked - step.result.value) <= 1e-8 * std::abs(worked) + 1e-24)) {
            return testing::AssertionFailure() << equationText(step, Language::English, Markup::Plain)
                                               << ", but the formula gives " << worked << " for " << step.result.value;
        }
    }
    return testing::AssertionSuccess();
}

} // namespace tesoura::test
