#include "core/optimise/section/appraisal.h"

#include "core/base/error.h"
#include "core/steel/resistances.h"

#include <algorithm>

namespace tesoura::optimise::section {
namespace {

constexpr double hopeless = 1e6;

bool applies(const Problem& problem, const RatioBound& bound)
{
    return uses(problem.family, bound.over) && uses(problem.family, bound.under);
}

void addBounds(const Problem& problem, Appraisal& appraisal)
{
    const auto add = [&](std::string_view name, double value, Interval range, double unit) {
        const Text suffix = toText(unit == 1 ? "" : " mm");
        const auto bound = [&](const char* sign, double limit) {
            return Text::joined({toText(name), toText(sign), toText(limit / unit), suffix}, "");
        };
        if (range.low > 0) {
            appraisal.constraints.push_back(
                {bound(range.low == range.high ? " = " : " ≥ ", range.low), range.low / value});
        }
        appraisal.constraints.push_back(
            {bound(range.low == range.high ? " = " : " ≤ ", range.high), value / range.high});
    };
    const Dimensions& sizes = appraisal.dimensions;
    for (const auto& [variable, name] : namesOf(Variable{})) {
        if (uses(problem.family, variable)) {
            add(name, sizes[variable], problem.bounds.sizes[variable], si::mm);
        }
    }
    for (const RatioBound& bound : problem.bounds.ratios) {
        if (applies(problem, bound)) {
            add(bound.name(), sizes[bound.over] / sizes[bound.under], bound.range, 1);
        }
    }
    if (const std::optional<double> coil = problem.bounds.coilWidth) {
        appraisal.constraints.push_back(
            {msg("coil width ≤ {0} mm", *coil / si::mm), appraisal.area / sizes[Thickness] / *coil});
    }
}

template <typename Change>
steel::Verdict worstVerdict(const Problem& problem, const Profile& profile, Change change)
{
    steel::Verdict worst;
    for (const Duty& duty : problem.duties) {
        steel::Bar bar = barOf(duty, profile);
        change(bar.lengths);
        const std::unique_ptr<steel::MemberCheck> check = memberCheck(bar);
        for (const steel::Demand& demand : duty.demands) {
            steel::Verdict verdict = check->check(demand);
            verdict.utilisation = verdict.notChecked != nullptr ? hopeless : std::min(verdict.utilisation, hopeless);
            worst = verdict.utilisation > worst.utilisation ? verdict : worst;
        }
    }
    return worst;
}

/// The standard's limits, as ratios that grow smoothly towards 1.
std::array<double, 2> standardLimits(const Problem& problem, const Profile& profile)
{
    std::array<double, 2> ratios{};
    for (const Duty& duty : problem.duties) {
        steel::Bar bar = barOf(duty, profile);
        const bool pressed =
            std::ranges::any_of(duty.demands, [](const steel::Demand& demand) { return demand.n < 0; });
        const bool bent = std::ranges::any_of(duty.demands, [](const steel::Demand& demand) { return demand.mx != 0; });
        const auto action = pressed ? steel::Action::Compression
                            : bent  ? steel::Action::MomentX
                                    : steel::Action::Tension;
        for (std::size_t index = 0; index < ratios.size(); ++index) {
            const steel::Resistance found = resistance(bar, action, 1, Working::Recording::Off);
            ratios[index] = std::max(ratios[index], found.limitRatio);
            bar.lengths = {};
        }
    }
    return ratios;
}

} // namespace

double Appraisal::worst() const
{
    return std::ranges::max(constraints, {}, &Constraint::ratio).ratio;
}

double Appraisal::merit() const
{
    double resistances = 1;
    double bounds = 1;
    for (const Constraint& constraint : constraints) {
        double& worst = constraint.isBound ? bounds : resistances;
        worst = std::max(worst, constraint.ratio);
    }
    // The area grows at most in proportion to the load. Bounds come first, even where the load cannot be carried.
    return std::log(area) + 1.5 * std::log(resistances) + 20 * std::log(bounds);
}

steel::Bar barOf(const Duty& duty, const Profile& profile)
{
    steel::Bar bar = duty.bar;
    bar.profile = profile;
    bar.code = SteelCode::Nbr14762_2010;
    bar.method = ColdFormedMethod::DirectStrength;
    return bar;
}

steel::Verdict verdictOn(const Problem& problem, const Profile& profile)
{
    return worstVerdict(problem, profile, [](steel::Lengths&) {});
}

Appraisal appraise(const Problem& problem, const Dimensions& dimensions, double allowed)
{
    Appraisal appraisal{dimensions, (dimensions[Web] + 2 * dimensions[Flange]) * dimensions[Thickness], hopeless};
    const Profile profile = profileOf(problem.family, dimensions);
    steel::Verdict aboutY{hopeless};
    steel::Verdict others{hopeless};
    std::array<double, 2> limits{};
    bool formable = true;
    try {
        validate(profile);
        appraisal.area = sectionProperties(profile).area;
        const steel::Verdict whole = verdictOn(problem, profile);
        appraisal.utilisation = whole.utilisation;
        appraisal.mode = whole.mode;
        aboutY = worstVerdict(problem, profile, [](steel::Lengths& lengths) {
            lengths.klx = 0;
            lengths.klz = lengths.lb > 0 ? lengths.klz : 0;
        });
        others = worstVerdict(problem, profile,
                              [](steel::Lengths& lengths) { lengths.kly = lengths.lb > 0 ? lengths.kly : 0; });
        (aboutY.utilisation > others.utilisation ? aboutY : others) = whole;
        limits = standardLimits(problem, profile);
    } catch (const Error&) {
        formable = false;
    }
    appraisal.constraints = {
        {titleOf(aboutY.mode), aboutY.utilisation / allowed, false},
        {titleOf(others.mode), others.utilisation / allowed, false},
        {limits[0] > limits[1] ? msg("slenderness, by NBR 14762") : msg("width to thickness, by NBR 14762"), limits[0]},
        {msg("width to thickness, by NBR 14762"), limits[1]},
        {msg("walls long enough for their bends"), formable ? 0.5 : 2}};
    addBounds(problem, appraisal);
    return appraisal;
}

Dimensions repaired(const Problem& problem, Dimensions dimensions)
{
    constexpr int sweeps = 60;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        const Dimensions before = dimensions;
        for (const RatioBound& bound : problem.bounds.ratios) {
            if (applies(problem, bound)) {
                const double ratio = dimensions[bound.over] / dimensions[bound.under];
                const double share = std::sqrt(std::clamp(ratio, bound.range.low, bound.range.high) / ratio);
                dimensions[bound.over] *= share;
                dimensions[bound.under] /= share;
            }
        }
        for (std::size_t index = 0; index < variableCount; ++index) {
            dimensions[index] =
                std::clamp(dimensions[index], problem.bounds.sizes[index].low, problem.bounds.sizes[index].high);
        }
        if (dimensions == before) {
            break;
        }
    }
    return dimensions;
}

} // namespace tesoura::optimise::section
