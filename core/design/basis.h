// What the checks need to know of a model before any load acts on it.
#pragma once

#include "core/design/design.h"
#include "core/design/stretches.h"

namespace tesoura::design {

/// Buckling lengths about the principal axes, from the buckling analysis.
struct AnalysedLengths {
    std::optional<double> klx;
    std::optional<double> kly;
};

/// The model must outlive it.
struct Basis {
    Layout layout;
    std::vector<SectionProperties> sections;
    Stretches stretches;
    std::vector<AnalysedLengths> analysed; ///< By member; empty if none asks for them.

    [[nodiscard]] const Model& model() const { return *layout.model; }
    [[nodiscard]] const SectionProperties& sectionOf(std::size_t member) const
    {
        return sections[layout.members[member].section];
    }
    [[nodiscard]] const Material& materialOf(std::size_t member) const
    {
        return model().materials[layout.members[member].material];
    }
    [[nodiscard]] bool isSteel(std::size_t member) const { return !materialOf(member).fck; }
};

Basis basisOf(const Model& model, const Progress& progress = {});
Basis basisOf(Model&&, const Progress& = {}) = delete;

/// The lengths that a member would have with a section whose principal axes are turned by this angle.
MemberLengths lengthsOf(const Basis& basis, std::size_t member, double principalAngle);
MemberLengths lengthsOf(const Basis& basis, std::size_t member);

/// A member as the steel standards take it.
steel::Bar barOf(const Model& model, const Member& member, const Profile& profile, const Material& material,
                 const MemberLengths& lengths);

/// Members that share a number here have one section, steel, lengths and joints, and so the same resistances.
/// With `anySection`, their sections may differ.
std::vector<std::size_t> barKinds(const Basis& basis, bool anySection = false);

} // namespace tesoura::design
