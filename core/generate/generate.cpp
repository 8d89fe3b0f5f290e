#include "core/generate/generate.h"

#include "core/base/error.h"
#include "core/generate/fingerprint.h"
#include "core/model/validation.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

std::optional<Values> valuesOf(const Model& model)
{
    try {
        return model.recipe ? std::optional(resolve(*model.recipe)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

bool isSteel(const Kind& kind)
{
    return findParameter(kind.parameters, "light-steel") != nullptr ||
           findParameter(kind.parameters, "rolled-steel") != nullptr;
}

const Kind& kindNamed(std::string_view name)
{
    std::vector<Text> names;
    for (const Kind& kind : kinds()) {
        if (kind.name == name) {
            return kind;
        }
        names.push_back(toText(kind.name));
    }
    throw Error(msg("There is no generator \"{0}\"; the kinds are: {1}", name, Text::joined(std::move(names))));
}

Values resolve(const Recipe& recipe)
{
    return resolve(recipe.kind, kindNamed(recipe.kind).parameters, recipe.parameters);
}

Recipe asKind(const Recipe& recipe, const std::string& kind)
{
    const std::vector<Parameter>& table = kindNamed(kind).parameters;
    Recipe other{kind, recipe.parameters};
    if (const Parameter* frame = findParameter(table, "frame");
        frame != nullptr && std::ranges::count(frame->choices, recipe.kind, &Choice::name) > 0) {
        other.parameters["frame"] = recipe.kind;
    }
    const Values nearest = resolveLeniently(kind, table, other.parameters);
    std::erase_if(other.parameters, [&](const auto& entry) {
        return !nearest.has(entry.first) || nearest.value(entry.first) != entry.second;
    });
    return other;
}

Model generate(const Recipe& recipe)
{
    const Kind& kind = kindNamed(recipe.kind);
    Model model = kind.build(resolve(recipe));
    if (model.title.empty()) {
        model.title = kind.title.str();
    }
    model.recipe = Recipe{recipe.kind, recipe.parameters, fingerprint(model)};
    validate(model);
    return model;
}

std::vector<Text> handEdits(const Model& model)
{
    std::vector<Text> edits;
    std::ranges::transform(editedParts(model), std::back_inserter(edits), [](ModelPart part) { return titleOf(part); });
    return edits;
}

std::vector<ParameterLine> recipeLines(const Model& model)
{
    std::vector<ParameterLine> lines;
    if (const std::optional<Values> values = valuesOf(model)) {
        const Kind& kind = kindNamed(values->kind());
        lines.push_back({Topic::Geometry, msg("Kind of structure"), kind.title});
        for (const Parameter& parameter : kind.parameters) {
            if (parameter.applies(*values) && values->has(parameter.name) &&
                values->value(parameter.name) != Value("")) {
                lines.push_back(
                    {parameter.topic, parameter.title, valueText(parameter, values->value(parameter.name))});
            }
        }
    }
    return lines;
}

std::vector<Calculation> windDerivation(const Model& model)
{
    const std::optional<Values> values = valuesOf(model);
    if (!values || !kindNamed(values->kind()).derivation) {
        return {};
    }
    std::vector<Calculation> derivation;
    try {
        derivation = kindNamed(values->kind()).derivation(*values);
    } catch (const Error&) {
        return {};
    }
    const auto altersWind = [](ModelPart part) { return part == ModelPart::Nodes || part == ModelPart::Loads; };
    if (!derivation.empty() && std::ranges::any_of(editedParts(model), altersWind)) {
        std::vector<Step>& steps = derivation.front().steps;
        steps.insert(steps.begin(),
                     {.title = msg("The model was edited after it was generated. This derivation is of the "
                                   "loads as generated; the tables of loads show those that were analysed.")});
    }
    return derivation;
}

} // namespace tesoura::generate
