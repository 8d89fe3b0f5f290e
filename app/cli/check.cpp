// tesoura-cli check: every member against its standard, the service limits and the take-off.
#include "app/cli/commands.h"
#include "app/cli/design_report.h"
#include "core/io/model_file.h"

namespace tesoura::cli {
namespace {

Exit runCheck(const Call& call)
{
    const Model model = readModel(call.input());
    const design::Design design = design::checkModel(model);
    if (call.json()) {
        JsonWriter json;
        writeDesign(json.beginObject(), model, design);
        call.print(json.end().text());
    } else {
        call.print(designText(model, design));
    }
    return concludeDesign(call, design);
}

} // namespace

Command checkCommand()
{
    return {.name = "check",
            .summary = msg("Check every member, the deflections and the drift, and take off the steel"),
            .operandName = "MODEL",
            .run = runCheck};
}

} // namespace tesoura::cli
