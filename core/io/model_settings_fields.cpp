// The keys of the project's data, the rules of analysis and design, and the generator's recipe.
#include "core/io/model_fields.h"
#include "core/model/names.h"

namespace tesoura {
namespace {

void describeProject(Fields& fields, Project& project)
{
    fields.text("client", project.client);
    fields.text("site", project.site);
    fields.text("company", project.company);
    fields.text("engineer", project.engineer);
    fields.text("crea", project.crea);
    fields.text("art", project.art);
    fields.text("revision", project.revision);
    fields.text("date", project.date);
    fields.text("logo_base64", project.logo);
}

void describeAnalysis(Fields& fields, AnalysisSettings& settings)
{
    const AnalysisSettings usual;
    fields.custom(
        "method", settings.method.has_value(), [&](const Json& json) { settings.method = json.choice<Method>(); },
        [&](JsonWriter& json) { json.string(nameOf(*settings.method)); });
    fields.flag("shear_deformation", settings.shearDeformation);
    fields.flag("notional_loads", settings.notionalLoads);
    fields.flag("reduced_stiffness", settings.reducedStiffness);
    fields.integer("taylor_terms", settings.taylorTerms);
    fields.number("gamma_f3", settings.gammaF3, 1, usual.gammaF3);
    fields.number("gamma_z_factor", settings.gammaZFactor, 1, usual.gammaZFactor);
}

void describeSteel(Fields& fields, SteelSettings& settings)
{
    const SteelSettings usual;
    fields.choice("rolled", settings.rolled);
    fields.choice("cold_formed", settings.coldFormed);
    fields.choice("method", settings.method);
    fields.number("deflection_limit", settings.deflectionLimit, 1, usual.deflectionLimit);
    fields.number("drift_limit", settings.driftLimit, 1, usual.driftLimit);
    fields.number("storey_drift_limit", settings.storeyDriftLimit, 1, usual.storeyDriftLimit);
    fields.integer("max_profiles", settings.maxProfiles);
    fields.number("price_per_kg", settings.pricePerKg, 1);
    fields.number("paint_price_per_m2", settings.paintPricePerM2, 1);
}

void describeConcrete(Fields& fields, ConcreteSettings& settings)
{
    const ConcreteSettings usual;
    const double length = fields.unit(dimension::length);
    fields.choice("code", settings.code);
    fields.choice("local_method", settings.localMethod, usual.localMethod);
    fields.number("cover", settings.cover, length, usual.cover);
    fields.number("fyk", settings.fyk, fields.unit(dimension::stress), usual.fyk);
    fields.number("max_steel_ratio", settings.maxSteelRatio, 1, usual.maxSteelRatio);
    fields.number("drift_limit", settings.driftLimit, 1, usual.driftLimit);
    fields.number("storey_drift_limit", settings.storeyDriftLimit, 1, usual.storeyDriftLimit);
    fields.number("min_side", settings.minSide, length, usual.minSide);
    fields.number("max_side", settings.maxSide, length, usual.maxSide);
    fields.flag("optimise_fck", settings.optimiseFck);
    fields.list("prices", settings.prices, [](Fields& keys, ConcretePrice& price) {
        keys.number("fck_MPa", price.fck, si::MPa, Need::Required);
        keys.number("price_per_m3", price.perM3, 1, Need::Required);
    });
    fields.number("steel_price_per_kg", settings.steelPricePerKg, 1, usual.steelPricePerKg);
    fields.number("formwork_price_per_m2", settings.formworkPricePerM2, 1, usual.formworkPricePerM2);
}

void describeRecipe(Fields& fields, Recipe& recipe)
{
    fields.text("kind", recipe.kind, Need::Required);
    const auto read = [&](const Json& json) {
        for (const Json& entry : json.entries()) {
            if (entry.type == Json::Type::String) {
                recipe.parameters[entry.key] = entry.words;
            } else {
                recipe.parameters[entry.key] = entry.number();
            }
        }
    };
    fields.custom("parameters", true, read, [&](JsonWriter& json) {
        json.beginObject();
        for (const auto& [name, value] : recipe.parameters) {
            if (const double* figure = std::get_if<double>(&value)) {
                json.key(name).number(*figure);
            } else {
                json.key(name).string(std::get<std::string>(value));
            }
        }
        json.end();
    });
    fields.text("fingerprint", recipe.fingerprint);
}

} // namespace

void describeSettings(Fields& fields, Model& model)
{
    fields.object("project", model.project != Project{}, [&](Fields& keys) { describeProject(keys, model.project); });
    fields.object("analysis", model.analysis != AnalysisSettings{},
                  [&](Fields& keys) { describeAnalysis(keys, model.analysis); });
    fields.object("steel", true, [&](Fields& keys) { describeSteel(keys, model.steel); });
    fields.object("concrete", model.concrete != ConcreteSettings{},
                  [&](Fields& keys) { describeConcrete(keys, model.concrete); });
    fields.number("covered_area", model.coveredArea, fields.unit(dimension::area));
    fields.object("generator", model.recipe.has_value(),
                  [&](Fields& keys) { describeRecipe(keys, keys.reading() ? model.recipe.emplace() : *model.recipe); });
}

} // namespace tesoura
