// The section workbench's place in the window.
#pragma once

#include "core/section/profile.h"

namespace tesoura::gui {

class Workspace;

void installSectionWorkbench(Workspace& workspace);

/// Opens the workbench on this profile. It need not be valid: the workbench shows what is wrong with it.
void openSectionWorkbench(Workspace& workspace, const Profile& profile);

} // namespace tesoura::gui
