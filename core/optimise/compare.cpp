#include "core/optimise/compare.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/optimise/sizing.h"

#include <algorithm>
#include <atomic>

namespace tesoura::optimise {
namespace {

Recipe variantRecipe(Recipe recipe, const std::vector<Sweep>& sweeps, const Variant& variant)
{
    const generate::Values base = generate::resolve(recipe);
    for (std::size_t k = 0; k < sweeps.size(); ++k) {
        if (sweeps[k].parameter.name == kindSweep) {
            // Kinds differ in whether they have columns by default.
            recipe.parameters["column-height"] = base.number("column-height");
            // A truss puts no thrust on its bearings, so an arch in its place must take its own.
            if (!base.has("tie") && base.number("column-height") == 0) {
                recipe.parameters["tie"] = "strut";
            }
            recipe = generate::asKind(recipe, std::get<std::string>(variant.values[k]));
        }
    }
    for (std::size_t k = 0; k < sweeps.size(); ++k) {
        const generate::Parameter& parameter = sweeps[k].parameter;
        if (parameter.name != kindSweep) {
            recipe.parameters[parameter.name] = variant.values[k];
        }
    }
    return recipe;
}

Text shortfallOf(const Sized& sized)
{
    if (sized.design.status() == design::Status::Passes) {
        return {};
    }
    if (!sized.shortfalls.empty()) {
        return Text::joined({sized.shortfalls.front().what, sized.shortfalls.front().why}, ": ");
    }
    return sized.design.unsolved.value_or(design::summaryOf(sized.design));
}

void sizeVariant(const Model& base, const std::vector<Sweep>& sweeps, Variant& variant, const Progress& progress)
{
    try {
        const Model model = generate::regenerate(base, variantRecipe(base.recipe.value_or(Recipe{}), sweeps, variant));
        Sized sized = sizeModel(model, {.progress = progress});
        variant.mass = sized.design.mass;
        variant.massPerArea = sized.design.massPerArea;
        variant.utilisation = sized.design.worst();
        variant.failure = shortfallOf(sized);
        variant.model = std::make_shared<const Model>(std::move(sized.model));
    } catch (const Error& error) {
        if (error.kind() == ErrorKind::Cancelled) {
            throw;
        }
        variant.failure = error.text();
    }
}

std::vector<Variant> variantsOf(const std::vector<Sweep>& sweeps)
{
    if (sweeps.empty() || sweeps.size() > 2 ||
        (sweeps.size() == 2 && sweeps[0].parameter.name == sweeps[1].parameter.name)) {
        throw Error(msg("A comparison varies one parameter, or two different ones"));
    }
    const std::size_t first = sweeps.front().values.size();
    const std::size_t count = first * (sweeps.size() == 2 ? sweeps.back().values.size() : 1);
    if (count > mostVariants) {
        throw Error(msg("A comparison takes at most {0} variants", mostVariants));
    }
    std::vector<Variant> variants(count);
    for (std::size_t k = 0; k < count; ++k) {
        variants[k].values = {sweeps.front().values[k % first]};
        if (sweeps.size() == 2) {
            variants[k].values.push_back(sweeps.back().values[k / first]);
        }
    }
    return variants;
}

} // namespace

Comparison compare(const Model& base, std::vector<Sweep> sweeps, const Progress& progress)
{
    if (!base.recipe) {
        throw Error(msg("Only a generated model can be compared with its variants"));
    }
    Comparison comparison{.sweeps = std::move(sweeps)};
    std::vector<Variant>& variants = comparison.variants = variantsOf(comparison.sweeps);
    std::atomic<std::size_t> done = 0;
    parallelFor(variants.size(), [&](std::size_t k) {
        sizeVariant(base, comparison.sweeps, variants[k], {.cancelled = progress.cancelled});
        progress.report(static_cast<double>(++done) / static_cast<double>(variants.size()));
    });
    for (std::size_t k = 0; k < variants.size(); ++k) {
        if (variants[k].passes() &&
            (!comparison.lightest || variants[k].weight() < variants[*comparison.lightest].weight())) {
            comparison.lightest = k;
        }
    }
    return comparison;
}

Text variantName(const Comparison& comparison, const Variant& variant)
{
    std::vector<Text> parts;
    for (std::size_t k = 0; k < comparison.sweeps.size(); ++k) {
        const generate::Parameter& parameter = comparison.sweeps[k].parameter;
        const Text value = valueText(parameter, variant.values[k]);
        parts.push_back(parameter.name == kindSweep ? value : Text::joined({parameter.title, value}, ": "));
    }
    return Text::joined(std::move(parts), "; ");
}

} // namespace tesoura::optimise
