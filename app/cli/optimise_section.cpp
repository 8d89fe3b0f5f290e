// tesoura-cli optimise-section: the lightest cold-formed section for a load.
#include "app/cli/commands.h"
#include "app/cli/table.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/io/json_writer.h"
#include "core/io/section_file.h"
#include "core/optimise/section/search.h"
#include "core/steel/resistances.h"

namespace tesoura::cli {
namespace {

using namespace optimise::section;

Family familyNamed(const std::string& word)
{
    for (const auto& [family, name] : namesOf(Family{})) {
        if (lowered(word) == lowered(name)) {
            return family;
        }
    }
    if (lowered(word) == "z" || lowered(word) == "hat") {
        return lowered(word) == "z" ? Family::Zed90 : Family::Hat;
    }
    throw Error(msg("\"{0}\" is not one of: {1}", word, listOfNames<Family>()));
}

std::string flagOf(const RatioBound& bound)
{
    return replaced(lowered(bound.name()), "/", "-over-");
}

/// "LOW:HIGH", of which either may be left out, or one value that fixes it.
void readInterval(const Call& call, const std::string& flag, double unit, Interval& range)
{
    const std::optional<std::string> text = call.text(flag);
    if (!text) {
        return;
    }
    const std::vector<std::string_view> ends = split(*text, ':');
    for (const auto& [end, value] : {std::pair{ends.front(), &range.low}, {ends.back(), &range.high}}) {
        const std::optional<double> number = parseNumber(end);
        if (ends.size() > 2 || (!number && (ends.size() == 1 || !end.empty()))) {
            throw Error(msg("--{0} needs a number or LOW:HIGH, not \"{1}\"", flag, *text));
        }
        *value = number ? *number * unit : *value;
    }
}

Bounds boundsOf(const Call& call)
{
    Bounds bounds;
    for (const auto& [variable, name] : namesOf(Variable{})) {
        readInterval(call, lowered(name), si::mm, bounds.sizes[variable]);
    }
    for (RatioBound& ratio : bounds.ratios) {
        readInterval(call, flagOf(ratio), 1, ratio.range);
    }
    if (const std::optional<double> coil = call.positive("coil")) {
        bounds.coilWidth = *coil * si::mm;
    }
    bounds.wholeMillimetres = call.has("whole-mm");
    if (const std::optional<std::string> list = call.text("thicknesses")) {
        for (const std::string_view item : split(*list, list->find(';') != std::string::npos ? ';' : ',')) {
            if (!parseNumber(item)) {
                throw Error(msg("--{0} needs a number, not \"{1}\"", "thicknesses", item));
            }
            bounds.stockThicknesses.push_back(*parseNumber(item) * si::mm);
        }
    } else if (call.has("stock")) {
        bounds.stockThicknesses = usualThicknesses();
    }
    return bounds;
}

Duty dutyOf(const Call& call)
{
    const auto length = [&](const char* name) { return call.notNegative(name).value_or(0) * si::mm; };
    const double e = call.positive("E").value_or(200'000) * si::MPa;
    Duty duty;
    duty.bar.material = {
        .e = e, .g = call.has("G") ? *call.positive("G") * si::MPa : 0.385 * e, .fy = *call.positive("fy") * si::MPa};
    duty.bar.lengths = {std::max(length("klx"), length("kly")), length("klx"), length("kly"), length("klz"),
                        length("lb")};
    duty.bar.gammaCompression = call.positive("gamma");
    duty.demands = {{.n = -call.notNegative("force").value_or(0) * si::kN,
                     .mx = call.number("moment").value_or(0) * si::kNm,
                     .cb = call.positive("cb").value_or(1)}};
    return duty;
}

void printJson(const Call& call, const Summary& summary, const steel::Resistances& resistances)
{
    JsonWriter json;
    json.beginObject().key("designation").string(summary.name).key("A").number(summary.appraisal.area / si::mm2);
    json.key("Nc_Rd")
        .number(resistances.compression.value.value_or(NAN) / si::kN)
        .key("Mx_Rd")
        .number(resistances.momentX.value.value_or(NAN) / si::kNm);
    json.key("utilisation")
        .number(summary.appraisal.utilisation)
        .key("fine_utilisation")
        .number(summary.fineUtilisation);
    json.key("governing").string(keyOf(summary.appraisal.mode)).key("binding").beginArray();
    for (const Text& name : summary.binding) {
        json.string(name.str());
    }
    json.end().key("dimensions").beginArray();
    for (const Sensitivity& each : summary.sensitivities) {
        json.beginObject()
            .key("name")
            .string(tesoura::nameOf(each.variable))
            .key("value")
            .raw(formatExact(summary.appraisal.dimensions[each.variable] / si::mm));
        json.key("area_sensitivity").number(each.area).key("resistance_sensitivity").number(each.resistance).end();
    }
    json.end().key("catalogue");
    if (summary.catalogue) {
        json.beginObject()
            .key("designation")
            .string(summary.catalogue->name)
            .key("A")
            .number(summary.catalogue->area / si::mm2)
            .key("saving")
            .number(summary.saving())
            .end();
    } else {
        json.null();
    }
    call.print(json.end().text());
}

Exit runOptimiseSection(const Call& call)
{
    const Problem problem{familyNamed(call.operands()[0]),
                          {dutyOf(call)},
                          boundsOf(call),
                          static_cast<unsigned>(call.integer("seed", 0, 2'000'000'000).value_or(1))};
    const Summary summary = search(problem);
    if (call.has("output")) {
        writeFile(call.output(), sectionText(summary.profile));
    }
    const steel::Resistances found = resistances(barOf(problem.duties[0], summary.profile),
                                                 problem.duties[0].demands[0].cb, Working::Recording::Off);
    if (call.json()) {
        printJson(call, summary, found);
        return Exit::Done;
    }
    call.print(summary.name);
    call.print(msg("Nc,Rd = {0}; Mx,Rd = {1}", shown(found.compression.value.value_or(NAN), Quantity::Force),
                   shown(found.momentX.value.value_or(NAN), Quantity::Moment)));
    for (const Text& line : findings(summary)) {
        call.print(line);
    }
    std::vector<std::vector<Text>> rows;
    for (const Sensitivity& each : summary.sensitivities) {
        rows.push_back({toText(tesoura::nameOf(each.variable)),
                        toText(summary.appraisal.dimensions[each.variable] / si::mm), Text::fixed(each.area, 2),
                        Text::fixed(each.resistance, 2)});
    }
    call.print("\n" + tableText({msg("1 % more of"), toText("mm"), msg("Area, %"), msg("Resistance, %")}, rows));
    return Exit::Done;
}

} // namespace

Command optimiseSectionCommand()
{
    Command command{.name = "optimise-section",
                    .summary = msg("Find the lightest cold-formed section of a family: {0}", listOfNames<Family>()),
                    .operandName = "FAMILY",
                    .options = {{"force", "KN", msg("The design compression")},
                                {"moment", "KNM", msg("The design moment about x, second-order effects included")},
                                {"fy", "MPA", msg("The yield strength"), true}},
                    .run = runOptimiseSection};
    std::vector<Option>& options = command.options;
    for (const char* name : {"klx", "kly", "klz", "lb"}) {
        options.push_back({name, "MM", msg("A buckling length; absent or 0 is fully braced")});
    }
    options.insert(options.end(), {{"cb", "X", msg("The moment gradient factor (default 1)")},
                                   {"E", "MPA", msg("The elastic modulus (default 200000)")},
                                   {"G", "MPA", msg("The shear modulus (default 0.385 E)")},
                                   {"gamma", "X", msg("The resistance factor in compression (default 1.2)")},
                                   {"seed", "N", msg("The seed of the genetic search (default 1)")}});
    const Bounds usual;
    for (const auto& [variable, name] : namesOf(Variable{})) {
        options.push_back({lowered(name), "LOW:HIGH",
                           msg("The bounds of {0} (default {1}:{2}); one value fixes it", name,
                               usual.sizes[variable].low / si::mm, usual.sizes[variable].high / si::mm)});
    }
    for (const RatioBound& ratio : usual.ratios) {
        options.push_back({flagOf(ratio), "LOW:HIGH",
                           msg("The bounds of {0} (default {1}:{2}); one value fixes it", ratio.name(), ratio.range.low,
                               ratio.range.high)});
    }
    options.insert(options.end(), {{"coil", "MM", msg("The widest strip that can be formed")},
                                   {"stock", "", msg("Use the thicknesses of NBR 6355")},
                                   {"thicknesses", "T,T",
                                    msg("Use these thicknesses; part them by semicolons if they have decimal commas")},
                                   {"whole-mm", "", msg("Round the dimensions to whole millimetres")},
                                   {"output", "FILE", msg("Also write the section as a JSON file")}});
    return command;
}

} // namespace tesoura::cli
