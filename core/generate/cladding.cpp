#include "core/generate/cladding.h"

#include "core/generate/layout.h"
#include "core/generate/site.h"
#include "core/loads/combinations.h"
#include "core/model/index.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

using loads::Face;

/// The total force on a piece of sheeting.
using SheetForce = std::function<Vec3(const Sheet&)>;

enum class Spread { AlongLength, OnPlan, AcrossMember };

/// Keeps the noise of the geometry out of files and tables.
double tidy(double value)
{
    return std::abs(value) < 1e-6 ? 0 : std::round(value * 1e8) / 1e8;
}

class CaseMaker {
public:
    CaseMaker(const Model& model, const std::vector<Sheet>& sheets) : index_(model), sheets_(&sheets) {}

    /// With `balanced`, each purlin's reactions are put back on its ends, so that nothing reaches the frames.
    [[nodiscard]] LoadCase make(LoadCase loadCase, Spread spread, const SheetForce& forceOn,
                                bool balanced = false) const
    {
        std::vector<Vec3> onMembers(index_.model().members.size());
        std::map<NodeId, Vec3> onNodes;
        for (const Sheet& sheet : *sheets_) {
            if (balanced && !sheet.spanEnds) {
                continue;
            }
            const Vec3 force = forceOn(sheet);
            if (const auto* member = std::get_if<MemberId>(&sheet.carrier)) {
                onMembers[index_.of(*member)] += force;
                if (balanced && sheet.spanEnds) {
                    balance(index_.member(*member), *sheet.spanEnds, force, onNodes);
                }
            } else {
                onNodes[std::get<NodeId>(sheet.carrier)] += force;
            }
        }
        for (std::size_t member = 0; member < onMembers.size(); ++member) {
            if (onMembers[member] != Vec3{}) {
                distribute(index_.model().members[member], onMembers[member], spread, loadCase.distributed);
            }
        }
        for (const auto& [node, force] : onNodes) {
            if (norm(force) > 1e-6) {
                loadCase.nodal.push_back({node, {tidy(force.x), tidy(force.y), tidy(force.z)}});
            }
        }
        return loadCase;
    }

private:
    void balance(const Member& member, std::array<NodeId, 2> ends, Vec3 force, std::map<NodeId, Vec3>& onNodes) const
    {
        const Vec3 middle = (index_.position(member.i) + index_.position(member.j)) / 2;
        const Vec3 start = index_.position(ends[0]);
        const double share = norm(middle - start) / norm(index_.position(ends[1]) - start);
        onNodes[ends[0]] -= (1 - share) * force;
        onNodes[ends[1]] -= share * force;
    }

    void distribute(const Member& member, Vec3 force, Spread spread, std::vector<DistributedLoad>& into) const
    {
        using enum LoadDirection;
        const Space space = index_.model().space;
        const Vec3 run = index_.position(member.j) - index_.position(member.i);
        const auto add = [&](LoadDirection direction, double q) {
            if (tidy(q) != 0) {
                into.push_back({member.id, direction, tidy(q), tidy(q)});
            }
        };
        if (spread == Spread::AcrossMember) {
            const Vec3 q = index_.axes(member).toLocal(force) / norm(run);
            // In a plane model the other axis is square to the plane, and has nothing.
            add(LocalX, q.x);
            add(LocalY, q.y);
            add(LocalZ, q.z);
        } else if (spread == Spread::OnPlan) {
            add(space == Space::Plane ? ProjectedY : ProjectedZ,
                dot(force, upward(space)) / norm(cross(run, upward(space))));
        } else {
            add(space == Space::Plane ? GlobalY : GlobalZ, dot(force, upward(space)) / norm(run));
        }
    }

    ModelIndex index_;
    const std::vector<Sheet>* sheets_;
};

/// The wall under a piece of roof that overhangs it.
std::optional<Face> wallUnder(const Sheet& sheet, const loads::WindZones& zones)
{
    if (sheet.on != Face::Roof || (sheet.x.middle() > 0 && sheet.x.middle() < zones.width)) {
        return std::nullopt;
    }
    return sheet.x.middle() < 0 ? Face::Left : Face::Right;
}

/// The underside of an overhang takes the coefficient of the wall below.
double undersideCoefficient(const Sheet& sheet, const loads::WindZones& zones, Face windward)
{
    const std::optional<Face> wall = wallUnder(sheet, zones);
    return wall ? meanCoefficient(zones, windward, *wall, sheet.x, sheet.y) : 0;
}

/// The worst net suction, of any wind, with the peaks of the edge strips where the sheet lies in them.
double peakCoefficient(const Sheet& sheet, const loads::Building& building, const loads::Wind& wind)
{
    constexpr int samples = 4;
    std::array<double, static_cast<std::size_t>(samples) * samples> local{};
    for (int k = 0; k < samples * samples; ++k) {
        const auto [row, column] = std::div(k, samples);
        local.at(static_cast<std::size_t>(k)) = localCoefficient(
            building, wind.zones.local, sheet.on, std::lerp(sheet.x.from, sheet.x.to, (row + 0.5) / samples),
            std::lerp(sheet.y.from, sheet.y.to, (column + 0.5) / samples));
    }
    double worst = 0;
    for (const Face windward : loads::windwardFaces) {
        const double ce = meanCoefficient(wind.zones, windward, sheet.on, sheet.x, sheet.y);
        double outside = 0;
        for (const double cpe : local) {
            outside += (cpe < 0 && sheet.on != windward ? std::min(cpe, ce) : ce) / (samples * samples);
        }
        const double inside = wallUnder(sheet, wind.zones)
                                  ? undersideCoefficient(sheet, wind.zones, windward)
                                  : std::ranges::max(wind.cpi.at(static_cast<std::size_t>(windward)));
        worst = std::min(worst, outside - inside);
    }
    return worst;
}

struct WindCase {
    std::string id;
    Text title;
    Face windward = Face::Left;
    loads::WindZones zones;
};

/// Both senses across and along. A mono-pitch roof is tabulated at 45° too, where the walls keep their values across.
std::vector<WindCase> windsOn(const loads::WindZones& zones)
{
    std::vector<WindCase> winds;
    for (const Face windward : loads::windwardFaces) {
        winds.push_back(
            {std::array{"V90", "V270", "V0", "V180"}.at(winds.size()), windTitle(windward), windward, zones});
    }
    loads::WindZones oblique = zones;
    bool tabulated = false;
    for (loads::Zone& zone : oblique.zones) {
        if (const auto other = std::ranges::find(zones.zones, zone.name + "45", &loads::Zone::name);
            other != zones.zones.end()) {
            zone.given = other->ce();
            tabulated = true;
        }
    }
    if (tabulated) {
        winds.push_back({"V45", msg("Oblique wind, on the low wall"), Face::Left, oblique});
        winds.push_back({"V315", msg("Oblique wind, on the high wall"), Face::Right, oblique});
    }
    return winds;
}

std::vector<LoadCase> windCases(const CaseMaker& maker, const loads::Wind& wind)
{
    const std::vector<WindCase> winds = windsOn(wind.zones);
    std::vector<LoadCase> cases;
    for (const WindCase& one : winds) {
        const auto external = [&](const Sheet& sheet) {
            const double ce = meanCoefficient(one.zones, one.windward, sheet.on, sheet.x, sheet.y) -
                              undersideCoefficient(sheet, one.zones, one.windward);
            return ce * wind.q(one.windward) * sheet.area * sheet.inward;
        };
        cases.push_back(maker.make({.id = one.id, .title = one.title.str(), .kind = LoadKind::Wind},
                                   Spread::AcrossMember, external));
    }
    // Winds that give the same internal pressure share its case.
    std::vector<double> pressures;
    for (const WindCase& one : winds) {
        for (const double cpi : wind.cpi.at(static_cast<std::size_t>(one.windward))) {
            const double pressure = cpi * wind.q(one.windward);
            const auto internal = [&](const Sheet& sheet) {
                return wallUnder(sheet, wind.zones) ? Vec3{} : -pressure * sheet.area * sheet.inward;
            };
            const auto which = static_cast<std::size_t>(std::ranges::find(pressures, pressure) - pressures.begin());
            if (which == pressures.size()) {
                pressures.push_back(pressure);
                cases.push_back(maker.make({.id = "PI" + std::to_string(pressures.size()),
                                            .title = msg("Internal pressure, Cpi = {0}", Text::number(cpi, 3)).str(),
                                            .kind = LoadKind::InternalPressure},
                                           Spread::AcrossMember, internal));
            }
            cases[winds.size() + which].withWinds.push_back(one.id);
        }
    }
    return cases;
}

/// The peaks do not act all at once, so they load the purlins and girts alone, and only in one ultimate combination.
void addLocalSuction(Model& model, LoadCase local)
{
    std::vector<LoadCase> together;
    for (const LoadCase& loadCase : model.loadCases) {
        if (loadCase.kind == LoadKind::SteelWeight || loadCase.kind == LoadKind::Permanent) {
            together.push_back({.id = loadCase.id, .kind = loadCase.kind});
        }
    }
    together.push_back({.id = local.id, .kind = local.kind});
    std::vector<Combination> made = loads::makeCombinations(together);
    std::erase_if(made, [](const Combination& combination) { return combination.state != LimitState::Ultimate; });
    const auto service = std::ranges::find(model.combinations, LimitState::Service, &Combination::state);
    made.back().id = "U" + std::to_string(service - model.combinations.begin() + 1);
    model.combinations.insert(service, made.back());
    model.loadCases.push_back(std::move(local));
}

} // namespace

std::optional<loads::WindSetup> buildingWind(const Values& values)
{
    return values.is("wind", "none") ? std::nullopt : std::optional(windSetupOf(values, buildingOf(values)));
}

Parameter selfWeightParameter()
{
    return switchParameter("self-weight", msg("Self-weight of the profiles"), true);
}

Parameter serviceParameter()
{
    return choiceParameter("service", msg("Service combinations"), choicesOf<loads::ServiceRule>());
}

void addSelfWeight(Model& model, const Values& values)
{
    if (values.yes("self-weight")) {
        model.loadCases.push_back(
            {.id = "PP", .title = msg("Self-weight").str(), .kind = LoadKind::SteelWeight, .selfWeight = 1});
    }
}

void addCombinations(Model& model, const Values& values)
{
    model.combinations = loads::makeCombinations(
        model.loadCases, {.service = values.choice<loads::ServiceRule>("service"), .liveLikeDead = true});
}

void loadBuilding(Model& model, const std::vector<Sheet>& sheets, const Values& values)
{
    const Vec3 down = -upward(model.space);
    const double roof = values.si("dead");
    const double wall = values.si("wall-dead");
    const double live = values.si("live");
    const CaseMaker maker(model, sheets);
    addSelfWeight(model, values);
    if (roof > 0 || wall > 0) {
        model.loadCases.push_back(
            maker.make({.id = "CP", .title = msg("Cladding").str(), .kind = LoadKind::Permanent}, Spread::AlongLength,
                       [&](const Sheet& sheet) { return (sheet.on == Face::Roof ? roof : wall) * sheet.area * down; }));
    }
    if (live > 0) {
        model.loadCases.push_back(maker.make(
            {.id = "SC", .title = msg("Live load on the roof").str(), .kind = LoadKind::RoofLive}, Spread::OnPlan,
            [&](const Sheet& sheet) { return live * sheet.area * dot(sheet.inward, down) * down; }));
    }
    const std::optional<loads::WindSetup> setup = buildingWind(values);
    const loads::Wind wind = setup ? windOn(*setup) : loads::Wind{};
    requireCoefficients(wind);
    if (setup) {
        std::ranges::move(windCases(maker, wind), std::back_inserter(model.loadCases));
    }
    addCombinations(model, values);
    if (setup && setup->localSuctions) {
        const auto peak = [&](const Sheet& sheet) {
            return peakCoefficient(sheet, setup->building, wind) * wind.cladding.q * sheet.area * sheet.inward;
        };
        addLocalSuction(
            model,
            maker.make({.id = "VL", .title = msg("Local suctions on purlins and girts").str(), .kind = LoadKind::Wind},
                       Spread::AcrossMember, peak, true));
    }
}

} // namespace tesoura::generate
