#include "gui/window/features.h"

namespace tesoura::gui {

void installFeatures([[maybe_unused]] Workspace& workspace)
{
    // The order is that of the menus' entries and of the tabs.
}

} // namespace tesoura::gui
