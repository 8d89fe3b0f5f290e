// A generator's table of parameters as the flags of a command.
#pragma once

#include "app/cli/command.h"
#include "core/generate/parameter.h"

namespace tesoura::cli {

/// The help shows each default and range as they are when every other parameter has its default.
std::vector<Option> optionsFor(const std::string& kind, const std::vector<generate::Parameter>& table);

/// The flags that were typed.
generate::Given givenIn(const Call& call, const std::vector<generate::Parameter>& table);

/// Throws an Error if a flag was typed that the others leave without effect, since it was surely meant to have one.
void refuseIdle(const generate::Given& given, const std::vector<generate::Parameter>& table,
                const generate::Values& values);

} // namespace tesoura::cli
