// tesoura-cli optimise-columns: the cheapest concrete columns.
#include "app/cli/commands.h"
#include "app/cli/table.h"
#include "core/io/json_writer.h"
#include "core/io/model_file.h"
#include "core/optimise/columns.h"
#include "core/section/designation.h"

namespace tesoura::cli {
namespace {

using optimise::ColumnOptimum;
using optimise::ColumnStatus;

void writeSides(JsonWriter& json, const Profile& profile)
{
    json.key("depth_mm").number(profile.depth / si::mm).key("width_mm").number(profile.width / si::mm);
}

std::string optimumJson(const ColumnOptimum& optimum)
{
    const ColumnStatus& result = optimum.rounded;
    JsonWriter json;
    json.beginObject().key("cost_before");
    optimum.before ? json.number(optimum.before->quantities.cost) : json.null();
    json.key("cost").number(result.quantities.cost).key("cost_continuous").number(optimum.continuous.quantities.cost);
    json.key("worst_constraint").number(result.worstConstraint).key("iterations").number(result.iteration);
    json.key("concrete_m3").number(result.quantities.concrete).key("steel_kg").number(result.quantities.steel);
    json.key("formwork_m2").number(result.quantities.formwork).key("max_steel_ratio").number(result.maxSteelRatio);
    json.key("groups").beginArray();
    for (std::size_t index = 0; index < result.sizes.size(); ++index) {
        const optimise::ColumnSize& size = result.sizes[index];
        json.beginObject().key("group").string(size.group.str()).key("section").string(designation(size.now));
        writeSides(json, size.now);
        json.key("fck_MPa").number(size.fck / si::MPa).key("continuous").beginObject();
        writeSides(json, optimum.continuous.sizes[index].now);
        json.key("fck_MPa").number(optimum.continuous.sizes[index].fck / si::MPa).end().end();
    }
    json.end().key("binding").beginArray();
    for (const optimise::Binding& binding : optimum.continuous.binding) {
        json.string(binding.name.str());
    }
    return json.end().end().text();
}

void printOptimum(const Call& call, const ColumnOptimum& optimum)
{
    std::vector<std::vector<Text>> rows;
    for (const optimise::ColumnSize& size : optimum.rounded.sizes) {
        rows.push_back(
            {size.group, toText(designation(size.before)), toText(designation(size.now)), toText(size.fck / si::MPa)});
    }
    call.print(tableText({msg("Group"), msg("Before"), msg("After"), toText("fck (MPa)")}, rows) + "\n");
    rows.clear();
    const auto addRow = [&](const Text& title, const ColumnStatus& status) {
        const concrete::Quantities& q = status.quantities;
        rows.push_back({title, Text::fixed(q.concrete, 1), Text::fixed(q.steel, 0), Text::fixed(q.formwork, 0),
                        Text::fixed(q.cost, 0), Text::fixed(status.worstConstraint, 3)});
    };
    if (optimum.before) {
        addRow(titleOf(optimise::ColumnStage::Start), *optimum.before);
    }
    addRow(msg("Continuous optimum"), optimum.continuous);
    addRow(msg("Rounded and checked"), optimum.rounded);
    call.print(
        tableText(
            {{}, msg("Concrete (m³)"), msg("Steel (kg)"), msg("Formwork (m²)"), msg("Cost"), msg("Worst constraint")},
            rows) +
        "\n");
    call.print(msg("Iterations: {0}", optimum.rounded.iteration));
    for (const optimise::Binding& binding : optimum.continuous.binding) {
        call.print(msg("Binding: {0}", binding.name));
    }
}

Exit runOptimiseColumns(const Call& call)
{
    const optimise::ColumnMethod method =
        call.choice<optimise::ColumnMethod>("method").value_or(optimise::ColumnMethod::Sqp);
    const Model model = readModel(call.input());
    const ColumnOptimum optimum = [&] {
        try {
            return optimise::optimiseColumns(model, {.method = method});
        } catch (const Error& error) {
            throw error.at(toText(call.operands().front()));
        }
    }();
    writeModel(optimum.model, call.output());
    call.json() ? call.print(optimumJson(optimum)) : printOptimum(call, optimum);
    for (const Text& warning : optimum.warnings) {
        call.warn(warning);
    }
    return optimum.allChecked ? Exit::Done : Exit::Fails;
}

} // namespace

Command optimiseColumnsCommand()
{
    return {.name = "optimise-columns",
            .summary = msg("The sizes of concrete columns that cost least"),
            .operandName = "MODEL",
            .options = {{"output", "OUT", msg("The model to write, with the new columns"), true},
                        {"method", "METHOD", msg("sqp (the default) or interior")}},
            .run = runOptimiseColumns};
}

} // namespace tesoura::cli
