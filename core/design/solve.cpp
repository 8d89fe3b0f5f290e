#include "core/design/solve.h"

#include "core/concrete/lifts.h"
#include "core/design/span_loads.h"
#include "core/frame/stability.h"
#include "core/model/index.h"
#include "core/model/names.h"

#include <algorithm>

namespace tesoura::design {
namespace {

constexpr double notionalShare = 0.003;
constexpr double reducedStiffness = 0.8;

bool isUltimate(const Combination& combination)
{
    return combination.state == LimitState::Ultimate;
}

bool hasSteel(const Basis& basis)
{
    return std::ranges::any_of(basis.layout.members, [&](const PlacedMember& member) {
        return !basis.model().materials[member.material].fck;
    });
}

bool usesTodaysStandards(const SteelSettings& settings)
{
    return settings.rolled != SteelCode::Nbr8800_1986 || settings.coldFormed != SteelCode::Aisi1996;
}

struct CaseTotal {
    Vec3 force;
    double downward = 0; ///< The sum of the loads that act downwards.
};

CaseTotal totalOf(const Basis& basis, const ModelIndex& index, const LoadCase& loadCase)
{
    const Vec3 up = upward(basis.model().space);
    CaseTotal total;
    const auto add = [&](Vec3 force) {
        total.force += force;
        total.downward += std::max(-dot(force, up), 0.0);
    };
    for (const NodalLoad& load : loadCase.nodal) {
        add({load.force[Ux], load.force[Uy], load.force[Uz]});
    }
    for (const PointLoad& load : loadCase.point) {
        add({load.force[Ux], load.force[Uy], load.force[Uz]});
    }
    for (const DistributedLoad& load : loadCase.distributed) {
        const SpreadLoad spread = spreadOf(load, basis.layout.members[index.of(load.member)]);
        add((spread.to - spread.from) / 2 * (spread.first + spread.last));
    }
    for (std::size_t member = 0; loadCase.selfWeight != 0 && member < basis.layout.members.size(); ++member) {
        add(-loadCase.selfWeight * si::gravity * basis.materialOf(member).density * basis.sectionOf(member).area *
            basis.layout.members[member].length * up);
    }
    return total;
}

void addEachWay(const Combination& combination, Space space, std::vector<Combination>& into)
{
    static constexpr std::array<std::pair<std::string_view, Vec3>, 4> ways{
        {{"", {1, 0, 0}}, {" (-X)", {-1, 0, 0}}, {" (+Y)", {0, 1, 0}}, {" (-Y)", {0, -1, 0}}}};
    for (std::size_t way = 0; way < (space == Space::Plane ? 2 : 4); ++way) {
        into.push_back(combination);
        into.back().id += ways[way].first;
        into.back().notional = notionalShare * ways[way].second;
    }
}

/// The class of the structure at full stiffness, by its ultimate combinations.
frame::Stability swayOf(const Model& model, const frame::Results& results, const Progress& progress)
{
    frame::Options options{.combinations = std::vector<Combination>{}, .progress = progress};
    frame::Results second{.method = results.method};
    for (const frame::CombinationResult& result : results.combinations) {
        if (isUltimate(result.combination)) {
            options.combinations->push_back(result.combination);
            second.combinations.push_back(result);
        }
    }
    return results.method == Method::SecondOrder
               ? frame::stability(model, options, frame::analyse(model, options), second)
               : frame::stability(model, options);
}

/// Service combinations keep the full stiffness.
void solveUltimateAgain(const Basis& basis, bool notionalEverywhere, Design& design, const Progress& progress)
{
    std::vector<Combination> ultimate = combinationsToCheck(basis, notionalEverywhere);
    std::erase_if(ultimate, std::not_fn(isUltimate));
    frame::Results again = frame::analyse(basis.model(), {.method = design.results.method,
                                                          .combinations = std::move(ultimate),
                                                          .stiffnessFactor = design.stiffnessFactor,
                                                          .progress = progress});
    if (again.mechanism) {
        design.results = std::move(again);
        return;
    }
    auto next = again.combinations.begin();
    for (frame::CombinationResult& result : design.results.combinations) {
        if (isUltimate(result.combination)) {
            result = std::move(*next++);
        }
    }
}

/// A first-order analysis finds an equilibrium even past the critical load. Returns whether any was refused.
bool refuseUnstable(const frame::Stability& sway, frame::Results& results)
{
    bool refused = false;
    auto next = sway.combinations.begin();
    for (frame::CombinationResult& result : results.combinations) {
        if (isUltimate(result.combination) && next != sway.combinations.end()) {
            if (const std::optional<Text>& refusal = (next++)->refusal) {
                result = {.combination = result.combination, .refusal = refusal};
                refused = true;
            }
        }
    }
    return refused;
}

Sway allowForSway(const Basis& basis, Design& design, const Progress& progress)
{
    const AnalysisSettings& settings = basis.model().analysis;
    const frame::Stability sway = swayOf(basis.model(), design.results, progress.part(0, 0.3));
    if (refuseUnstable(sway, design.results)) {
        return Sway::LeftOut;
    }
    design.assumptions.push_back(msg("Sway class: {0}; second-order displacements are up to {1} times the first-order "
                                     "ones.",
                                     titleOf(sway.swayClass), Text::fixed(sway.ratio, 2)));
    if (sway.swayClass == frame::SwayClass::Small) {
        return Sway::AllowedFor;
    }
    if (design.results.method == Method::Linear) {
        design.warnings.push_back(msg("The structure sways too much for a first-order analysis: choose second order, "
                                      "or take the buckling lengths from the buckling analysis."));
    }
    const bool everywhere = settings.notionalLoads && sway.swayClass == frame::SwayClass::Large;
    if (everywhere) {
        design.assumptions.push_back(msg("As the sway is large, notional loads also join the lateral loads."));
    }
    if (settings.reducedStiffness) {
        design.stiffnessFactor = reducedStiffness;
        design.assumptions.push_back(msg("Ultimate combinations are analysed with 0.8 EA and 0.8 EI."));
    } else if (usesTodaysStandards(basis.model().steel)) {
        design.warnings.push_back(msg("This sway class calls for reduced stiffness, which the settings leave out."));
    }
    if (everywhere || settings.reducedStiffness) {
        solveUltimateAgain(basis, everywhere, design, progress.part(0.3, 1));
    }
    const bool perfect = !settings.notionalLoads && sway.swayClass == frame::SwayClass::Large;
    return design.results.method == Method::Linear || perfect ? Sway::LeftOut : Sway::AllowedFor;
}

void tellWhatIsUnsolved(Design& design)
{
    std::vector<Text> faults;
    if (design.results.mechanism) {
        faults.push_back(design.results.mechanism->description);
    }
    for (const frame::CombinationResult& result : design.results.combinations) {
        if (result.refusal) {
            faults.push_back(msg("Combination {0} is refused: {1}", result.combination.id, *result.refusal));
        }
    }
    if (!faults.empty()) {
        design.unsolved = faults.front();
    }
    design.warnings.insert(design.warnings.begin(), faults.begin(), faults.end());
    design.warnings.insert(design.warnings.end(), design.results.notes.begin(), design.results.notes.end());
}

} // namespace

std::vector<Combination> combinationsToCheck(const Basis& basis, bool everywhere)
{
    const Model& model = basis.model();
    if (!model.analysis.notionalLoads || !hasSteel(basis)) {
        return effectiveCombinations(model);
    }
    const ModelIndex index(model);
    std::vector<CaseTotal> totals;
    totals.reserve(model.loadCases.size());
    for (const LoadCase& loadCase : model.loadCases) {
        totals.push_back(totalOf(basis, index, loadCase));
    }
    const Vec3 up = upward(model.space);
    std::vector<Combination> combinations;
    for (Combination& combination : effectiveCombinations(model)) {
        CaseTotal sum;
        for (const auto& [loadCase, factor] : combination.factors) {
            sum.force += factor * totals[index.ofLoadCase(loadCase)].force;
            sum.downward += std::abs(factor) * totals[index.ofLoadCase(loadCase)].downward;
        }
        const Vec3 lateral = sum.force - dot(sum.force, up) * up;
        const bool wanted = isUltimate(combination) && combination.notional == Vec3{} && sum.downward > 0;
        if (wanted && norm(lateral) < notionalShare * sum.downward) {
            addEachWay(combination, model.space, combinations);
            continue;
        }
        if (wanted && everywhere) {
            combination.notional = notionalShare * unit(lateral);
        }
        combinations.push_back(std::move(combination));
    }
    return combinations;
}

Sway solveForChecks(const Basis& basis, Design& design, const Progress& progress)
{
    const Model& model = basis.model();
    const Method method = model.analysis.method.value_or(Method::SecondOrder);
    design.results = frame::analyse(model, {.method = method,
                                            .combinations = combinationsToCheck(basis),
                                            .progress = progress.part(0, 0.5),
                                            .gammaZ = method == Method::Linear && !concrete::findLifts(model).empty()});
    design.assumptions.push_back(msg("Method of analysis: {0}.", titleOf(method)));
    Sway sway = Sway::AllowedFor;
    if (hasSteel(basis)) {
        const bool hasColumns = !frame::findStoreys(model).empty();
        if (model.analysis.notionalLoads) {
            design.assumptions.push_back(msg("Ultimate combinations with no lateral load take notional loads of 0.3 % "
                                             "of their gravity loads, in each horizontal direction in turn."));
        } else if (hasColumns && usesTodaysStandards(model.steel)) {
            design.warnings.push_back(msg("Today's standards call for notional loads, which the settings leave out."));
        }
        const bool refused = std::ranges::any_of(design.results.combinations, [](const auto& result) {
            return result.refusal && isUltimate(result.combination);
        });
        if (hasColumns && !design.results.mechanism && !refused) {
            sway = allowForSway(basis, design, progress.part(0.5, 1));
        }
    }
    tellWhatIsUnsolved(design);
    return sway;
}

} // namespace tesoura::design
