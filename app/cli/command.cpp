#include "app/cli/command.h"

#include "core/base/files.h"
#include "core/base/numbers.h"

#include <cmath>
#include <ostream>

namespace tesoura::cli {

Call::Call(std::vector<std::string> operands, std::map<std::string, std::string> options, std::ostream& out,
           std::ostream& err)
    : operands_(std::move(operands)), options_(std::move(options)), out_(out), err_(err)
{
}

std::filesystem::path Call::input() const
{
    return pathFromUtf8(operands_.at(0));
}

std::filesystem::path Call::output() const
{
    return pathFromUtf8(text("output").value_or(""));
}

std::optional<std::string> Call::text(const std::string& name) const
{
    const auto found = options_.find(name);
    return found == options_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> Call::number(const std::string& name) const
{
    const std::optional<std::string> word = text(name);
    const std::optional<double> value = word ? parseNumber(*word) : std::nullopt;
    if (word && !value) {
        throw Error(msg("--{0} needs a number, not \"{1}\"", name, *word));
    }
    return value;
}

std::optional<double> Call::positive(const std::string& name) const
{
    const std::optional<double> value = number(name);
    if (value && *value <= 0) {
        throw Error(msg("--{0} must be greater than zero", name));
    }
    return value;
}

std::optional<double> Call::notNegative(const std::string& name) const
{
    const std::optional<double> value = number(name);
    if (value && *value < 0) {
        throw Error(msg("--{0} cannot be negative", name));
    }
    return value;
}

std::optional<int> Call::integer(const std::string& name, int least, int most) const
{
    const std::optional<double> value = number(name);
    if (!value) {
        return std::nullopt;
    }
    if (*value < least || *value > most || *value != std::trunc(*value)) {
        throw Error(msg("--{0} needs a whole number from {1} to {2}", name, least, most));
    }
    return static_cast<int>(*value);
}

void Call::print(std::string_view line) const
{
    out_ << line << '\n';
}

void Call::warn(const Text& line) const
{
    err_ << line.str() << '\n';
}

} // namespace tesoura::cli
