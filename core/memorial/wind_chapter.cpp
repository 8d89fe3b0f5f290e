// What a generated model was made from: its parameters, and the derivation of its wind.
#include "core/generate/generate.h"
#include "core/memorial/chapters.h"

#include <algorithm>

namespace tesoura::memorial {

void addRecipe(Document& document, const Subject& subject)
{
    Table table{msg("Parameters that the model was generated from"),
                {{msg("Parameter")}, {msg("Value")}, {msg("Parameter")}, {msg("Value")}}};
    const std::vector<generate::ParameterLine> lines = generate::recipeLines(subject.model);
    table.rows.resize((lines.size() + 1) / 2, Row{std::vector<Cell>(4)});
    for (std::size_t line = 0; line < lines.size(); ++line) {
        std::vector<Cell>& cells = table.rows[line % table.rows.size()].cells;
        const std::size_t first = 2 * (line / table.rows.size());
        cells[first] = lines[line].title;
        cells[first + 1] = lines[line].value;
    }
    if (const std::vector<Text> edits = generate::handEdits(subject.model); !edits.empty() && !lines.empty()) {
        document.paragraph(msg("Edited by hand since the model was generated: {0}.", Text::joined(edits)));
    }
    document.table(table);
}

void writeWind(Document& document, const Subject& subject)
{
    const std::vector<Calculation> derivation = generate::windDerivation(subject.model);
    for (const Calculation& calculation : derivation) {
        document.calculation(calculation);
    }
    if (derivation.empty() && std::ranges::count(subject.model.loadCases, LoadKind::Wind, &LoadCase::kind) > 0) {
        document.paragraph(
            msg("The wind loads were entered as values, and their derivation is not part of this memorial."));
    }
}

} // namespace tesoura::memorial
