// NBR 8800:2008 and 2024, for rolled and welded steel. One code serves both editions, and branches where they differ.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel::nbr8800 {

extern const Rules rules2008;
extern const Rules rules2024;

inline constexpr double gammaA1 = 1.1;
inline constexpr double gammaA2 = 1.35;

inline bool is2024(const Subject& subject)
{
    return subject.bar.code == SteelCode::Nbr8800_2024;
}

/// The clause's number in the bar's edition. Another standard that borrows a rule gets none, as it is not its own.
inline std::string_view clause(const Subject& subject, std::string_view in2008, std::string_view in2024)
{
    return is2024(subject) ? in2024 : subject.bar.code == SteelCode::Nbr8800_2008 ? in2008 : std::string_view{};
}
inline std::string_view clause(const Subject& subject, std::string_view inBoth)
{
    return clause(subject, inBoth, inBoth);
}

/// A remark, where the bar's own standard is another one.
void noteIfBorrowed(const Subject& subject, Sheet& sheet);

const char* refusal(Shape shape);
Strength compression(const Subject& subject, Sheet& sheet);
Strength sectionBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);
Strength lateralBending(const Subject& subject, const Flexure& flexure, Sheet& sheet);
Strength shear(const Subject& subject, Axis along, Sheet& sheet);
Strength tubeTorsion(const Subject& subject, Sheet& sheet);
Limit walls(const Subject& subject, std::optional<Axis> bending, Sheet& sheet);

/// Whether it is a single angle whose eccentric joints an equivalent length allows for.
bool isOneLegAngle(const Subject& subject);
/// The step lambda_max: that length over the radius of gyration.
double oneLegSlenderness(const Subject& subject, Sheet& sheet);

} // namespace tesoura::steel::nbr8800
