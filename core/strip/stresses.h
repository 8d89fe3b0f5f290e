// The stresses that a loading puts on a centre line.
#pragma once

#include "core/section/profile.h"
#include "core/strip/loading.h"

#include <vector>

namespace tesoura::strip {

struct Stresses {
    /// For each part of the profile, at each point of the line. Compression is positive, and the largest is 1.
    std::vector<std::vector<double>> parts;
    double reference = 0; ///< The largest compression in Pa; 0 if nothing is compressed.
};

/// `line` is that of one part. Its own area and inertias are used, so that the stresses add up to the loading. Throws
/// an Error if the line cannot carry the loading, as an angle cannot carry a bimoment.
Stresses stressesOn(const CentreLine& line, const Profile& profile, const Loading& loading);

} // namespace tesoura::strip
