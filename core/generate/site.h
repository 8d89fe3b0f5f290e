// The parameters of the wind, which the kinds and the `wind` command share.
#pragma once

#include "core/generate/parameter.h"
#include "core/loads/wind.h"

namespace tesoura::generate {

/// --v0, --category, --relief, --hill-slope, --hill-height, --s1, --occupancy and --s3.
std::vector<Parameter> siteParameters();
/// The edition is that of --wind or --code, if the table has one.
loads::WindSite siteOf(const Values& values);

/// --class, by default from the face that meets the wind.
Parameter sizeClassParameter();

/// The openings, and the coefficients that the user gives. The rules give the building's width and length.
std::vector<Parameter> shapeParameters(const Rule<double>& width, const Rule<double>& length);

/// From all of the above.
loads::WindSetup windSetupOf(const Values& values, const loads::Building& building);

} // namespace tesoura::generate
