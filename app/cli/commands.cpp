#include "app/cli/commands.h"

namespace tesoura::cli {

std::vector<Command> commands()
{
    // In the order of --help.
    std::vector<Command> all;
    all.push_back(sectionCommand());
    return all;
}

} // namespace tesoura::cli
