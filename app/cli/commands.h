// The commands. Each is defined in the file of its name.
#pragma once

#include "app/cli/command.h"

namespace tesoura::cli {

Command generateCommand();
Command windCommand();
Command compareCommand();
Command analyseCommand();
Command buckleCommand();
Command checkCommand();
Command sizeCommand();
Command sectionCommand();
Command resistCommand();
Command importCommand();
Command exportCommand();
Command memorialCommand();
Command optimiseSectionCommand();
Command collapseCommand();
Command stripCommand();
Command rcSectionCommand();
Command optimiseColumnsCommand();

} // namespace tesoura::cli
