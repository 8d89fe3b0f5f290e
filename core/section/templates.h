// Drawn shapes that have no designation but are made from a few dimensions, taken on the centre line.
#pragma once

#include "core/base/text.h"
#include "core/section/profile.h"

#include <span>

namespace tesoura {

enum class Template {
    Rack,
    Sigma,
    StiffenedWeb,
    JoinedChannels, ///< Lipped channels back to back, with their webs bonded into one of twice the thickness.
};

inline constexpr Template templates[] = {Template::Rack, Template::Sigma, Template::StiffenedWeb,
                                         Template::JoinedChannels};

Text titleOf(Template kind);

struct TemplateDimension {
    Text title;
    double usual = 0;
};

/// The thickness, the inner radius, the depth, the flange and the lip; then those of this kind alone.
std::vector<TemplateDimension> dimensionsOf(Template kind);

/// One value for each of dimensionsOf(). It is not validated.
Profile templateProfile(Template kind, std::span<const double> values);

} // namespace tesoura
