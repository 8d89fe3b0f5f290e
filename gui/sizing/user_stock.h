// The user's own profiles and stock marks, which are kept with the program's settings and serve every model.
#pragma once

#include "core/base/text.h"
#include "core/optimise/sizing_catalogue.h"

class QWidget;

namespace tesoura::gui {

/// Throws an Error if the kept table was spoilt by hand; it is never written over then.
optimise::Stock userStock();

/// A profile that the catalogue lacks is added to it. Of a pair, it is the part that is marked.
void markStocked(const Profile& profile, bool stocked);

/// Adds the profiles and marks of a CSV table. Returns a line that says what the catalogue now has.
Text addToUserStock(const std::filesystem::path& table);

/// Asks for that table. Empty if the user backs out.
std::filesystem::path askForStockTable(QWidget* parent);

/// Whether the picker, the steps between profiles and sizing keep to what is stocked.
bool usesOnlyStocked();
void useOnlyStocked(bool only);

} // namespace tesoura::gui
