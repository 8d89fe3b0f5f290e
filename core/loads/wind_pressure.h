// The characteristic speed and dynamic pressure of the wind (ABNT NBR 6123, chapters 4 and 5).
#pragma once

#include "core/base/names.h"
#include "core/base/working.h"

#include <optional>

namespace tesoura::loads {

enum class WindCode { Nbr6123_2023, Nbr6123_1988 };
enum class TerrainCategory { I, II, III, IV, V };
enum class SizeClass { A, B, C };
enum class Relief { Flat, Valley, Hill };

Names<WindCode> namesOf(WindCode);
Names<TerrainCategory> namesOf(TerrainCategory);
Names<SizeClass> namesOf(SizeClass);
Names<Relief> namesOf(Relief);

Text titleOf(WindCode value);
Text titleOf(TerrainCategory value);
Text titleOf(SizeClass value);
Text titleOf(Relief value);

/// What a building is used for, which gives S3. The two editions number their groups differently.
enum class Occupancy { Essential, Crowded, Ordinary, LowOccupancy, Unoccupied, Temporary };
Names<Occupancy> namesOf(Occupancy);
Text titleOf(Occupancy value);

struct WindSite {
    WindCode code = WindCode::Nbr6123_2023;
    double v0 = 35;
    TerrainCategory category = TerrainCategory::III;
    Relief relief = Relief::Flat;
    double hillSlope = 0;     ///< Radians. The building stands on the crest.
    double hillHeight = 0;    ///< From the foot to the crest.
    std::optional<double> s1; ///< In place of the relief's.
    Occupancy occupancy = Occupancy::Ordinary;
    std::optional<double> s3; ///< In place of the occupancy's.
};

struct WindPressure {
    double s1 = 1;
    double s2 = 1;
    double s3 = 1;
    double vk = 0;
    double q = 0;
};

/// By the largest dimension of the face that meets the wind.
SizeClass sizeClassOf(double largestDimension);

/// At height z above the ground.
WindPressure windPressure(const WindSite& site, SizeClass sizeClass, double z, Working& working);

} // namespace tesoura::loads
