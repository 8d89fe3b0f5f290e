// A command as data, so that only run.cpp needs the parser.
#pragma once

#include "core/base/error.h"
#include "core/base/names.h"

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tesoura::cli {

enum class Exit { Done = 0, Fails = 1, BadInput = 2, Unsolvable = 3 };

struct Option {
    std::string name;  ///< Without dashes. "output" is also -o.
    std::string value; ///< What --help calls its value; empty for a flag.
    Text help;
    bool required = false;
};

/// One run of a command: what was typed, and where to answer. Every command has --json and --lang.
class Call {
public:
    Call(std::vector<std::string> operands, std::map<std::string, std::string> options, std::ostream& out,
         std::ostream& err);

    [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
    /// The first operand.
    [[nodiscard]] std::filesystem::path input() const;
    /// The value of -o.
    [[nodiscard]] std::filesystem::path output() const;

    [[nodiscard]] bool has(const std::string& name) const { return options_.contains(name); }
    [[nodiscard]] bool json() const { return has("json"); }

    /// These throw an Error that names the option if its value will not do. Numbers may have a decimal comma.
    [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
    [[nodiscard]] std::optional<double> number(const std::string& name) const;
    [[nodiscard]] std::optional<double> positive(const std::string& name) const;
    [[nodiscard]] std::optional<double> notNegative(const std::string& name) const;
    [[nodiscard]] std::optional<int> integer(const std::string& name, int least, int most) const;

    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(const std::string& name) const
    {
        const std::optional<std::string> word = text(name);
        const std::optional<Enum> value = word ? valueNamed<Enum>(*word) : std::nullopt;
        if (word && !value) {
            throw Error(msg("--{0} cannot be \"{1}\"; it is one of: {2}", name, *word, listOfNames<Enum>()));
        }
        return value;
    }

    /// A line on standard output.
    void print(std::string_view line) const;
    void print(const Text& line) const { print(line.str()); }
    /// A line on standard error.
    void warn(const Text& line) const;

private:
    std::vector<std::string> operands_;
    std::map<std::string, std::string> options_;
    std::ostream& out_;
    std::ostream& err_;
};

enum class Operands { None, One, Many };

struct Command {
    std::string name;
    Text summary;
    Operands operands = Operands::One;
    std::string operandName; ///< As in "MODEL".
    std::vector<Option> options;
    /// An Error that it throws is printed, and gives the exit status by its kind.
    std::function<Exit(const Call&)> run;
    std::vector<Command> subcommands; ///< As the kinds of `generate`; a command that has them does not run itself.
};

std::vector<Command> commands();

} // namespace tesoura::cli
