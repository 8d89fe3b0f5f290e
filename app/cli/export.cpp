// tesoura-cli export: drawings, the solid model and tables.
#include "app/cli/commands.h"
#include "app/cli/deliverable.h"
#include "core/base/strings.h"
#include "core/io/model_file.h"
#include "gui/paint/exports.h"

namespace tesoura::cli {
namespace {

std::optional<drawing::Paper> paperAskedFor(const Call& call)
{
    for (const Named<drawing::Paper>& paper : namesOf(drawing::Paper{})) {
        if (call.text("paper") == lowered(paper.name)) {
            return paper.value;
        }
    }
    return call.choice<drawing::Paper>("paper");
}

Exit runExport(const Call& call)
{
    paint::ExportOptions options{.sheets = {.paper = paperAskedFor(call), .scale = call.integer("scale", 1, 10000)},
                                 .layouts = !call.has("no-sheets"),
                                 .sheet = call.integer("sheet", 1, 10000),
                                 .table = call.choice<drawing::Schedule>("table")};
    options.sheets.linework = call.choice<drawing::Linework>("views").value_or(options.sheets.linework);
    options.sheets.marks = call.choice<drawing::Marks>("marks").value_or(options.sheets.marks);
    paint::checkExportEnding(call.output());

    const Model model = readModel(call.input());
    const design::Design design = design::checkModel(model);
    for (const Text& remark : paint::exportModel(model, design, call.output(), options)) {
        call.warn(remark);
    }
    return reportDeliverable(call, design);
}

} // namespace

Command exportCommand()
{
    return {.name = "export",
            .summary = msg("Drawing sheets, the solid model or tables"),
            .operandName = "MODEL",
            .options = {{"output", "FILE", msg("The file to write: .dxf, .svg, .pdf, .step, .xlsx or .csv"), true},
                        {"paper", "SIZE", msg("A4 to A0; by default, the smallest that is legible")},
                        {"scale", "N", msg("Elevations and plans at 1:N; by default, a standard scale that fits")},
                        {"views", "KIND", msg("lines (the default), or outlines without their hidden edges")},
                        {"marks", "KIND", msg("positions (the default), numbers or none")},
                        {"sheet", "N", msg("Only this sheet of the set")},
                        {"no-sheets", "", msg("A DXF of the line drawing alone")},
                        {"table", "NAME", msg("Only this table: {0}", listOfNames<drawing::Schedule>())}},
            .run = runExport};
}

} // namespace tesoura::cli
