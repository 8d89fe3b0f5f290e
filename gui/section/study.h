// Everything that the workbench shows about one section, worked out with no widgets so that a worker can do it.
#pragma once

#include "core/base/units.h"
#include "core/steel/resistances.h"
#include "core/strip/ends.h"
#include "core/strip/signature.h"

namespace tesoura::gui {

/// What sections are studied under. Two that are compared share it.
struct Conditions {
    strip::Loading loading{.n = 1e3};
    Material material{.fy = 250e6, .fu = 400e6};
    SteelSettings settings;
    steel::Lengths lengths{2, 2, 2, 2, 2};
    std::optional<strip::Ends> ends; ///< If set, the member of `lengths.member` is solved by series.

    [[nodiscard]] strip::Elastic elastic() const { return {material.e}; }
    bool operator==(const Conditions&) const = default;
};

struct SectionStudy {
    Profile profile;
    std::string name;
    Conditions conditions;
    std::optional<SectionProperties> properties; ///< Absent if the profile is not valid.
    strip::Signature signature;
    Text failure; ///< Why there is no curve.
    steel::Resistances resistances;
};

/// With `lengths`, the curve is traced at those.
SectionStudy studyOf(const Profile& profile, const std::string& name, const Conditions& conditions,
                     const std::vector<double>& lengths = {});

/// What takes too long to follow the mouse.
struct Extras {
    std::vector<double> lengths;
    std::vector<strip::Participation> shares;
    std::optional<strip::MemberBuckling> member;
    Text memberFailure;
};

Extras extrasOf(const SectionStudy& study, bool withShares, const Progress& progress);

} // namespace tesoura::gui
