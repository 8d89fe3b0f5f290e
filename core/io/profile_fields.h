// The keys that give a profile, in a model's sections and in a section's own file.
#pragma once

#include "core/io/fields.h"
#include "core/section/profile.h"

namespace tesoura {

/// A drawn or generic profile that is read is not yet validated.
void describeProfile(Fields& fields, Profile& profile);

} // namespace tesoura
