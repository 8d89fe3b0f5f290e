// tesoura-cli size: the lightest catalogue profiles that pass.
#include "app/cli/commands.h"
#include "app/cli/design_report.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/io/model_file.h"
#include "core/optimise/sizing.h"

#include <algorithm>

namespace tesoura::cli {
namespace {

std::set<MemberId> membersOfGroups(const Model& model, std::string_view names)
{
    std::set<MemberId> members;
    const bool isOneName = std::ranges::find(model.members, names, &Member::group) != model.members.end();
    for (const std::string_view name : isOneName ? std::vector{names} : split(names, ',')) {
        if (trimmed(name).empty() ||
            std::ranges::find(model.members, trimmed(name), &Member::group) == model.members.end()) {
            throw Error(msg("--groups: no member is in a group \"{0}\"", trimmed(name)));
        }
        for (const Member& member : model.members) {
            if (member.group == trimmed(name)) {
                members.insert(member.id);
            }
        }
    }
    return members;
}

optimise::SizingOptions sizingOptions(const Call& call, const Model& model)
{
    constexpr int mostProfiles = 1000;
    optimise::SizingOptions options{.maxProfiles = call.integer("max-profiles", 0, mostProfiles),
                                    .stockedOnly = call.has("stocked")};
    if (const std::optional<double> depth = call.positive("max-depth")) {
        options.maxDepth = *depth * si::mm;
    }
    if (const std::optional<std::string> groups = call.text("groups")) {
        options.members = membersOfGroups(model, *groups);
    }
    if (const std::optional<std::string> file = call.text("catalogue")) {
        options.stock = optimise::withFile(options.stock, pathFromUtf8(*file));
    } else if (options.stockedOnly) {
        throw Error(msg("--stocked needs a --catalogue that says what is stocked"));
    }
    return options;
}

std::string sizedJson(const optimise::Sized& sized)
{
    JsonWriter json;
    writeDesign(json.beginObject(), sized.model, sized.design);
    json.key("mass_before_kg").number(sized.massBefore).key("shortfalls").beginArray();
    for (const optimise::Shortfall& shortfall : sized.shortfalls) {
        json.beginObject().key("what").string(shortfall.what.str()).key("reason").string(shortfall.why.str());
        json.key("members").beginArray();
        std::ranges::for_each(shortfall.members, [&](MemberId member) { json.number(number(member)); });
        json.end().end();
    }
    return json.end().end().text();
}

Exit runSize(const Call& call)
{
    const Model model = readModel(call.input());
    const optimise::SizingOptions options = sizingOptions(call, model);
    const Text file = toText(utf8(call.input()));
    optimise::Sized sized;
    try {
        sized = optimise::sizeModel(model, options);
    } catch (const Error& error) {
        throw error.at(file);
    }
    writeModel(sized.model, call.output());
    if (call.json()) {
        call.print(sizedJson(sized));
    } else {
        call.print(designText(sized.model, sized.design));
        call.print(optimise::massChange(sized));
    }
    for (const optimise::Shortfall& shortfall : sized.shortfalls) {
        call.warn(Text::joined({file, shortfall.what, shortfall.why}, ": "));
    }
    const Exit exit = concludeDesign(call, sized.design);
    return exit == Exit::Done && !sized.shortfalls.empty() ? Exit::Fails : exit;
}

} // namespace

Command sizeCommand()
{
    return {.name = "size",
            .summary = msg("Give each unlocked group the lightest catalogue profile that passes"),
            .operandName = "MODEL",
            .options = {{"output", "OUT", msg("Where to write the sized model"), true},
                        {"groups", "NAMES", msg("Size only these groups, parted by commas")},
                        {"max-depth", "MM", msg("The deepest profile to use, in mm")},
                        {"max-profiles", "N", msg("How many different profiles to use at most; 0 for any number")},
                        {"catalogue", "FILE", msg("A CSV table of your own profiles and of what is stocked")},
                        {"stocked", "", msg("Use only what that table marks as stocked")}},
            .run = runSize};
}

} // namespace tesoura::cli
