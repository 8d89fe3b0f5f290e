// The helpers of the steel tests.
#include "tests/core/steel/bars.h"

#include "core/base/units.h"
#include "core/section/designation.h"

namespace tesoura::test {
namespace {

steel::Strength strengthOn(const steel::Bar& bar, Force force, double cb, steel::Sheet& sheet)
{
    using namespace steel;
    const auto section = sectionData(bar.profile);
    const Subject subject(bar, *section);
    switch (force) {
    case Force::Tension:
        return tensionStrength(subject, sheet);
    case Force::Compression:
        return compressionStrength(subject, sheet);
    case Force::Sagging:
    case Force::Hogging:
        return bendingStrength(subject, {Axis::X, force == Force::Sagging, cb}, sheet);
    case Force::Right:
    case Force::Left:
        return bendingStrength(subject, {Axis::Y, force == Force::Right, cb}, sheet);
    case Force::ShearY:
    case Force::ShearX:
        return shearStrength(subject, force == Force::ShearX ? Axis::X : Axis::Y, sheet);
    case Force::Torque:
        break;
    }
    return torsionStrength(subject, sheet);
}

} // namespace

steel::Bar barOf(const Profile& profile, SteelCode code, double fy, const Spans& spans)
{
    const double member = std::max({spans.klx, spans.kly, spans.klz, spans.lb});
    return {.profile = profile,
            .material = {.fy = fy * si::MPa, .fu = 1.6 * fy * si::MPa},
            .lengths = {member * si::mm, spans.klx * si::mm, spans.kly * si::mm, spans.klz * si::mm, spans.lb * si::mm},
            .code = code};
}

steel::Bar barOf(std::string_view designation, SteelCode code, double fy, const Spans& spans)
{
    return barOf(parseDesignation(designation), code, fy, spans);
}

steel::Strength strengthOf(const steel::Bar& bar, Force force, double cb)
{
    steel::Sheet off;
    return strengthOn(bar, force, cb, off);
}

double workedStrength(const steel::Bar& bar, Force force, double cb)
{
    steel::Sheet sheet(Working::Recording::On);
    const double value = strengthOn(bar, force, cb, sheet).value;
    const std::vector<Step> steps = sheet.take();
    EXPECT_TRUE(stepsHold(steps));
    EXPECT_EQ(steps.back().result.value, value);
    EXPECT_EQ(strengthOf(bar, force, cb).value, value);
    return value / si::kN;
}

void expectWorked(SteelCode code, const std::vector<WorkedCase>& cases, const std::function<void(steel::Bar&)>& adjust)
{
    for (const WorkedCase& worked : cases) {
        SCOPED_TRACE(std::string(worked.section) + ": " + worked.branch);
        steel::Bar bar = barOf(worked.section, code, worked.fy, worked.spans);
        if (adjust) {
            adjust(bar);
        }
        EXPECT_THAT(workedStrength(bar, worked.force, worked.cb), within(worked.expected, 1e-3));
    }
}

} // namespace tesoura::test
