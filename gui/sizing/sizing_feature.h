// Sizing's place in the window: the table, the inspector, the take-off, the picker and the Size actions.
#pragma once

#include "core/model/ids.h"

#include <QString>
#include <functional>
#include <vector>

class QAction;

namespace tesoura::gui {

class Workspace;

void installSizing(Workspace& workspace);

/// Adds an action to the Design menu and to the sizing table's own. It is enabled while members are selected, and is
/// given those with all the others of their groups. Call it after installSizing().
QAction* addGroupAction(Workspace& workspace, const char* name, const QString& text,
                        std::function<void(const std::vector<MemberId>&)> run);

} // namespace tesoura::gui
