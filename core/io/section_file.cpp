#include "core/io/section_file.h"

#include "core/base/files.h"
#include "core/io/profile_fields.h"
#include "core/section/designation.h"

namespace tesoura {
namespace {

constexpr Units millimetres{LengthUnit::Millimetre, ForceUnit::Newton};

} // namespace

Profile parseSection(std::string_view bytes)
{
    const Json json = parseJson(bytes);
    Profile profile;
    Fields(json, millimetres).read([&](Fields& fields) {
        std::string id;
        fields.text("id", id);
        describeProfile(fields, profile);
    });
    validate(profile);
    return profile;
}

std::string sectionText(const Profile& profile)
{
    JsonWriter json(2);
    Fields fields(json.beginObject(), millimetres);
    Profile copy = profile;
    describeProfile(fields, copy);
    return json.end().text() + "\n";
}

Profile sectionNamed(std::string_view designationOrPath)
{
    const std::filesystem::path path = pathFromUtf8(designationOrPath);
    std::error_code ignored;
    if (fileEnding(path) != ".json" && !std::filesystem::is_regular_file(path, ignored)) {
        return parseDesignation(designationOrPath);
    }
    const std::string bytes = readFile(path);
    try {
        return parseSection(bytes);
    } catch (const Error& error) {
        throw error.at(toText(designationOrPath));
    }
}

} // namespace tesoura
