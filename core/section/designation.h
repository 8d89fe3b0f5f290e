// Profiles by the names that engineers write, in millimetres. docs/sections.md lists them.
#pragma once

#include "core/base/text.h"
#include "core/section/profile.h"

#include <string>
#include <string_view>

namespace tesoura {

/// Takes any letter case, spacing, '×' and decimal comma. Returns a valid profile, or throws an Error that says why
/// there is none.
Profile parseDesignation(std::string_view text);

/// The text that parses back to this profile, with a decimal point. Empty for generic, drawn and polygonal shapes.
std::string designation(const Profile& profile);

/// "Lipped channel", "Welded I"...
Text shapeTitle(Shape shape);

} // namespace tesoura
