// A free-standing laced column: odd nodes up its left chord, and even ones up its right.
#include "core/generate/builder.h"
#include "core/generate/cladding.h"
#include "core/generate/steel_kinds.h"

namespace tesoura::generate {
namespace {

Layout lacedColumnLayout(const Values& values, std::size_t panels)
{
    const double panel = values.si("height") / static_cast<double>(panels);
    const auto braceEvery = static_cast<std::size_t>(std::max(1.0, values.si("brace-spacing") / panel + 1e-6));
    Layout layout;
    for (std::size_t level = 0; level <= panels; ++level) {
        const Bracing bracing = level > 0 && (panels - level) % braceEvery == 0 ? Bracing::Full : Bracing::None;
        layout.addJoint({0, static_cast<double>(level) * panel}, bracing);
        layout.addJoint({values.si("depth"), static_cast<double>(level) * panel}, bracing);
    }
    for (const std::size_t side : {0U, 1U}) {
        for (std::size_t level = 0; level < panels; ++level) {
            layout.addBar({2 * level + side, 2 * level + 2 + side, Role::ColumnChord, {side == 0 ? 1.0 : -1.0, 0}});
        }
        layout.footings.emplace_back(side, Footing::Pinned);
    }
    for (std::size_t level = 0; level < panels; ++level) {
        const std::size_t side = values.is("lacing", "zigzag") ? level % 2 : 0;
        layout.addBar({2 * level + side, 2 * level + 3 - side, Role::Lacing});
    }
    for (std::size_t level = 1; level <= panels; ++level) {
        layout.addBar({2 * level, 2 * level + 1, Role::Lacing});
    }
    return layout;
}

void loadLacedColumn(Model& model, const Values& values, std::size_t panels)
{
    const std::array heads{model.nodes[2 * panels].id, model.nodes[2 * panels + 1].id};
    const auto addAxial = [&](LoadCase loadCase, double force) {
        if (force > 0) {
            loadCase.nodal = {{heads[0], {0, -force / 2}}, {heads[1], {0, -force / 2}}};
            model.loadCases.push_back(std::move(loadCase));
        }
    };
    addSelfWeight(model, values);
    addAxial({.id = "CP", .title = msg("Dead load from the roof").str(), .kind = LoadKind::Permanent},
             values.si("dead-force"));
    addAxial({.id = "SC", .title = msg("Live load on the roof").str(), .kind = LoadKind::RoofLive},
             values.si("live-force"));
    const double line = values.si("wind-line");
    const double force = values.si("wind-force");
    const double uplift = values.si("wind-uplift");
    for (const double sense : {1.0, -1.0}) {
        LoadCase wind{
            .id = sense > 0 ? "V90" : "V270",
            .title = (sense > 0 ? msg("Wind from the left") : msg("Wind from the right")).str(),
            .kind = LoadKind::Wind,
            .nodal = {{heads[0], {sense * force / 2, uplift / 2}}, {heads[1], {sense * force / 2, uplift / 2}}}};
        for (std::size_t level = 0; level < panels && line > 0; ++level) {
            wind.distributed.push_back({model.members[level].id, LoadDirection::GlobalX, sense * line, sense * line});
        }
        if (line + force + uplift > 0) {
            model.loadCases.push_back(std::move(wind));
        }
    }
    addCombinations(model, values);
}

Model buildLacedColumn(const Values& values)
{
    const double height = values.si("height");
    const auto panels = static_cast<std::size_t>(partsOf(height, values.si("panel")));
    const double moment = (values.si("wind-line") * height / 2 + values.si("wind-force")) * height;
    const double axial = values.si("dead-force") + values.si("live-force");
    Builder builder(Space::Plane, values,
                    {.family = familyOf(values), .columnChordForce = 1.4 * (moment / values.si("depth") + axial / 2)});
    builder.place(lacedColumnLayout(values, panels));
    Model model = std::move(builder).finish();
    loadLacedColumn(model, values, panels);
    return model;
}

std::vector<Parameter> lacedColumnParameters()
{
    const auto height = [](const Values& values) { return values.number("height"); };
    const auto depth = [](const Values& values) { return values.number("depth"); };
    std::vector<Parameter> table;
    addTopic(
        table, Topic::Geometry,
        {numberParameter("height", msg("Height"), Unit::Metre, 6.0, Range{2, 40}),
         numberParameter(
             "depth", msg("Distance between the chords"), Unit::Metre,
             [=](const Values& values) { return height(values) / 12; },
             [=](const Values& values) { return Range{std::max(0.15, height(values) / 40), height(values) / 3}; }),
         numberParameter(
             "panel", msg("Largest panel"), Unit::Metre, [=](const Values& values) { return 1.2 * depth(values); },
             [=](const Values& values) { return Range{depth(values) / 2, 3 * depth(values)}; }),
         choiceParameter("lacing", msg("Diagonals"), {{"zigzag", msg("Zigzag")}, {"parallel", msg("All one way")}})});
    addTopic(
        table, Topic::Secondary,
        {numberParameter("brace-spacing", msg("Spacing of the lateral braces"), Unit::Metre, 3.0, Range{0.5, 40})});
    addTopic(table, Topic::Materials, {familyParameter(), lightSteelParameter()});
    addTopic(table, Topic::Loads,
             {selfWeightParameter(),
              numberParameter("dead-force", msg("Dead load at the top"), Unit::Force, 12.0, Range{0, 5000}),
              numberParameter("live-force", msg("Live load at the top"), Unit::Force, 12.5, Range{0, 5000}),
              serviceParameter()});
    addTopic(table, Topic::Wind,
             {numberParameter("wind-line", msg("Wind along the height"), Unit::LineLoad, 2.5, Range{0, 100}),
              numberParameter("wind-force", msg("Horizontal wind force at the top"), Unit::Force, 1.0, Range{0, 1000}),
              numberParameter("wind-uplift", msg("Uplift at the top"), Unit::Force, 30.0, Range{0, 5000})});
    return table;
}

} // namespace

Kind lacedColumnKind()
{
    return {.name = "laced-column",
            .title = msg("Laced column"),
            .summary = msg("A cantilever of two chords, with the forces of the roof on its top"),
            .parameters = lacedColumnParameters(),
            .build = buildLacedColumn};
}

} // namespace tesoura::generate
