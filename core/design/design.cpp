#include "core/design/design.h"

#include "core/design/concrete_columns.h"
#include "core/design/members.h"
#include "core/design/service.h"
#include "core/design/solve.h"
#include "core/design/take_off.h"
#include "core/model/index.h"

#include <algorithm>

namespace tesoura::design {
namespace {

void stateAssumptions(const Model& model, Design& design)
{
    const auto anyMember = [&](const auto& test) { return std::ranges::any_of(model.members, test); };
    design.assumptions.push_back(msg("Buckling lengths run along each chord between held nodes, and are doubled for a "
                                     "cantilever. Supports and the ends of chords are taken to prevent twist."));
    if (anyMember([](const Member& member) { return member.lengths != BucklingLengths{}; })) {
        design.assumptions.push_back(
            msg("Some members have lengths or Cb that were given, or taken from the buckling analysis."));
    }
    design.assumptions.push_back(msg("Every ultimate combination is checked along the whole of each member, with Cb "
                                     "from the diagram between braces, or 1 where there is none."));
    if (anyMember([](const Member& member) { return member.type == MemberType::Truss && member.loadsAtNodes; })) {
        design.assumptions.push_back(msg("Where truss members are so marked, their loads reach them at the nodes."));
    }
    design.assumptions.push_back(msg("Connections, base plates, web crippling, fatigue and fire are not checked. The "
                                     "take-off leaves out battens, plates and bolts."));
}

void warnOfGaps(const Model& model, Design& design)
{
    if (model.combinations.empty()) {
        design.warnings.push_back(msg("There are no combinations: each load case is checked alone, with no factors."));
    }
    if (std::ranges::find(model.combinations, LimitState::Service, &Combination::state) == model.combinations.end()) {
        design.warnings.push_back(msg("There is no service combination: deflections and drift are not checked."));
    }
    for (const LoadCase& loadCase : model.loadCases) {
        const auto uses = [&](const Combination& combination) {
            return combination.state == LimitState::Ultimate &&
                   std::ranges::find(combination.factors, loadCase.id, &LoadFactor::loadCase) !=
                       combination.factors.end();
        };
        if (!model.combinations.empty() && std::ranges::none_of(model.combinations, uses)) {
            design.warnings.push_back(msg("Load case {0} is in no ultimate combination.", loadCase.id));
        }
    }
}

/// Compressed columns cannot pass unless their lengths allow for sway, as a cantilever's and given ones do.
void doubtSwayingColumns(const Basis& basis, Design& design)
{
    const bool plane = basis.model().space == Space::Plane;
    for (std::size_t index = 0; index < design.members.size(); ++index) {
        const BucklingLengths& given = basis.model().members[index].lengths;
        const Axes& axes = basis.layout.members[index].axes;
        const auto sways = [&](Movement movement, Vec3 along, std::optional<double> length) {
            return !length && !basis.stretches.of(index, movement).isCantilever() &&
                   (!plane || std::abs(along.z) < 0.9);
        };
        MemberDesign& member = design.members[index];
        if (member.status == Status::Passes && member.extremes.compression > 0 && basis.layout.upright(index) &&
            !given.fromAnalysis && basis.model().members[index].type == MemberType::Frame &&
            (sways(AlongY, axes.y, given.klx) || sways(AlongZ, axes.z, given.kly))) {
            member.status = Status::NotChecked;
            member.utilisation.reset();
            member.notChecked = msg("the frame sways: use second order with notional loads, or give its buckling "
                                    "lengths");
        }
    }
}

/// A plane frame drawn with no marks fails over lengths that its user never meant, and should be told why.
void warnOfNoBracing(const Basis& basis, Design& design)
{
    const Model& model = basis.model();
    const auto isMarked = [](const Node& node) { return node.bracing != Bracing::None; };
    if (model.space != Space::Plane || std::ranges::any_of(model.nodes, isMarked)) {
        return;
    }
    double longest = 0;
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        const Stretch& stretch = basis.stretches.of(member, Toppling);
        if (design.members[member].status == Status::Fails && stretch.pieces.size() > 1 &&
            model.members[member].lengths == BucklingLengths{}) {
            longest = std::max(longest, stretch.length);
        }
    }
    if (longest > 0) {
        design.warnings.push_back(msg("No node is marked as braced, so members are unbraced out of the plane for up to "
                                      "{0}. Mark the nodes that purlins or struts hold.",
                                      shown(longest, Quantity::Distance)));
    }
}

Calculation governingForces(const MemberDesign& member, const Combination& combination)
{
    using enum Quantity;
    const steel::Demand& demand = member.demand;
    Working working;
    working.remark("", msg("Combination {0}, at {1} from node i", combination.id, shown(member.at, Distance)));
    const auto given = [&](const Text& title, const Term& term) {
        if (term.value != 0) {
            working.step("", title, term);
        }
    };
    given(demand.n > 0 ? msg("Design tension") : msg("Design compression"), {"N_Sd", std::abs(demand.n), Force});
    given(msg("Design moment about x"), {"M_x,Sd", demand.mx, Moment});
    given(msg("Design moment about y"), {"M_y,Sd", demand.my, Moment});
    given(msg("Design shear along y"), {"V_y,Sd", demand.vy, Force});
    given(msg("Design shear along x"), {"V_x,Sd", demand.vx, Force});
    given(msg("Design torque"), {"T_Sd", demand.t, Moment});
    if (demand.mx != 0) {
        given(msg("Factor for the shape of the moment diagram"), {"C_b", demand.cb});
    }
    return {msg("Governing design forces"), {}, working.take()};
}

} // namespace

double Design::worst() const
{
    double largest = 0;
    for (const MemberDesign& member : members) {
        largest = std::max(largest, member.utilisation.value_or(0));
    }
    for (const ServiceCheck& check : service) {
        largest = std::max(largest, check.utilisation());
    }
    return largest;
}

Status Design::status() const
{
    if (unsolved || !passes(worst())) {
        return Status::Fails;
    }
    return std::ranges::find(members, Status::NotChecked, &MemberDesign::status) != members.end() ? Status::NotChecked
                                                                                                  : Status::Passes;
}

double percent(double utilisation)
{
    constexpr double most = 9999;
    return std::clamp(std::round(100 * utilisation), passes(utilisation) ? 0.0 : 101.0, most);
}

Text summaryOf(const Design& design)
{
    std::vector<Text> parts{Text::joined({Text::fixed(design.mass, 0), toText("kg")}, " ")};
    if (design.massPerArea) {
        parts.push_back(Text::joined({Text::fixed(*design.massPerArea, 1), toText("kg/m²")}, " "));
    }
    if (design.unsolved) {
        parts.push_back(msg("the structure has no solution"));
    } else if (design.worst() > 0) {
        parts.push_back(msg("worst utilisation {0} %", Text::fixed(percent(design.worst()), 0)));
    }
    const auto tell = [&](const Text& text, std::ptrdiff_t count) {
        if (count > 0) {
            parts.push_back(Text::joined({text, toText(count)}, ": "));
        }
    };
    tell(msg("failing members"), std::ranges::count(design.members, Status::Fails, &MemberDesign::status));
    tell(msg("service limits exceeded"),
         std::ranges::count_if(design.service, std::not_fn(passes), &ServiceCheck::utilisation));
    tell(msg("members not checked"), std::ranges::count(design.members, Status::NotChecked, &MemberDesign::status));
    return Text::joined(parts, "; ");
}

void completeDesign(const Basis& basis, Sway sway, Design& design, const Progress& progress)
{
    design.members = checkMembers(basis, design.results, progress);
    if (sway == Sway::LeftOut) {
        doubtSwayingColumns(basis, design);
    }
    design.service = checkService(basis, design.results);
    takeOff(basis, design);
    checkConcrete(basis.model(), design, {progress.cancelled});
    if (!design.takeOff.empty()) {
        stateAssumptions(basis.model(), design);
    }
    if (!design.takeOff.empty() || design.concrete) {
        warnOfNoBracing(basis, design);
        warnOfGaps(basis.model(), design);
    }
}

Design checkModel(const Model& model, const Progress& progress)
{
    const Basis basis = basisOf(model, progress.part(0, 0.1));
    Design design;
    const Sway sway = solveForChecks(basis, design, progress.part(0.1, 0.8));
    completeDesign(basis, sway, design, progress.part(0.8, 1));
    return design;
}

std::vector<Calculation> explainMember(const Model& model, const Design& design, std::size_t member)
{
    const MemberDesign& checked = design.members.at(member);
    const Member& given = model.members.at(member);
    const ModelIndex index(model);
    if (index.material(given).fck) {
        return explainConcrete(model, design, member);
    }
    if (checked.combination >= design.results.combinations.size()) {
        return {};
    }
    const frame::CombinationResult& result = design.results.combinations[checked.combination];
    if (result.refusal || result.combination.state != LimitState::Ultimate) {
        return {};
    }
    const steel::Bar bar = barOf(model, given, index.section(given).profile, index.material(given), checked.lengths);
    std::vector<Calculation> calculations = steel::memberCheck(bar)->explain(checked.demand);
    calculations.insert(calculations.begin(), governingForces(checked, result.combination));
    return calculations;
}

} // namespace tesoura::design
