#include "core/base/version.h"

namespace tesoura {

std::string_view programVersion()
{
    return TESOURA_VERSION;
}

} // namespace tesoura
