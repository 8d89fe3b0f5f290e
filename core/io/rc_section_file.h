// The file of `rc-section`: a concrete section with its load.
#pragma once

#include "core/concrete/resultants.h"

namespace tesoura {

struct RcSection {
    concrete::Reinforced reinforced;
    concrete::Load load;
};

/// Throws an Error that names the line and the key at fault.
RcSection parseRcSection(std::string_view bytes, ConcreteCode code);

} // namespace tesoura
