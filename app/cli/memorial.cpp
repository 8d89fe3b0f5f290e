// tesoura-cli memorial: the calculation memorial.
#include "core/memorial/memorial.h"

#include "app/cli/commands.h"
#include "app/cli/deliverable.h"
#include "core/base/strings.h"
#include "core/io/model_file.h"
#include "gui/paint/exports.h"

#include <algorithm>

namespace tesoura::cli {
namespace {

using memorial::Chapter;

std::set<Chapter> chaptersLeftOut(const std::string& wanted)
{
    std::set<Chapter> leftOut;
    for (const Named<Chapter>& chapter : namesOf(Chapter{})) {
        leftOut.insert(chapter.value);
    }
    for (const std::string_view name : split(wanted, ',')) {
        const std::optional<Chapter> chapter = valueNamed<Chapter>(trimmed(name));
        if (!chapter) {
            throw Error(msg("--{0} cannot be \"{1}\"; it is one of: {2}", "chapters", name, listOfNames<Chapter>()));
        }
        leftOut.erase(*chapter);
    }
    return leftOut;
}

Exit runMemorial(const Call& call)
{
    memorial::Options options;
    options.detail = call.choice<memorial::Detail>("detail").value_or(options.detail);
    if (const std::optional<std::string> chapters = call.text("chapters")) {
        options.leftOut = chaptersLeftOut(*chapters);
    }
    paint::checkMemorialEnding(call.output());

    const Model model = readModel(call.input());
    const design::Design design = design::checkModel(model);
    paint::exportMemorial(memorial::compose(model, design, options), call.output());
    const Exit verdict = reportDeliverable(call, design);
    const bool refused =
        std::ranges::any_of(design.results.combinations, [](const auto& result) { return result.refusal.has_value(); });
    return design.results.mechanism || refused ? Exit::Unsolvable : verdict;
}

} // namespace

Command memorialCommand()
{
    return {.name = "memorial",
            .summary = msg("The calculation memorial, in the language of --lang"),
            .operandName = "MODEL",
            .options = {{"output", "FILE", msg("The file to write: .pdf, .html or .docx"), true},
                        {"detail", "LEVEL", msg("full (the default) or summary")},
                        {"chapters", "LIST", msg("Only these, parted by commas: {0}", listOfNames<Chapter>())}},
            .run = runMemorial};
}

} // namespace tesoura::cli
