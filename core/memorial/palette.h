// The colours of the memorial, the same in every format.
#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/schedule.h"

namespace tesoura::memorial::palette {

inline constexpr drawing::Colour ink{20, 24, 28};
inline constexpr drawing::Colour accent{31, 78, 121};
inline constexpr drawing::Colour muted{95, 103, 112};
inline constexpr drawing::Colour rule{200, 206, 213};
inline constexpr drawing::Colour shade{234, 239, 245};

constexpr drawing::Colour inkOf(drawing::Tone tone)
{
    return tone == drawing::Tone::Failure   ? drawing::Colour{176, 28, 28}
           : tone == drawing::Tone::Warning ? drawing::Colour{138, 88, 0}
                                            : accent;
}

constexpr drawing::Colour shadeOf(drawing::Tone tone)
{
    return tone == drawing::Tone::Failure   ? drawing::Colour{253, 234, 232}
           : tone == drawing::Tone::Warning ? drawing::Colour{255, 247, 226}
                                            : shade;
}

} // namespace tesoura::memorial::palette
