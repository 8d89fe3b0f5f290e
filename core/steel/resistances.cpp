// Each resistance with its limits, on a sheet of its own.
#include "core/steel/resistances.h"

#include "core/model/names.h"
#include "core/steel/common/built_up.h"
#include "core/steel/common/strengths.h"

namespace tesoura::steel {
namespace {

Text actionTitle(Action action)
{
    switch (action) {
    case Action::Tension:
        return msg("Tension");
    case Action::Compression:
        return msg("Compression");
    case Action::MomentX:
        return msg("Bending about x");
    case Action::MomentY:
        return msg("Bending about y");
    case Action::ShearY:
    case Action::ShearX:
        break;
    }
    return shearTitle(action == Action::ShearX ? Axis::X : Axis::Y);
}

Strength weakerSense(const Subject& subject, Axis axis, double cb, Sheet& sheet)
{
    Flexure flexure{axis, true, cb};
    if (!subject.bendsAlike(axis)) {
        Sheet off;
        const Strength positive = bendingStrength(subject, flexure, off);
        const Strength negative = bendingStrength(subject, {axis, false, cb}, off);
        flexure.positive = positive.value <= negative.value;
        sheet.remark({}, msg("The weaker sense: {0}", bendingTitle(flexure)));
        return weaker(bendingStrength(subject, flexure, sheet), flexure.positive ? negative : positive);
    }
    return bendingStrength(subject, flexure, sheet);
}

Strength shearWithBattens(const Subject& subject, Axis along, Sheet& sheet)
{
    const Strength walls = shearStrength(subject, along, sheet);
    const bool star = subject.profile.pairing.arrangement == Arrangement::Star;
    if (!isPair(subject.profile) || (along == Axis::Y && !star)) {
        return walls;
    }
    const Strength battens = battenShear(subject, sheet);
    const Strength least = weaker(walls, battens);
    if (battens.value != unlimited) {
        sheet.step({}, msg("Design shear resistance"), as::force("V_Rd", least.value), "min(V_Rd; V_b,Rd)");
    }
    return least;
}

std::pair<Strength, Limit> workedOut(const Subject& subject, Action action, double cb, Sheet& sheet)
{
    // Braces are evaluated in order, so each limit's steps follow those of its resistance.
    switch (action) {
    case Action::Tension:
        return {tensionStrength(subject, sheet), tensionLimit(subject, sheet)};
    case Action::Compression:
        return {compressionStrength(subject, sheet), compressionLimit(subject, sheet)};
    case Action::MomentX:
        return {weakerSense(subject, Axis::X, cb, sheet), bendingLimit(subject, Axis::X, sheet)};
    case Action::MomentY:
        return {weakerSense(subject, Axis::Y, 1, sheet), bendingLimit(subject, Axis::Y, sheet)};
    case Action::ShearY:
    case Action::ShearX:
        break;
    }
    return {shearWithBattens(subject, action == Action::ShearX ? Axis::X : Axis::Y, sheet), {}};
}

} // namespace

Resistance resistance(const Bar& bar, Action action, double cb, Working::Recording recording)
{
    Resistance result{.calculation = {actionTitle(action), titleOf(bar.code)}};
    if (const char* refusal = refusalOf(bar)) {
        result.notChecked = Text(refusal, {});
        return result;
    }
    const std::shared_ptr<const SectionData> section = sectionData(bar.profile);
    const Subject subject(bar, *section);
    Sheet sheet(recording);
    const auto [strength, limit] = workedOut(subject, action, cb, sheet);
    if (const char* gap = strength.gap ? strength.gap : steelGap(subject)) {
        result.notChecked = Text(gap, {});
    }
    if (!strength.estimate) {
        result.value = strength.value;
        result.mode = strength.mode;
        result.calculation.steps = sheet.take();
    }
    result.limitRatio = limit.ratio;
    result.limit = limit.mode;
    return result;
}

Resistances resistances(const Bar& bar, double cb, Working::Recording recording)
{
    const auto of = [&](Action action) { return resistance(bar, action, cb, recording); };
    using enum Action;
    return {of(Tension), of(Compression), of(MomentX), of(MomentY), of(ShearY), of(ShearX)};
}

} // namespace tesoura::steel
