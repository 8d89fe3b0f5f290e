// Rolled and welded profiles that go by a catalogue name in place of their dimensions.
#pragma once

#include "core/section/catalogue.h"

#include <string_view>

namespace tesoura {

const std::vector<CatalogueEntry>& namedProfiles();

/// What is left of a designation without its case, spaces and trailing zeros: "W 530×85,0" gives "w530x85".
std::string designationKey(std::string_view text);

} // namespace tesoura
