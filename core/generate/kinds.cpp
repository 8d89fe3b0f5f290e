// The list of kinds, in the order of the gallery.
#include "core/generate/cladding.h"
#include "core/generate/steel_kinds.h"
#include "core/generate/tower.h"

namespace tesoura::generate {
namespace {

Text summaryOf(Form form)
{
    return std::array{msg("Pitched, with verticals and diagonals that rise towards the ridge"),
                      msg("Pitched, with web bars that fan out in threes"),
                      msg("Parallel chords, with diagonals that fall towards the middle"),
                      msg("A deep Pratt truss whose panels are halved for the purlins"),
                      msg("Parallel chords and a zigzag of diagonals"),
                      msg("Parallel chords, a zigzag of diagonals and a vertical at each purlin"),
                      msg("A lattice on a circular arc, with two or three hinges"),
                      msg("A lattice on a parabola, with two or three hinges"),
                      msg("Two straight lattice rafters, with two or three hinges"),
                      msg("Solid-web columns and rafters, of one or more spans")}
        .at(static_cast<std::size_t>(form));
}

std::vector<Calculation> buildingDerivation(const Values& values)
{
    const std::optional<loads::WindSetup> setup = buildingWind(values);
    if (!setup) {
        return {};
    }
    std::vector<Calculation> derivation = windOn(*setup).derivation;
    Working working;
    if (values.has("frame-at")) {
        working.remark({},
                       msg("The frame stands {0} m from the front gable and takes a strip {1} m wide, with the mean "
                           "coefficient of the zones that the strip crosses.",
                           values.si("frame-at"), values.si("bay")));
    } else {
        working.remark({},
                       msg("Each purlin and girt takes the sheeting half-way to the next, with the mean coefficient of "
                           "the zones that it crosses. The lowest girt takes the wall down to the ground."));
        working.remark(
            {}, setup->localSuctions
                    ? msg("Case VL gives each purlin and girt its worst suction, internal pressure included. Forces "
                          "at their ends balance it, so that it does not load the frames.")
                    : msg("Purlins and girts are not checked for the local suctions near edges."));
    }
    if (values.optionalSi("overhang").value_or(0) > 0) {
        working.remark({}, msg("The underside of an overhang takes the coefficient of the wall below it."));
    }
    if (setup->building.roof == loads::RoofShape::MonoPitch) {
        working.remark(
            {}, msg("Cases V45 and V315 take the roof's zones for 45°, with the walls and Cpi of the wind across."));
    }
    working.remark({}, msg("Friction and dynamic effects are not included."));
    derivation.push_back({msg("From pressures to loads"), {}, working.take()});
    return derivation;
}

} // namespace

const std::vector<Kind>& kinds()
{
    static const std::vector<Kind> all = [] {
        std::vector<Kind> list;
        list.push_back({"shed", msg("Shed"),
                        msg("A whole building in space: frames, purlins, girts, posts and bracing"),
                        frameParameters(std::nullopt), buildShed, buildingDerivation, buildingWind});
        for (const auto& [form, name] : namesOf(Form{})) {
            list.push_back({std::string(name), titleOf(form), summaryOf(form), frameParameters(form), buildPlaneFrame,
                            buildingDerivation, buildingWind});
        }
        list.push_back(lacedColumnKind());
        list.push_back(towerKind());
        return list;
    }();
    return all;
}

} // namespace tesoura::generate
