#include "gui/window/features.h"

#include "gui/sizing/sizing_feature.h"

namespace tesoura::gui {

void installFeatures([[maybe_unused]] Workspace& workspace)
{
    // The order is that of the menus' entries and of the tabs.
    installSizing(workspace);
}

} // namespace tesoura::gui
