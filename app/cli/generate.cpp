// tesoura-cli generate: a loaded model from a kind and its parameters.
#include "core/generate/generate.h"

#include "app/cli/commands.h"
#include "app/cli/parameters.h"
#include "core/io/json_writer.h"
#include "core/io/model_file.h"

namespace tesoura::cli {
namespace {

Exit runGenerate(const generate::Kind& kind, const Call& call)
{
    const Recipe recipe{kind.name, givenIn(call, kind.parameters)};
    refuseIdle(recipe.parameters, kind.parameters, generate::resolve(recipe));
    const Model model = generate::generate(recipe);
    writeModel(model, call.output());
    if (call.json()) {
        JsonWriter json;
        json.beginObject();
        for (const auto& [key, count] : {std::pair{"nodes", model.nodes.size()},
                                         {"members", model.members.size()},
                                         {"load_cases", model.loadCases.size()},
                                         {"combinations", model.combinations.size()}}) {
            json.key(key).number(static_cast<double>(count));
        }
        call.print(json.end().text());
    } else {
        call.print(msg("{0}: {1} nodes, {2} members, {3} load cases and {4} combinations", model.title,
                       model.nodes.size(), model.members.size(), model.loadCases.size(), model.combinations.size()));
    }
    return Exit::Done;
}

} // namespace

Command generateCommand()
{
    Command command{
        .name = "generate", .summary = msg("Generate a loaded truss, arch, frame or building"), .operandName = "KIND"};
    for (const generate::Kind& kind : generate::kinds()) {
        std::vector<Option> options = optionsFor(kind.name, kind.parameters);
        options.insert(options.begin(), {"output", "MODEL", msg("The model to write"), true});
        command.subcommands.push_back({.name = kind.name,
                                       .summary = Text::joined({kind.title, kind.summary}, ". "),
                                       .operands = Operands::None,
                                       .options = std::move(options),
                                       .run = [&kind](const Call& call) { return runGenerate(kind, call); }});
    }
    return command;
}

} // namespace tesoura::cli
