#include "app/cli/commands.h"

namespace tesoura::cli {

std::vector<Command> commands()
{
    return {
        // In the order of --help.
        sectionCommand(),
    };
}

} // namespace tesoura::cli
