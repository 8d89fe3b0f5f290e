// The loads of a tower: slabs and walls on the beams, wind on the floors, out-of-plumb, and the combinations.
#include "core/concrete/materials.h"
#include "core/generate/site.h"
#include "core/generate/tower.h"
#include "core/loads/combinations.h"
#include "core/model/index.h"
#include "core/model/names.h"
#include "core/section/properties.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

struct TowerWind {
    const char* id;
    std::size_t axis;
    double sense;
};

constexpr std::array<TowerWind, 4> towerWinds{{{"W+X", 0, 1}, {"W-X", 0, -1}, {"W+Y", 1, 1}, {"W-Y", 1, -1}}};

/// The width of slab whose load one side of a beam takes, spread evenly: the area inside lines at 45° from the corners,
/// over the span (NBR 6118, 14.7.6.1).
double slabWidth(double span, double across)
{
    return span <= across ? span / 4 : across / 2 * (1 - across / (2 * span));
}

double deadOnSlabs(const Values& values)
{
    return concrete::unitWeight * values.si("slab") + values.si("finishes") + values.si("partitions");
}

/// Adds the dead and the live case, and returns the moment of all their loads about the ground if they were horizontal.
double addGravity(Model& model, const Values& values, const TowerGrid& grid)
{
    LoadCase dead{.id = "G",
                  .title = msg("Self-weight, slabs, finishes and walls").str(),
                  .kind = LoadKind::PermanentGeneral,
                  .selfWeight = 1};
    LoadCase live{.id = "Q", .title = msg("Live load on the floors").str(), .kind = values.choice<LoadKind>("use")};
    const ModelIndex index(model);
    std::vector<double> areas;
    for (const Section& section : model.sections) {
        areas.push_back(sectionProperties(section.profile).area);
    }
    double moment = 0;
    for (const Member& member : model.members) {
        const Vec3 from = index.position(member.i);
        const Vec3 to = index.position(member.j);
        double weight = concrete::unitWeight * areas[index.ofSection(member.section)];
        if (from.z == to.z) {
            const std::size_t axis = from.y == to.y ? 0 : 1;
            const bool outer =
                std::lround((axis == 0 ? from.y : from.x) / grid.spans[1 - axis]) % grid.bays[1 - axis] == 0;
            const double width = (outer ? 1 : 2) * slabWidth(grid.spans[axis], grid.spans[1 - axis]);
            const bool wall = values.is("walls", "all") || (outer && values.is("walls", "outer"));
            for (const auto& [loadCase, q] :
                 {std::pair(&dead, deadOnSlabs(values) * width + (wall ? values.si("wall-load") : 0)),
                  std::pair(&live, values.si("live") * width)}) {
                if (const double rounded = std::round(q); rounded > 0) {
                    loadCase->distributed.push_back({member.id, LoadDirection::GlobalZ, -rounded, -rounded});
                    weight += rounded;
                }
            }
        }
        moment += weight * norm(to - from) * (from.z + to.z) / 2;
    }
    model.loadCases = {std::move(dead), std::move(live)};
    return moment;
}

/// The drag force on each floor, from the first up.
std::vector<double> floorDrag(const Values& values, const TowerGrid& grid, std::size_t axis, Working& working)
{
    using enum Quantity;
    const Term face{"l_1", grid.width(1 - axis), Distance};
    const Term drag{"C_a", values.number(axis == 0 ? "drag-x" : "drag-y")};
    const loads::WindSite site = siteOf(values);
    const loads::SizeClass sizeClass = valueNamed<loads::SizeClass>(values.word("class"))
                                           .value_or(loads::sizeClassOf(std::max(face.value, grid.height())));
    working.remark("", msg("The pressure is worked out here for the top, and in the same way for every floor"));
    loads::windPressure(site, sizeClass, grid.height(), working);
    Working off(Working::Recording::Off);
    std::vector<double> forces;
    for (int level = 1; level <= grid.storeys; ++level) {
        const double z = level * grid.storeyHeight;
        const Term q{"q", loads::windPressure(site, sizeClass, z, off).q, Pressure};
        const Term height{"h", grid.storeyHeight / (level == grid.storeys ? 2 : 1), Distance};
        forces.push_back(working.step("", msg("Drag force on floor {0}, at {1} m", level, z),
                                      {"F_a", drag.value * q.value * face.value * height.value, Force},
                                      "C_a * q * l_1 * h", {drag, q, face, height}));
    }
    return forces;
}

/// The floor is rigid, so the two corners that meet the wind stand for its whole face.
LoadCase towerWindCase(const TowerGrid& grid, const TowerWind& wind, const std::vector<double>& forces)
{
    LoadCase loadCase{.id = wind.id, .title = msg("Wind towards {0}", wind.id + 1).str(), .kind = LoadKind::Wind};
    const int line = wind.sense > 0 ? 0 : grid.bays[wind.axis];
    for (int level = 1; level <= grid.storeys; ++level) {
        Vec6 force{};
        force[wind.axis] = wind.sense * std::round(forces[static_cast<std::size_t>(level - 1)] / 2);
        for (const int corner : {0, grid.bays[1 - wind.axis]}) {
            loadCase.nodal.push_back(
                {wind.axis == 0 ? grid.node(line, corner, level) : grid.node(corner, line, level), force});
        }
    }
    return loadCase;
}

std::vector<Combination> nineCombinations(LoadKind use)
{
    const loads::ActionFactors live = loads::actionFactors(use, true);
    const loads::ActionFactors wind = loads::actionFactors(LoadKind::Wind, true);
    const double dead = loads::actionFactors(LoadKind::PermanentGeneral, true).unfavourable;
    std::vector<Combination> list{{.id = "U1", .factors = {{"G", dead}, {"Q", live.unfavourable}}}};
    for (const TowerWind& blowing : towerWinds) {
        list.push_back(
            {.id = "U" + std::to_string(list.size() + 1),
             .factors = {{"G", dead}, {"Q", live.unfavourable * live.psi0}, {blowing.id, wind.unfavourable}}});
    }
    for (const TowerWind& blowing : towerWinds) {
        list.push_back({.id = "S" + std::to_string(list.size() - 4),
                        .state = LimitState::Service,
                        .factors = {{"G", 1}, {"Q", live.psi2}, {blowing.id, wind.psi1}}});
    }
    return list;
}

/// What the ultimate combinations with wind along one axis take.
struct Sway {
    bool wind = true;
    double outOfPlumb = 0;
};

/// NBR 6118, 11.3.3.4.1.
Sway swayAction(ConcreteCode code, const TowerGrid& grid, double gravityMoment, double windMoment, Working& working)
{
    using enum Quantity;
    constexpr std::string_view clause = "11.3.3.4.1";
    const bool recent = code == ConcreteCode::Nbr6118_2023;
    const double free = std::min(1 / (100 * std::sqrt(grid.height())), 1.0 / 200);
    const double bounded = std::max(free, 1.0 / 300);
    const Term theta{"theta_1", recent ? free : bounded};
    working.step(clause, msg("Out-of-plumb of one column"), theta,
                 recent ? "min(1 / (100 * sqrt(H / m)); 1 / 200)"
                        : "max(min(1 / (100 * sqrt(H / m)); 1 / 200); 1 / 300)",
                 {{"H", grid.height(), Distance}, {"m", 1, Distance}});
    const double together = std::sqrt((1 + 1.0 / grid.columns()) / 2);
    const Term mean{"theta_a", theta.value * together};
    working.step(clause, msg("Out-of-plumb of the building"), mean, "theta_1 * sqrt((1 + 1 / n) / 2)",
                 {theta, {"n", static_cast<double>(grid.columns())}});
    const double plumbMoment = working.step(clause, msg("Its overturning moment, from the weights times their heights"),
                                            {"M_a", mean.value * gravityMoment, Moment}, "theta_a * M_P",
                                            {mean, {"M_P", gravityMoment, Moment}});
    working.step(clause, msg("Overturning moment of the wind"), {"M_w", windMoment, Moment});
    if (plumbMoment < (recent ? 0.3 : 1) * windMoment) {
        working.remark(clause, msg("The wind governs, and acts alone"));
        return {};
    }
    if (!recent || windMoment < 0.3 * plumbMoment) {
        working.remark(clause, msg("The out-of-plumb governs, and acts alone with θ1 not under 1/300"));
        return {false, bounded * together};
    }
    working.remark(clause, msg("Neither is under 30 % of the other: the wind and the out-of-plumb act together"));
    return {true, mean.value};
}

void applySway(Combination& combination, const std::array<Sway, 2>& sways)
{
    for (const TowerWind& wind : towerWinds) {
        const auto factor = std::ranges::find(combination.factors, wind.id, &LoadFactor::loadCase);
        if (combination.state == LimitState::Ultimate && factor != combination.factors.end()) {
            const Sway& sway = sways[wind.axis];
            if (sway.outOfPlumb > 0) {
                (wind.axis == 0 ? combination.notional.x : combination.notional.y) = wind.sense * sway.outOfPlumb;
            }
            if (!sway.wind) {
                combination.factors.erase(factor);
                combination.title = msg("Out-of-plumb towards {0}", wind.id + 1).str();
            }
        }
    }
}

} // namespace

std::vector<Calculation> loadTower(Model& model, const Values& values)
{
    const TowerGrid grid(values);
    const double gravityMoment = addGravity(model, values, grid);
    std::vector<Calculation> derivation;
    std::array<Sway, 2> sways;
    for (const std::size_t axis : {0U, 1U}) {
        const char* name = axis == 0 ? "X" : "Y";
        Working working;
        const std::vector<double> forces = floorDrag(values, grid, axis, working);
        derivation.push_back({msg("Wind along {0}", name), titleOf(siteOf(values).code), working.take()});
        double windMoment = 0;
        for (std::size_t floor = 0; floor < forces.size(); ++floor) {
            windMoment += forces[floor] * static_cast<double>(floor + 1) * grid.storeyHeight;
        }
        sways[axis] = swayAction(model.concrete.code, grid, gravityMoment, windMoment, working);
        derivation.push_back({msg("Out-of-plumb along {0}", name), titleOf(model.concrete.code), working.take()});
        model.loadCases.push_back(towerWindCase(grid, towerWinds[2 * axis], forces));
        model.loadCases.push_back(towerWindCase(grid, towerWinds[2 * axis + 1], forces));
    }
    model.combinations =
        values.is("combinations", "nine")
            ? nineCombinations(values.choice<LoadKind>("use"))
            : loads::makeCombinations(model.loadCases,
                                      {.service = loads::ServiceRule::Frequent, .grouped = true, .liveLikeDead = true});
    for (Combination& combination : model.combinations) {
        applySway(combination, sways);
    }
    return derivation;
}

} // namespace tesoura::generate
