// tesoura-cli collapse: a column pushed past its peak load with shell elements.
#include "core/solid/collapse/collapse.h"

#include "app/cli/commands.h"
#include "app/cli/table.h"
#include "core/base/files.h"
#include "core/base/units.h"
#include "core/base/working.h"
#include "core/io/json_writer.h"
#include "core/io/section_file.h"
#include "core/solid/collapse/deck.h"

namespace tesoura::cli {
namespace {

using namespace collapse;

Column columnOf(const Call& call)
{
    Column column{.profile = sectionNamed(call.operands()[0]),
                  .length = *call.positive("length") * si::mm,
                  .plateOffset = call.notNegative("plate-offset").value_or(0) * si::mm,
                  .fy = *call.positive("fy") * si::MPa,
                  .fu = *call.positive("fu") * si::MPa,
                  .e = call.positive("E").value_or(200'000) * si::MPa,
                  .ends = call.choice<Ends>("ends").value_or(Ends::Pinned),
                  .imperfections = imperfectionsAt(call.choice<Quantile>("quantile").value_or(Quantile::P75)),
                  .sense = call.choice<Sense>("sense").value_or(Sense::Both),
                  .coarseness = call.positive("coarseness").value_or(1)};
    Imperfections& sizes = column.imperfections;
    sizes = {1 / call.positive("bow").value_or(1 / sizes.bow), call.notNegative("local").value_or(sizes.local),
             call.notNegative("distortional").value_or(sizes.distortional)};
    validate(column);
    return column;
}

Exit runCollapse(const Call& call)
{
    const Column column = columnOf(call);
    const auto saveDeck = [&](double sign) {
        if (const std::optional<std::string> name = call.text("deck")) {
            writeFile(pathFromUtf8(*name), inputDeck(column, shellMesh(column, sign)));
        }
    };
    saveDeck(signsOf(column)[0]); // Now, so that it is there even if the solver is not.
    const Prediction prediction = predict(column, {.solver = pathFromUtf8(call.text("ccx").value_or("ccx"))});
    const Trial& trial = prediction.trials[prediction.governing];
    saveDeck(trial.sign);

    JsonWriter json;
    json.beginObject()
        .key("N_max")
        .number(prediction.force / si::kN)
        .key("N_dsm")
        .number(prediction.directStrength / si::kN);
    json.key("kind")
        .string("prediction")
        .key("sense")
        .string(nameOf(trial.sign > 0 ? Sense::Positive : Sense::Negative));
    json.key("shells").number(static_cast<double>(trial.mesh.shells.size())).key("curve").beginArray();
    std::vector<std::vector<Text>> rows;
    for (const Vec2 point : trial.curve) {
        json.beginArray().number(point.x / si::mm).number(point.y / si::kN).end();
        rows.push_back({Text::fixed(point.x / si::mm, 3), Text::fixed(point.y / si::kN, 2)});
    }
    call.print(call.json() ? json.end().end().text()
                           : tableText({msg("Shortening (mm)"), msg("Force (kN)")}, rows) + "\n\n" +
                                 verdictOf(prediction).str());
    return Exit::Done;
}

} // namespace

Command collapseCommand()
{
    return {
        .name = "collapse",
        .summary = msg("Predict a cold-formed column's collapse load with shell elements, through CalculiX"),
        .operandName = "SECTION",
        .options = {{"length", "MM", msg("The length between the pins"), true},
                    {"fy", "MPA", msg("The yield strength"), true},
                    {"fu", "MPA", msg("The ultimate strength"), true},
                    {"E", "MPA", msg("The elastic modulus (default 200000)")},
                    {"ends", "pinned|fixed", msg("Whether the end plates turn about the minor axis (default pinned)")},
                    {"plate-offset", "MM", msg("The rigid length from each pin to the profile (default 0)")},
                    {"quantile", "75|50|25|5|1",
                     msg("The per cent of measured imperfections that are larger (default 75)")},
                    {"bow", "N", msg("The bow, as L/N (default 1500)")},
                    {"local", "X", msg("The local imperfection, in thicknesses")},
                    {"distortional", "X", msg("The distortional imperfection, in thicknesses")},
                    {"sense", "both|positive|negative",
                     msg("The sign of the imperfections (default both, and the weaker counts)")},
                    {"coarseness", "X", msg("A factor on the size of the elements (default 1)")},
                    {"deck", "FILE", msg("Save the solver's input")},
                    {"ccx", "PROGRAM", msg("The solver (default ccx, along PATH)")}},
        .run = runCollapse};
}

} // namespace tesoura::cli
