// The plates of a rolled or welded section, as the tables of width-to-thickness ratios class them.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel::nbr8800 {

/// The groups of table F.1 (2008), which is table 4 in 2024.
enum class Group { TubeWall, Web, Leg, RolledFlange, WeldedFlange, Stem };

struct Element {
    Group group = Group::Web;
    double width = 0;
    double thickness = 0;
    double count = 1;

    [[nodiscard]] double ratio() const { return width / thickness; }
    [[nodiscard]] bool isOutstand() const { return group != Group::TubeWall && group != Group::Web; }
};

/// Those of both parts of a pair. A round section has none.
std::vector<Element> elements(const Profile& profile);

Text titleOf(Group group);

/// The clear depth of the web, between fillets or bends.
double webDepth(const Profile& profile);
/// The flat width of a rectangular tube's flange.
double tubeFlangeWidth(const Profile& profile);
/// kc, for the flange of a welded I.
double flangeRestraint(const Profile& profile);

/// The step b_ef of 2008, for a stiffened element under a uniform stress.
double effectiveWidth2008(const Subject& subject, const Element& element, double stress, Sheet& sheet);
/// The step b_ef of 2024, for any element under χ·fy.
double effectiveWidth2024(const Subject& subject, const Element& element, double chi, Sheet& sheet);

/// The largest ratio at which the element is fully effective, over √(E/fy).
double compactLimit(const Profile& profile, Group group);

/// The step Q of a round tube.
double roundTubeFactor(const Subject& subject, Sheet& sheet);

} // namespace tesoura::steel::nbr8800
