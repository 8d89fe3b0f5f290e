// A section in a JSON file of its own, with the keys that a model's sections have.
#pragma once

#include "core/section/profile.h"

#include <string>
#include <string_view>

namespace tesoura {

Profile parseSection(std::string_view bytes);
std::string sectionText(const Profile& profile);

/// What commands call a SECTION: a designation, or the name of such a file.
Profile sectionNamed(std::string_view designationOrPath);

} // namespace tesoura
