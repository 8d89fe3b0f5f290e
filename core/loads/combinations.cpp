#include "core/loads/combinations.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/model/validation.h"

#include <algorithm>

namespace tesoura::loads {
namespace {

/// Cases that act together and take one factor: a wind with its internal pressure, or one case alone.
using Action = std::vector<const LoadCase*>;

struct Actions {
    Action permanent;
    Action settlements;
    Action live;
    std::vector<Action> winds;
    std::vector<Action> temperatures;
};

/// The variable actions of one combination.
struct Scenario {
    Action leading;
    Action accompanying;
    bool relieved = false; ///< Permanent actions are favourable.
};

Action operator+(Action a, const Action& b)
{
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

std::vector<Action> pairedWinds(const Action& winds, const Action& pressures)
{
    std::vector<Action> paired;
    Action used;
    for (const LoadCase* wind : winds) {
        const std::size_t before = paired.size();
        for (const LoadCase* pressure : pressures) {
            if (pressure->withWinds.empty() || std::ranges::count(pressure->withWinds, wind->id) > 0) {
                paired.push_back({wind, pressure});
                used.push_back(pressure);
            }
        }
        if (paired.size() == before) {
            paired.push_back({wind});
        }
    }
    for (const LoadCase* pressure : pressures) {
        if (std::ranges::count(used, pressure) == 0) {
            throw Error(msg("Load case {0} is an internal pressure, but goes with no wind case", pressure->id));
        }
    }
    return paired;
}

Actions sortedActions(std::span<const LoadCase> cases)
{
    Actions actions;
    Action winds;
    Action pressures;
    for (const LoadCase& loadCase : cases) {
        switch (loadCase.kind) {
        case LoadKind::Unspecified:
            throw Error(msg("Load case {0} has no kind, so its factors are not known", loadCase.id));
        case LoadKind::SteelWeight:
        case LoadKind::Permanent:
        case LoadKind::PermanentGeneral:
            actions.permanent.push_back(&loadCase);
            break;
        case LoadKind::Settlement:
            actions.settlements.push_back(&loadCase);
            break;
        case LoadKind::RoofLive:
        case LoadKind::LiveDwelling:
        case LoadKind::LiveOffice:
        case LoadKind::LiveStorage:
            actions.live.push_back(&loadCase);
            break;
        case LoadKind::Wind:
            winds.push_back(&loadCase);
            break;
        case LoadKind::InternalPressure:
            pressures.push_back(&loadCase);
            break;
        case LoadKind::Temperature:
            actions.temperatures.push_back({&loadCase});
            break;
        }
    }
    actions.winds = pairedWinds(winds, pressures);
    return actions;
}

/// Absent, or any one of them.
std::vector<Action> noneOrOne(std::vector<Action> exclusive)
{
    exclusive.insert(exclusive.begin(), Action{});
    return exclusive;
}

void addLiveScenarios(const Actions& actions, bool likeDead, std::vector<Scenario>& into)
{
    for (const LoadCase* leading : actions.live) {
        Action others = actions.live;
        std::erase(others, leading);
        for (const Action& wind : noneOrOne(actions.winds)) {
            for (const Action& temperature : noneOrOne(actions.temperatures)) {
                into.push_back({{leading}, others + wind + temperature});
            }
        }
        // Alone, as a pattern; and against the dead load, as when a loaded cantilever lifts the span behind it.
        if (!likeDead || actions.live.size() > 1) {
            into.push_back({{leading}, {}});
            into.push_back({{leading}, {}, true});
        }
    }
}

/// Each of `leaders` with the gravity loads at their largest, and then at their least.
void addReversibleScenarios(const std::vector<Action>& leaders, const std::vector<Action>& others, const Action& live,
                            std::vector<Scenario>& into)
{
    for (const bool relieved : {false, true}) {
        for (const Action& leading : leaders) {
            for (const Action& other : noneOrOne(others)) {
                into.push_back({leading, relieved ? other : live + other, relieved});
            }
        }
    }
}

void requireFewEnough(std::size_t count)
{
    if (count > limits::combinations) {
        throw Error(msg("These load cases would give more than {0} combinations", limits::combinations));
    }
}

std::vector<Scenario> scenariosOf(const Actions& actions, bool liveLikeDead)
{
    requireFewEnough((actions.live.size() + 1) * (actions.winds.size() + 1) * (actions.temperatures.size() + 1));
    std::vector<Scenario> scenarios;
    if (actions.live.empty() || !liveLikeDead) {
        scenarios.emplace_back();
    }
    addLiveScenarios(actions, liveLikeDead, scenarios);
    addReversibleScenarios(actions.winds, actions.temperatures, actions.live, scenarios);
    addReversibleScenarios(actions.temperatures, actions.winds, actions.live, scenarios);
    return scenarios;
}

enum class Part { Permanent, Leading, Accompanying };

double ultimateFactor(const ActionFactors& factors, Part part, bool relieved)
{
    if (part == Part::Permanent && relieved) {
        return factors.favourable;
    }
    return factors.unfavourable * (part == Part::Accompanying ? factors.psi0 : 1);
}

double serviceFactor(const ActionFactors& factors, Part part, ServiceRule rule)
{
    if (part == Part::Permanent) {
        return 1;
    }
    if (rule == ServiceRule::Rare) {
        return part == Part::Leading ? 1 : factors.psi1;
    }
    return rule == ServiceRule::Frequent && part == Part::Leading ? factors.psi1 : factors.psi2;
}

std::vector<LoadFactor> factorsOf(const Action& permanent, const Scenario& scenario, LimitState state,
                                  const CombinationRules& rules)
{
    std::vector<LoadFactor> factors;
    const auto add = [&](const Action& action, Part part) {
        for (const LoadCase* loadCase : action) {
            const ActionFactors of = actionFactors(loadCase->kind, rules.grouped);
            const double factor = state == LimitState::Ultimate ? ultimateFactor(of, part, scenario.relieved)
                                                                : serviceFactor(of, part, rules.service);
            if (factor != 0) {
                factors.push_back({loadCase->id, std::round(factor * 1e4) / 1e4});
            }
        }
    };
    add(permanent, Part::Permanent);
    add(scenario.leading, Part::Leading);
    add(scenario.accompanying, Part::Accompanying);
    return factors;
}

std::string sumText(const std::vector<LoadFactor>& factors)
{
    std::string text;
    for (const auto& [loadCase, factor] : factors) {
        text += (text.empty() ? "" : " + ") + (factor == 1 ? "" : formatNumber(factor) + " ") + loadCase;
    }
    return text;
}

std::vector<Combination> combinationsOf(const Actions& actions, LimitState state, const CombinationRules& rules)
{
    std::vector<Combination> made;
    for (const Scenario& scenario : scenariosOf(actions, rules.liveLikeDead)) {
        // A settlement may relieve a section that the other permanent actions load.
        for (const Action& permanent : {actions.permanent + actions.settlements, actions.permanent}) {
            std::vector<LoadFactor> factors = factorsOf(permanent, scenario, state, rules);
            const auto same = [&](const Combination& other) {
                return std::ranges::is_permutation(other.factors, factors);
            };
            if (!factors.empty() && std::ranges::none_of(made, same)) {
                made.push_back({.id = (state == LimitState::Ultimate ? "U" : "S") + std::to_string(made.size() + 1),
                                .title = sumText(factors),
                                .state = state,
                                .factors = std::move(factors)});
            }
        }
        requireFewEnough(made.size());
    }
    return made;
}

} // namespace

ActionFactors actionFactors(LoadKind kind, bool grouped)
{
    const auto gamma = [grouped](double separate) { return grouped ? 1.4 : separate; };
    switch (kind) {
    case LoadKind::SteelWeight:
        return {gamma(1.25), 1};
    case LoadKind::Permanent:
        return {gamma(1.35), 1};
    case LoadKind::PermanentGeneral:
        return {gamma(1.5), 1};
    case LoadKind::Settlement:
        return {1.2, 0};
    case LoadKind::LiveDwelling:
        return {gamma(1.5), 0, 0.5, 0.4, 0.3};
    case LoadKind::LiveOffice:
        return {gamma(1.5), 0, 0.7, 0.6, 0.4};
    case LoadKind::RoofLive:
    case LoadKind::LiveStorage:
        return {gamma(1.5), 0, 0.8, 0.7, 0.6};
    case LoadKind::Wind:
    case LoadKind::InternalPressure:
        return {1.4, 0, 0.6, 0.3, 0};
    case LoadKind::Temperature:
        return {1.2, 0, 0.6, 0.5, 0.3};
    case LoadKind::Unspecified:
        break;
    }
    return {};
}

std::vector<Combination> makeCombinations(std::span<const LoadCase> cases, const CombinationRules& rules)
{
    const Actions actions = sortedActions(cases);
    std::vector<Combination> all = combinationsOf(actions, LimitState::Ultimate, rules);
    const std::vector<Combination> service = combinationsOf(actions, LimitState::Service, rules);
    all.insert(all.end(), service.begin(), service.end());
    requireFewEnough(all.size());
    return all;
}

} // namespace tesoura::loads
