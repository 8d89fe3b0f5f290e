#include "app/cli/commands.h"

namespace tesoura::cli {

std::vector<Command> commands()
{
    // In the order of --help.
    std::vector<Command> all;
    all.push_back(analyseCommand());
    all.push_back(buckleCommand());
    all.push_back(checkCommand());
    all.push_back(sizeCommand());
    all.push_back(generateCommand());
    all.push_back(windCommand());
    all.push_back(compareCommand());
    all.push_back(sectionCommand());
    all.push_back(resistCommand());
    all.push_back(importCommand());
    all.push_back(exportCommand());
    all.push_back(memorialCommand());
    all.push_back(stripCommand());
    all.push_back(rcSectionCommand());
    all.push_back(optimiseColumnsCommand());
    all.push_back(optimiseSectionCommand());
    all.push_back(collapseCommand());
    return all;
}

} // namespace tesoura::cli
