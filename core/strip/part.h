// One connected part of a profile under one loading: its real shape, which gives stresses, and its sharp-cornered
// twin, which tells the modes apart.
#pragma once

#include "core/section/centre_line.h"
#include "core/strip/minima.h"
#include "core/strip/spaces.h"

#include <memory>

namespace tesoura::strip {

struct Resolution {
    Fineness fineness;
    double scanRatio = 1.3; ///< Between the half-wavelengths at which minima are looked for.
};

/// A line, its strips and their lowest mode.
struct StripModel {
    StripModel(CentreLine centreLine, Mesh strips, const Elastic& elastic);
    StripModel(const StripModel&) = delete;
    StripModel& operator=(const StripModel&) = delete;

    CentreLine line;
    Mesh mesh;
    Pencil pencil;
    LowestMode lowest;
};

/// What was found on a part's curves.
struct Findings {
    std::vector<Minimum> minima;
    CriticalStresses critical;
};

class Part {
public:
    /// The parts that the loading compresses; of a pair whose parts are loaded alike, only one. The profile must
    /// outlive them.
    static std::vector<std::unique_ptr<Part>> allOf(const Profile& profile, const Elastic& elastic,
                                                    const Loading& loading, Resolution resolution = {});
    /// The same, but throws an Error if the profile is not valid or the loading compresses nothing.
    static std::vector<std::unique_ptr<Part>> checked(const Profile& profile, const Elastic& elastic,
                                                      const Loading& loading, Resolution resolution = {});

    [[nodiscard]] StripModel& real() { return real_; }
    [[nodiscard]] Placement placement() const { return partPlacements(profile_)[index_]; }
    [[nodiscard]] double referenceStress() const { return reference_; }
    /// From under the shortest local buckle to far along the global branch.
    [[nodiscard]] LengthRange range() const { return range_; }
    /// A curved shape has no folds, and so no pure modes.
    [[nodiscard]] bool curved() const { return curved_; }

    const ModeSpaces& spaces();
    /// Of the sharp-cornered shape's lowest mode.
    ModeKind kindAt(double length, std::optional<double> expectedStress = {});
    std::optional<Participation> participationAt(double length);

    Scan conventional();
    const Scan& pureLocal();
    const Scan& pureDistortional();

private:
    Part(const Profile& profile, const Elastic& elastic, const Loading& loading, Resolution resolution,
         std::size_t index, const CentreLine& line, const std::vector<double>& stresses, double reference);
    StripModel& sharp();

    const Profile& profile_;
    Elastic elastic_;
    Loading loading_;
    Resolution resolution_;
    std::size_t index_;
    double reference_;
    StripModel real_;
    bool curved_;
    LengthRange range_;
    std::optional<StripModel> sharp_;
    std::optional<ModeSpaces> spaces_;
    std::optional<Scan> pureLocal_;
    std::optional<Scan> pureDistortional_;
};

struct Weakest {
    Part* part = nullptr; ///< Its real shape's lowest mode is now the one at this length.
    double stress = 0;
};

/// The part that buckles first, if any does. Throws an Error for a length that cannot be solved.
std::optional<Weakest> weakestAt(const std::vector<std::unique_ptr<Part>>& parts, double length);

/// Finds the minima, classifies them, and chooses the critical stresses.
Findings examine(Part& part);

/// The lower of each.
CriticalStresses weakerOf(const CriticalStresses& first, const CriticalStresses& second);

} // namespace tesoura::strip
