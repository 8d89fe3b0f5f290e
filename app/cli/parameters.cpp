#include "app/cli/parameters.h"

namespace tesoura::cli {

using namespace generate;

std::vector<Option> optionsFor(const std::string& kind, const std::vector<Parameter>& table)
{
    const Values defaults = resolveLeniently(kind, table, {});
    std::vector<Option> options;
    for (const Parameter& parameter : table) {
        const Text allowed = allowedText(parameter, defaults);
        if (parameter.type == ParameterType::Words) {
            options.push_back(
                {parameter.name, "TEXT", msg("{0}, as in \"across.EF=-1.1; along.C=0.8\"", parameter.title)});
        } else if (parameter.type == ParameterType::OptionalNumber) {
            options.push_back({parameter.name, "N", Text::joined({parameter.title, allowed}, ": ")});
        } else {
            const Text usual =
                parameter.numeric() ? toText(defaults.number(parameter.name)) : toText(defaults.word(parameter.name));
            options.push_back({parameter.name, parameter.numeric() ? "N" : "NAME",
                               msg("{0}: {1} (default {2})", parameter.title, allowed, usual)});
        }
    }
    return options;
}

Given givenIn(const Call& call, const std::vector<Parameter>& table)
{
    Given given;
    for (const Parameter& parameter : table) {
        if (const std::optional<std::string> text = call.text(parameter.name)) {
            given[parameter.name] = parseValue(parameter, *text);
        }
    }
    return given;
}

void refuseIdle(const Given& given, const std::vector<Parameter>& table, const Values& values)
{
    for (const Parameter& parameter : table) {
        const auto typed = given.find(parameter.name);
        const bool idle = typed != given.end() && !parameter.applies(values);
        if (idle && !(values.has(parameter.name) && values.value(parameter.name) == typed->second)) {
            throw Error(msg("{0} (--{1}) would have no effect with the other parameters as they are", parameter.title,
                            parameter.name));
        }
    }
}

} // namespace tesoura::cli
