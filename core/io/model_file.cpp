#include "core/io/model_file.h"

#include "core/base/files.h"
#include "core/base/log.h"
#include "core/io/model_fields.h"
#include "core/model/names.h"
#include "core/model/validation.h"

namespace tesoura {
namespace {

constexpr std::string_view formatName = "tesoura-model";

void describeUnits(Fields& fields, Units& units)
{
    fields.choice("length", units.length, {}, Need::Required);
    fields.choice("force", units.force, {}, Need::Required);
}

void describeModel(Fields& fields, Model& model)
{
    std::string format(formatName);
    int version = modelFileVersion;
    fields.text("format", format);
    fields.integer("version", version);
    fields.text("title", model.title);
    fields.text("notes", model.notes);
    fields.object("units", true, [&](Fields& keys) { describeUnits(keys, model.units); });
    fields.choice("space", model.space);
    describeSettings(fields, model);
    describeStructure(fields, model);
    describeLoading(fields, model);
}

/// Comes before everything else, since a newer file may have any keys.
void checkVersion(const Json& json)
{
    const Json* format = json.find("format");
    if (format == nullptr || format->words != formatName) {
        throw json.error(msg("this is not a Tesoura model: \"format\" should be \"{0}\"", formatName));
    }
    const Json& version = json.at("version");
    if (version.integer() > modelFileVersion) {
        throw version.error(msg("the file is of format version {0}, and this program reads up to version {1}; "
                                "open it with a newer Tesoura",
                                version.integer(), modelFileVersion));
    }
    if (version.integer() < 1) {
        throw version.error(msg("there is no format version {0}", version.integer()));
    }
}

} // namespace

Model parseModel(std::string_view bytes)
{
    const Json json = parseJson(bytes);
    checkVersion(json);
    Model model;
    Fields(json.at("units"), {}).read([&](Fields& keys) { describeUnits(keys, model.units); });
    Fields(json, model.units).read([&](Fields& fields) { describeModel(fields, model); });
    validate(model);
    return model;
}

Model readModel(const std::filesystem::path& path)
{
    const std::string bytes = readFile(path);
    logInfo("Reading " + utf8(path));
    try {
        return parseModel(bytes);
    } catch (const Error& error) {
        throw error.at(toText(utf8(path)));
    }
}

std::string modelText(const Model& model)
{
    constexpr std::size_t openDepth = 4;
    JsonWriter json(openDepth);
    Fields fields(json.beginObject(), model.units);
    Model copy = model;
    describeModel(fields, copy);
    return json.end().text() + "\n";
}

void writeModel(const Model& model, const std::filesystem::path& path)
{
    validate(model); // What is written must open again.
    writeFile(path, modelText(model));
    logInfo("Saved " + utf8(path));
}

} // namespace tesoura
