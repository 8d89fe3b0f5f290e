// Generators: from a kind and a few parameters to a model that is loaded and can be checked at once.
#pragma once

#include "core/base/working.h"
#include "core/generate/parameter.h"
#include "core/loads/wind.h"
#include "core/model/model.h"

namespace tesoura::generate {

struct Kind {
    std::string name; ///< As `generate` and recipes spell it.
    Text title;
    Text summary;
    std::vector<Parameter> parameters;
    /// Throws an Error if the values do not go together. The recipe, and a title if there is none, are added after it.
    std::function<Model(const Values&)> build;
    /// Optional: the derivation of its wind loads.
    std::function<std::vector<Calculation>(const Values&)> derivation;
    /// Optional: the building whose coefficients can be drawn and overridden; nothing if the wind is off.
    std::function<std::optional<loads::WindSetup>(const Values&)> wind;
};

const std::vector<Kind>& kinds();

/// Whether it is sized from the steel catalogues, so that its variants can be compared by mass.
bool isSteel(const Kind& kind);

/// Throws an Error that lists the kinds.
const Kind& kindNamed(std::string_view name);

/// Throws an Error that names a bad parameter and its allowed range.
Values resolve(const Recipe& recipe);

/// A recipe of another kind, with those of the given parameters that it has too and allows.
Recipe asKind(const Recipe& recipe, const std::string& kind);

/// A valid model that holds the recipe. Texts in it are in the current language.
Model generate(const Recipe& recipe);

/// The new recipe's model with what the user chose in the old one: each group's profile, steel and sizing settings,
/// the project, the units and the settings. Edits made by hand are lost: ask handEdits() first.
Model regenerate(const Model& old, const Recipe& recipe);

/// What was changed by hand since the model was generated, as in "in the nodes". Empty without a recipe.
std::vector<Text> handEdits(const Model& model);

struct ParameterLine {
    Topic topic = Topic::Geometry;
    Text title;
    Text value;
};

/// For the memorial. Both are empty without a recipe, or with one that this version cannot follow.
std::vector<ParameterLine> recipeLines(const Model& model);
/// It opens with a warning if the geometry or the loads were edited since.
std::vector<Calculation> windDerivation(const Model& model);

} // namespace tesoura::generate
