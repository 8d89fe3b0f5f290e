// The rules that choose the local and distortional critical stresses.
#include "core/strip/critical.h"

#include "core/strip/part.h"

#include <algorithm>

namespace tesoura::strip {
namespace {

void keepLower(std::optional<Critical>& kept, const std::optional<Critical>& other)
{
    if (other && (!kept || other->stress < kept->stress)) {
        kept = other;
    }
}

std::optional<Critical> lowestMinimum(const std::vector<Minimum>& minima, ModeKind kind)
{
    std::optional<Critical> lowest;
    for (const Minimum& minimum : minima) {
        if (minimum.kind == kind) {
            keepLower(lowest, Critical{minimum.stress, minimum.length});
        }
    }
    return lowest;
}

struct Reading {
    Critical critical;
    ModeKind kind;
};

/// The real shape's curve at the half-wavelength of a pure mode. Whatever mode is there, none is lower.
std::optional<Reading> readAt(Part& part, const Sample& pure)
{
    const double length = std::min(pure.length, part.range().longest);
    const std::optional<Sample> sample = part.real().lowest.checkedAt(length);
    if (!sample) {
        return std::nullopt;
    }
    const ModeKind kind = part.kindAt(length, sample->stress);
    return Reading{{sample->stress, length, 0, kind == ModeKind::Global ? Rule::GlobalBranch : Rule::PureLength}, kind};
}

/// Walls that meet at one fold turn about it at a stress that falls towards a limit, as the length grows.
std::optional<Critical> plateauOf(const Scan& pure)
{
    if (pure.samples.empty() || std::abs(pure.samples.back().slope) > 0.05) {
        return std::nullopt;
    }
    const double limit = pure.samples.back().stress;
    const auto reached = std::ranges::find_if(pure.samples, [&](const Sample& s) { return s.stress < 1.01 * limit; });
    return Critical{limit, reached->length, 0, Rule::Plateau};
}

/// Whether the curve has a minimum of this kind near one of the pure curve.
bool hasTwin(const std::vector<Minimum>& minima, ModeKind kind, const Sample& pure)
{
    return std::ranges::any_of(minima, [&](const Minimum& minimum) {
        return minimum.kind == kind && std::abs(std::log(minimum.length / pure.length)) < 0.6;
    });
}

/// A section may have several modes of one kind, of which only some make minima, so each pure minimum is looked at.
std::optional<Critical> choose(Part& part, ModeKind kind, const std::vector<Minimum>& minima)
{
    std::optional<Critical> chosen = lowestMinimum(minima, kind);
    const bool local = kind == ModeKind::Local;
    const Scan& pureCurve = local ? part.pureLocal() : part.pureDistortional();
    for (const Sample& pure : pureCurve.minima) {
        if (hasTwin(minima, kind, pure)) {
            continue;
        }
        const std::optional<Reading> reading = readAt(part, pure);
        if (!reading) {
            continue;
        }
        // Under a mode of another kind, the reading is only a bound: it is kept for the pure mode that governs. A
        // closed cell that distorts only after it has buckled as a column needs none.
        const bool governs = pure.stress == std::ranges::min(pureCurve.minima, {}, &Sample::stress).stress;
        const bool needless = !local && part.spaces().closed() && reading->kind == ModeKind::Global;
        if (reading->kind == kind || (governs && !needless)) {
            keepLower(chosen, reading->critical);
        }
    }
    if (local && part.spaces().folds() == 1) {
        keepLower(chosen, plateauOf(pureCurve));
    }
    return chosen;
}

} // namespace

Text titleOf(Rule rule)
{
    switch (rule) {
    case Rule::Minimum:
        return msg("minimum of the curve");
    case Rule::PureLength:
        return msg("read at the pure mode's half-wavelength");
    case Rule::GlobalBranch:
        return msg("read on the global branch, as a lower bound");
    case Rule::Plateau:
        break;
    }
    return msg("limit of the pure mode, which has no minimum");
}

std::string_view keyOf(Rule rule)
{
    constexpr std::string_view keys[] = {"minimum", "pure_length", "global_branch", "plateau"};
    return keys[static_cast<std::size_t>(rule)];
}

bool hasWalls(const Profile& profile)
{
    return profile.shape != Shape::Generic && profile.shape != Shape::RoundBar && !isConcrete(profile.shape);
}

Findings examine(Part& part)
{
    Findings found;
    for (const Sample& minimum : part.conventional().minima) {
        found.minima.push_back({minimum.length, minimum.stress, part.kindAt(minimum.length, minimum.stress)});
    }
    found.critical = {choose(part, ModeKind::Local, found.minima), choose(part, ModeKind::Distortional, found.minima)};
    for (std::optional<Critical>* critical : {&found.critical.local, &found.critical.distortional}) {
        if (*critical) {
            (*critical)->factor = (*critical)->stress / part.referenceStress();
        }
    }
    return found;
}

CriticalStresses weakerOf(const CriticalStresses& first, const CriticalStresses& second)
{
    CriticalStresses weaker = first;
    keepLower(weaker.local, second.local);
    keepLower(weaker.distortional, second.distortional);
    return weaker;
}

CriticalStresses criticalStresses(const Profile& profile, const Elastic& elastic, const Loading& loading, Effort effort)
{
    const Resolution resolution = effort == Effort::Search ? Resolution{{.density = 0.5}, 1.5} : Resolution{};
    CriticalStresses critical;
    for (const std::unique_ptr<Part>& part : Part::allOf(profile, elastic, loading, resolution)) {
        critical = weakerOf(critical, examine(*part).critical);
    }
    return critical;
}

} // namespace tesoura::strip
