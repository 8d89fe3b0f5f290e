// The list of kinds, in the order of the gallery.
#include "core/generate/generate.h"

namespace tesoura::generate {

const std::vector<Kind>& kinds()
{
    static const std::vector<Kind> all = [] {
        std::vector<Kind> list;
        return list;
    }();
    return all;
}

} // namespace tesoura::generate
