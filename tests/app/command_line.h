// Runs the command line inside the test's process.
#pragma once

#include "app/cli/run.h"
#include "core/base/language.h"
#include "core/io/json.h"

#include <sstream>

namespace tesoura::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;

    [[nodiscard]] Json json() const { return parseJson(out); }
};

/// In English, unless the words say otherwise.
inline Outcome runCli(std::vector<std::string> words)
{
    std::ostringstream out;
    std::ostringstream err;
    words.insert(words.begin(), "--lang=en");
    const int status = cli::run(words, out, err);
    setCurrentLanguage(Language::English);
    return {status, out.str(), err.str()};
}

} // namespace tesoura::test
