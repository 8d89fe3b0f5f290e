// Traces the conventional and the pure curves.
#include "core/strip/signature.h"

#include "core/strip/part.h"

#include <algorithm>

namespace tesoura::strip {
namespace {

using Parts = std::vector<std::unique_ptr<Part>>;

constexpr int defaultLengths = 100;

/// The lowest of the parts at each length.
Curve conventionalCurve(const Parts& parts, const std::vector<double>& lengths, const Progress& progress)
{
    Curve curve;
    for (const double length : lengths) {
        progress.check();
        if (const std::optional<Weakest> found = weakestAt(parts, length)) {
            curve.push_back({length, found->stress});
        }
    }
    return curve;
}

/// Narrow strips are stiff, so on a very fine mesh the usual range must stop sooner, before rounding tells.
std::vector<double> usualLengths(Part& part)
{
    LengthRange range = part.range();
    LowestMode probe(part.real().pencil);
    while (range.longest > range.shortest && !probe.at(1.1 * range.longest) && probe.lostToRounding()) {
        range.longest /= 1.5;
    }
    return logSpaced(range.shortest, range.longest, defaultLengths);
}

Curve pureCurve(const Pencil& pencil, const std::vector<double>& lengths)
{
    Curve curve;
    if (pencil.size() > 0) {
        LowestMode lowest(pencil);
        for (const double length : lengths) {
            if (const std::optional<Sample> sample = lowest.at(length)) {
                curve.push_back({length, sample->stress});
            }
        }
    }
    return curve;
}

std::optional<PureMinimum> pureMinimum(const Parts& parts, const Scan& scan)
{
    if (scan.minima.empty()) {
        return std::nullopt;
    }
    const Sample pure = std::ranges::min(scan.minima, {}, &Sample::stress);
    const std::optional<Weakest> conventional = weakestAt(parts, std::min(pure.length, parts[0]->range().longest));
    return conventional ? std::optional(PureMinimum{pure.length, pure.stress, conventional->stress}) : std::nullopt;
}

/// Adds the minima and critical stresses, and returns the part that buckles first.
Part& addFindings(Signature& result, const Parts& parts)
{
    Part* weakest = parts[0].get();
    for (const std::unique_ptr<Part>& part : parts) {
        const Findings found = examine(*part);
        result.critical = weakerOf(result.critical, found.critical);
        if (found.critical.local && found.critical.local->stress == result.critical.local->stress) {
            weakest = part.get();
        }
        for (const Minimum& minimum : found.minima) {
            if (parts.size() == 1 || weakestAt(parts, minimum.length).value_or(Weakest{}).part == part.get()) {
                result.minima.push_back(minimum);
            }
        }
    }
    std::ranges::sort(result.minima, {}, &Minimum::length);
    return *weakest;
}

} // namespace

Text titleOf(ModeKind kind)
{
    switch (kind) {
    case ModeKind::Global:
        return msg("Global mode");
    case ModeKind::Distortional:
        return msg("Distortional mode");
    case ModeKind::Local:
        return msg("Local mode");
    case ModeKind::Other:
        break;
    }
    return msg("Other modes");
}

Signature signature(const Profile& profile, const Elastic& elastic, const Loading& loading,
                    const SignatureOptions& options, const Progress& progress)
{
    const Parts parts = Part::checked(profile, elastic, loading, {{.strips = options.strips}});
    const std::vector<double> lengths = options.lengths.empty() ? usualLengths(*parts[0]) : options.lengths;
    Signature result{.curve = conventionalCurve(parts, lengths, progress),
                     .referenceStress = parts[0]->referenceStress(),
                     .strips = static_cast<int>(parts[0]->real().mesh.line.walls.size()),
                     .factorisations = parts[0]->real().lowest.factorisations()};
    if (options.curveOnly) {
        return result;
    }
    Part& part = addFindings(result, parts);
    progress.check();
    if (!part.curved()) {
        result.pureGlobal = pureCurve(part.spaces().global(), lengths);
        result.pureDistortional = pureCurve(part.spaces().distortional(), lengths);
        result.pureLocal = pureCurve(part.spaces().local(), lengths);
        result.pureLocalMinimum = pureMinimum(parts, part.pureLocal());
        result.pureDistortionalMinimum = pureMinimum(parts, part.pureDistortional());
    }
    return result;
}

std::vector<Participation> participations(const Profile& profile, const Elastic& elastic, const Loading& loading,
                                          const std::vector<double>& lengths, const Progress& progress)
{
    const Parts parts = Part::checked(profile, elastic, loading);
    std::vector<Participation> all;
    for (const double length : lengths) {
        progress.check();
        const std::optional<Weakest> weakest = weakestAt(parts, length);
        const std::optional<Participation> shares = weakest ? weakest->part->participationAt(length) : std::nullopt;
        if (!shares) {
            return {};
        }
        all.push_back(*shares);
    }
    return all;
}

std::vector<double> lengthsOf(const Curve& curve)
{
    std::vector<double> lengths(curve.size());
    std::ranges::transform(curve, lengths.begin(), &CurvePoint::length);
    return lengths;
}

std::vector<double> logSpaced(double shortest, double longest, int count)
{
    std::vector<double> lengths;
    for (int index = 0; index < count; ++index) {
        lengths.push_back(shortest * std::pow(longest / shortest, index / std::max(1.0, count - 1.0)));
    }
    return lengths;
}

} // namespace tesoura::strip
