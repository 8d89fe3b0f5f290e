// Meshes the parts of a profile, and builds what else is asked of them only when it is.
#include "core/strip/part.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/section/integrals.h"
#include "core/strip/folds.h"
#include "core/strip/stresses.h"

#include <algorithm>

namespace tesoura::strip {
namespace {

/// Chords cut a bend short by 1 / n², which tells in proportion to the bend's size.
int chordsPerRightAngle(const Profile& profile, double density)
{
    if (profile.shape == Shape::RoundTube) {
        const double buckles = std::sqrt(profile.depth / profile.thickness);
        return static_cast<int>(std::ceil(density * std::clamp(5 * buckles, 32.0, 120.0)));
    }
    const CentreLine sharp = sharpCentreLine(profile);
    const double bend = (profile.radius + sharp.walls[0].thickness / 2) / extent(sharp);
    return 2 * static_cast<int>(std::ceil(density * std::clamp(12 * std::sqrt(bend), 1.9, 6.0)));
}

LengthRange rangeOf(const CentreLine& line, const std::vector<double>& stresses)
{
    const AreaMoments rough = moments(line, line.points[0]);
    const AreaMoments m = moments(line, line.points[0] + rough.first / rough.area);
    const double leastInertia = (m.xx + m.yy) / 2 - std::hypot((m.xx - m.yy) / 2, m.xy);
    const double gyration = std::sqrt(std::max(leastInertia, 0.0) / m.area);
    const Wall weakest = weakestWall(line, stresses);
    const double size = extent(line);
    // A buckle under about three thicknesses long is no plate's.
    const double shortest = std::max(std::min(0.2 * norm(runOf(line, weakest)), 0.05 * size), 2.5 * weakest.thickness);
    return {std::min(shortest, size), std::clamp(1000 * gyration, 15 * size, 50 * size)};
}

bool loadedAlike(const std::vector<double>& first, const std::vector<double>& second)
{
    return std::ranges::equal(first, second, [](double a, double b) { return std::abs(a - b) < 1e-9; });
}

ModeKind largestOf(const Participation& shares)
{
    if (shares.local >= std::max(shares.distortional, shares.global)) {
        return ModeKind::Local;
    }
    return shares.distortional >= shares.global ? ModeKind::Distortional : ModeKind::Global;
}

} // namespace

StripModel::StripModel(CentreLine centreLine, Mesh strips, const Elastic& elastic)
    : line(std::move(centreLine)), mesh(std::move(strips)), pencil(assembled(mesh, elastic)), lowest(pencil)
{
}

Part::Part(const Profile& profile, const Elastic& elastic, const Loading& loading, Resolution resolution,
           std::size_t index, const CentreLine& line, const std::vector<double>& stresses, double reference)
    : profile_(profile),
      elastic_(elastic),
      loading_(loading),
      resolution_(resolution),
      index_(index),
      reference_(reference),
      real_(line, meshed(line, stresses, profile, resolution.fineness), elastic),
      curved_(isCurved(sharpCentreLine(profile))),
      range_(rangeOf(line, stresses))
{
}

std::vector<std::unique_ptr<Part>> Part::allOf(const Profile& profile, const Elastic& elastic, const Loading& loading,
                                               Resolution resolution)
{
    if (!hasWalls(profile)) {
        throw Error(msg("finite strips need a section with thin walls"));
    }
    if (!(elastic.e > 0 && std::isfinite(elastic.e) && elastic.poisson >= 0 && elastic.poisson <= 0.5)) {
        throw Error(msg("finite strips need a positive E, and a Poisson's ratio from 0 to 0.5"));
    }
    const CentreLine line =
        withoutSlivers(roundedCentreLine(profile, chordsPerRightAngle(profile, resolution.fineness.density)));
    const Stresses stresses = stressesOn(line, profile, loading);
    std::vector<std::unique_ptr<Part>> parts;
    for (std::size_t index = 0; index < stresses.parts.size(); ++index) {
        const std::vector<double>& own = stresses.parts[index];
        if (std::ranges::max(own) > 1e-6 && (index == 0 || !loadedAlike(own, stresses.parts[0]))) {
            parts.emplace_back(new Part(profile, elastic, loading, resolution, index, line, own, stresses.reference));
        }
    }
    return parts;
}

std::vector<std::unique_ptr<Part>> Part::checked(const Profile& profile, const Elastic& elastic, const Loading& loading,
                                                 Resolution resolution)
{
    validate(profile);
    std::vector<std::unique_ptr<Part>> parts = allOf(profile, elastic, loading, resolution);
    if (parts.empty()) {
        throw Error(msg("the loading compresses no part of the section, so it cannot buckle"));
    }
    return parts;
}

StripModel& Part::sharp()
{
    if (!sharp_) {
        CentreLine line = curved_ ? real_.line : sharpened(withoutSlivers(sharpCentreLine(profile_)));
        Mesh mesh = meshed(line, stressesOn(line, profile_, loading_).parts[index_], profile_, resolution_.fineness);
        sharp_.emplace(std::move(line), std::move(mesh), elastic_);
    }
    return *sharp_;
}

const ModeSpaces& Part::spaces()
{
    if (!spaces_) {
        const StripModel& model = sharp();
        spaces_.emplace(model.line, model.mesh, elastic_);
    }
    return *spaces_;
}

ModeKind Part::kindAt(double length, std::optional<double> expectedStress)
{
    LowestMode& lowest = sharp().lowest;
    if (!lowest.at(length, expectedStress)) {
        return ModeKind::Other;
    }
    const Participation shares = spaces().byFolds(lowest.mode());
    if (curved_) {
        return largestOf(shares) == ModeKind::Global ? ModeKind::Global : ModeKind::Local;
    }
    // The modal basis costs more than the whole search for minima, and agrees with the folds unless the mode is mixed.
    constexpr double clearly = 0.65;
    if (std::max({shares.global, shares.distortional, shares.local}) > clearly) {
        return largestOf(shares);
    }
    return largestOf(spaces().participation(lowest.mode(), length).value_or(shares));
}

std::optional<Participation> Part::participationAt(double length)
{
    if (curved_ || spaces().closed() || !sharp().lowest.at(length)) {
        return std::nullopt;
    }
    return spaces().participation(sharp().lowest.mode(), length);
}

Scan Part::conventional()
{
    return scanForMinima(real_.lowest, range_, resolution_.scanRatio);
}

const Scan& Part::pureLocal()
{
    if (!pureLocal_) {
        LowestMode curve(spaces().local());
        // Once two folds hold the walls, the curve only climbs at long lengths.
        const double longest = spaces().folds() < 2 ? range_.longest : 10 * extent(real_.line);
        pureLocal_ = curved_ ? Scan{} : scanForMinima(curve, {range_.shortest, longest}, resolution_.scanRatio);
    }
    return *pureLocal_;
}

const Scan& Part::pureDistortional()
{
    if (!pureDistortional_) {
        pureDistortional_.emplace();
        if (const Pencil pencil = curved_ ? Pencil{} : spaces().distortional(); pencil.size() > 0) {
            LowestMode curve(pencil);
            pureDistortional_ = scanForMinima(curve, {range_.shortest, 3 * range_.longest}, resolution_.scanRatio);
        }
    }
    return *pureDistortional_;
}

std::optional<Weakest> weakestAt(const std::vector<std::unique_ptr<Part>>& parts, double length)
{
    if (!(length >= 0.01 * si::mm && length <= 1000)) {
        throw Error(msg("a half-wavelength must be from 0.01 mm to 1000 m"));
    }
    std::optional<Weakest> weakest;
    for (const std::unique_ptr<Part>& part : parts) {
        const std::optional<Sample> sample = part->real().lowest.checkedAt(length);
        if (sample && (!weakest || sample->stress < weakest->stress)) {
            weakest = {part.get(), sample->stress};
        }
    }
    return weakest;
}

} // namespace tesoura::strip
