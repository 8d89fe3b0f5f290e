// The critical stress of a member of given length and ends, by a series along it (Li and Schafer, 2010).
#pragma once

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/section/profile.h"
#include "core/strip/loading.h"

namespace tesoura::strip {

/// A simple end holds the section's shape and lets it warp; a clamped one stops warping too. A guided end slides
/// sideways without turning.
enum class Ends { Simple, Clamped, SimpleClamped, ClampedFree, ClampedGuided };

Names<Ends> namesOf(Ends);
Text titleOf(Ends ends);

struct MemberBuckling {
    double stress = 0; ///< The largest compressive stress on the centre line.
    double factor = 0; ///< On the loading.
    int terms = 0;
};

struct SeriesOptions {
    int strips = 0; ///< With 0, as many as give 0.5 %.
    int terms = 0;  ///< With 0, enough to pass the shortest buckle.
};

/// Throws an Error as signature() does, or if the member holds more buckles than the series can.
MemberBuckling memberBuckling(const Profile& profile, const Elastic& elastic, const Loading& loading, Ends ends,
                              double length, SeriesOptions options = {});

} // namespace tesoura::strip
