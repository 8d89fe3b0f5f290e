// Automatic sizing from the window: its limits, the run, and what it could not meet.
#pragma once

#include "gui/sizing/member_edits.h"

namespace tesoura::gui {

class Workspace;

/// Sizes the groups of these members, or all if there are none, within the model's own limits. It is one undo step.
void startSizing(Workspace& workspace, const MemberSet& members);

/// Asks for the limits on depth, on the number of profiles and on stock, and then sizes.
void openSizeDialog(Workspace& workspace);

} // namespace tesoura::gui
