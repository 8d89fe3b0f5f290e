#include "core/base/error.h"

namespace tesoura {

Error::Error(Text text, ErrorKind kind)
    : std::runtime_error(text.in(Language::English)), text_(std::move(text)), kind_(kind)
{
}

Error Error::at(const Text& place) const
{
    return place.empty() ? *this : Error(Text::joined({place, text_}, ": "), kind_);
}

} // namespace tesoura
