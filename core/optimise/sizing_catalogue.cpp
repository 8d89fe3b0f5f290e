#include "core/optimise/sizing_catalogue.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/units.h"
#include "core/section/catalogue.h"
#include "core/section/designation.h"

#include <algorithm>

namespace tesoura::optimise {
namespace {

/// Shapes that no catalogue lists are made from those that one does.
std::optional<Profile> cutFrom(Profile listed, const Profile& present)
{
    const Shape half = present.lip > 0 ? Shape::LippedChannel : Shape::Channel;
    if (present.shape == Shape::Box && listed.shape == half && listed.coating == 0) {
        listed.width *= 2;
    } else if (present.shape == Shape::Tee && listed.shape == Shape::RolledI && listed.flangeSlope == 0) {
        listed = {.depth = listed.depth / 2,
                  .width = listed.width,
                  .thickness = listed.thickness,
                  .flangeThickness = listed.flangeThickness};
    } else if (present.shape != Shape::Zed || listed.shape != Shape::Channel || listed.coating > 0) {
        return std::nullopt;
    }
    listed.shape = present.shape;
    return listed;
}

bool isSameKind(const Profile& a, const Profile& b)
{
    return a.shape == b.shape && (a.coating > 0) == (b.coating > 0) && (a.flangeSlope > 0) == (b.flangeSlope > 0);
}

Profile pairedAs(Profile part, const Pairing& pairing)
{
    constexpr double leastGap = 10 * si::mm;
    part.pairing = pairing;
    const bool isOverall =
        pairing.arrangement == Arrangement::FaceToFace || pairing.arrangement == Arrangement::Diamond;
    const double taken = (pairing.arrangement == Arrangement::Diamond ? std::sqrt(2.0) : 2) * part.width;
    if (isOverall && taken >= pairing.distance) {
        part.pairing.distance = std::ceil(taken / leastGap + 1 - 1e-9) * leastGap;
    }
    return part;
}

/// Through its designation, so that it is the very profile that a saved model gives back. Absent if there is none, as
/// for a pair of I sections.
std::optional<Candidate> candidateOf(const Profile& profile, bool stocked)
{
    try {
        const std::string name = designation(profile);
        const Profile named = parseDesignation(name);
        if (named.pairing.arrangement == profile.pairing.arrangement) {
            return Candidate{name, named, sectionProperties(named), stocked};
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    return std::nullopt;
}

} // namespace

Stock standardStock()
{
    Stock stock;
    for (const CatalogueEntry& entry : catalogue()) {
        stock.push_back({entry.series, entry.name, entry.profile});
    }
    return stock;
}

std::vector<std::string> seriesIn(const Stock& stock)
{
    std::vector<std::string> series;
    for (const StockEntry& entry : stock) {
        if (std::ranges::find(series, entry.series) == series.end()) {
            series.push_back(entry.series);
        }
    }
    return series;
}

bool isOf(const StockEntry& entry, const std::string& series)
{
    return entry.series == series || entry.name.starts_with(series + "x");
}

std::vector<Candidate> candidatesFor(const Profile& present, const Stock& stock, const CandidateFilter& filter)
{
    const auto isShallow = [&](const Profile& one) { return one.depth <= filter.maxDepth.value_or(one.depth) + 1e-9; };
    std::vector<std::pair<Profile, bool>> wanted;
    for (const StockEntry& entry : stock) {
        std::optional<Profile> profile;
        if (filter.series.empty()) {
            profile = isSameKind(entry.profile, present) ? entry.profile : cutFrom(entry.profile, present);
        } else if (std::ranges::any_of(filter.series, [&](const std::string& name) { return isOf(entry, name); })) {
            profile = entry.profile;
        }
        if (profile && isShallow(*profile) && (entry.stocked || !filter.stockedOnly)) {
            wanted.emplace_back(isPair(present) ? pairedAs(*profile, present.pairing) : *profile, entry.stocked);
        }
    }
    if (filter.series.empty() && !filter.stockedOnly && isShallow(present)) {
        wanted.emplace_back(present, false);
    }
    std::vector<std::optional<Candidate>> made(wanted.size());
    parallelFor(wanted.size(),
                [&](std::size_t index) { made[index] = candidateOf(wanted[index].first, wanted[index].second); });
    std::vector<Candidate> candidates;
    for (std::optional<Candidate>& candidate : made) {
        if (candidate) {
            candidates.push_back(std::move(*candidate));
        }
    }
    std::ranges::stable_sort(candidates, [](const Candidate& a, const Candidate& b) {
        return std::tie(a.properties.area, a.name) < std::tie(b.properties.area, b.name);
    });
    candidates.erase(std::ranges::unique(candidates, {}, &Candidate::name).begin(), candidates.end());
    return candidates;
}

std::optional<Profile> nextProfile(const Profile& present, const std::vector<Candidate>& candidates, bool heavier)
{
    const std::pair own{sectionProperties(present).area, designation(present)};
    std::optional<Profile> lighter;
    for (const Candidate& candidate : candidates) {
        const std::pair other{candidate.properties.area, candidate.name};
        if (other.second != own.second && other > own) {
            return heavier ? candidate.profile : lighter;
        }
        lighter = other.second == own.second ? lighter : candidate.profile;
    }
    return heavier ? std::nullopt : lighter;
}

} // namespace tesoura::optimise
