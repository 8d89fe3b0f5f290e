// The release of the program.
#pragma once

#include <string_view>

namespace tesoura {

std::string_view programVersion();

} // namespace tesoura
