// The profile picker: candidates lightest first, each with the utilisation that it would have in the selected members.
#pragma once

namespace tesoura::gui {

class Workspace;

/// Some members must be selected.
void openProfilePicker(Workspace& workspace);

} // namespace tesoura::gui
