#include "core/optimise/sizing_lot.h"

#include "core/base/error.h"
#include "core/section/designation.h"

#include <algorithm>
#include <map>

namespace tesoura::optimise {
namespace {

std::vector<std::vector<std::size_t>> setsOf(const design::Basis& basis, const std::set<MemberId>& selected)
{
    const std::vector<Member>& members = basis.model().members;
    std::map<std::tuple<std::string_view, std::size_t, std::size_t>, std::size_t> places;
    std::vector<std::vector<std::size_t>> sets;
    for (std::size_t member = 0; member < members.size(); ++member) {
        const design::PlacedMember& placed = basis.layout.members[member];
        const bool alone = members[member].group.empty();
        if (basis.isSteel(member)) {
            const auto [place, isNew] = places.try_emplace(
                {members[member].group, alone ? placed.chord : 0, alone ? placed.section : 0}, sets.size());
            sets.resize(places.size());
            sets[place->second].push_back(member);
        }
    }
    const auto isSelected = [&](std::size_t member) {
        return selected.empty() || selected.contains(members[member].id);
    };
    std::erase_if(sets, [&](const auto& set) { return std::ranges::none_of(set, isSelected); });
    return sets;
}

Text nameOfLot(const Model& model, const std::vector<std::size_t>& members)
{
    const Member& first = model.members[members.front()];
    if (!first.group.empty()) {
        return msg("Group {0}", first.group);
    }
    return members.size() == 1 ? msg("Member {0}", first.id)
                               : msg("The chord of members {0} to {1}", first.id, model.members[members.back()].id);
}

void checkSeries(const CandidateFilter& filter, const Stock& stock, const Text& name)
{
    for (const std::string& series : filter.series) {
        if (std::ranges::none_of(stock, [&](const StockEntry& entry) { return isOf(entry, series); })) {
            std::vector<Text> known;
            std::ranges::transform(seriesIn(stock), std::back_inserter(known), toText<std::string>);
            throw Error(msg("there is no series \"{0}\" in the catalogue, which has {1}", series, Text::joined(known)))
                .at(name);
        }
    }
}

/// Parts that touch, or nearly, are joined by spacers of next to no weight, and the standards limit how far apart those
/// are. Each candidate is therefore followed by the same with closer ones.
std::vector<Candidate> withCloserSpacers(const std::vector<Candidate>& candidates, double shortestMember)
{
    constexpr double step = 10 * si::mm;
    std::vector<Candidate> all;
    for (Candidate candidate : candidates) {
        all.push_back(candidate);
        Pairing& pairing = candidate.profile.pairing;
        for (const double spaces : {4, 6, 9}) {
            const double spacing = std::floor(shortestMember / spaces / step) * step;
            if ((pairing.arrangement == Arrangement::BackToBack || pairing.arrangement == Arrangement::Star) &&
                spacing > candidate.profile.depth && spacing < pairing.battenSpacing.value_or(shortestMember)) {
                pairing.battenSpacing = spacing;
                candidate.name = designation(candidate.profile);
                candidate.profile = parseDesignation(candidate.name);
                all.push_back(candidate);
            }
        }
    }
    return all;
}

/// Lots that have one profile.
struct Family {
    std::vector<std::size_t> lots;
    std::string profile;
};

std::optional<std::size_t> placeOf(const Lot& lot, const Candidate& wanted)
{
    const auto areaOf = [](const Candidate& candidate) { return candidate.properties.area; };
    const auto alike = std::ranges::equal_range(lot.candidates, wanted.properties.area, {}, areaOf);
    const auto found = std::ranges::find(alike, wanted.name, &Candidate::name);
    return found == alike.end() ? std::nullopt : std::optional<std::size_t>(found - lot.candidates.begin());
}

struct Union {
    Family family;
    double addedMass = 0;
};

/// With the lightest profile that all of them accept.
std::optional<Union> unionOf(std::vector<Lot>& lots, const Family& a, const Family& b)
{
    Union joined{{a.lots}};
    joined.family.lots.insert(joined.family.lots.end(), b.lots.begin(), b.lots.end());
    const Lot& first = lots[a.lots.front()];
    const auto areaOf = [&](const Family& family) {
        const Lot& lot = lots[family.lots.front()];
        return std::ranges::find(lot.candidates, family.profile, &Candidate::name)->properties.area;
    };
    const double least = std::max(areaOf(a), areaOf(b));
    for (const Candidate& candidate : first.candidates) {
        const auto accepts = [&](std::size_t lot) {
            const std::optional<std::size_t> place = placeOf(lots[lot], candidate);
            return place && lots[lot].accepts(*place);
        };
        if (candidate.properties.area >= least && std::ranges::all_of(joined.family.lots, accepts)) {
            joined.family.profile = candidate.name;
            for (const Family* family : {&a, &b}) {
                for (const std::size_t lot : family->lots) {
                    joined.addedMass += lots[lot].massPerArea * (candidate.properties.area - areaOf(*family));
                }
            }
            return joined;
        }
    }
    return std::nullopt;
}

bool uniteCheapest(std::vector<Lot>& lots, std::vector<Family>& families)
{
    std::optional<Union> best;
    std::pair<std::size_t, std::size_t> which;
    for (std::size_t a = 0; a < families.size(); ++a) {
        for (std::size_t b = a + 1; b < families.size(); ++b) {
            std::optional<Union> joined = unionOf(lots, families[a], families[b]);
            if (joined && (!best || joined->addedMass < best->addedMass)) {
                best = std::move(joined);
                which = {a, b};
            }
        }
    }
    if (best) {
        families[which.first] = best->family;
        families.erase(families.begin() + static_cast<std::ptrdiff_t>(which.second));
    }
    return best.has_value();
}

Lot asOneLot(const std::vector<Lot>& lots, const Family& family)
{
    Lot one{.candidates = lots[family.lots.front()].candidates};
    std::vector<Text> names;
    for (const std::size_t index : family.lots) {
        const Lot& lot = lots[index];
        names.push_back(lot.name);
        one.members.insert(one.members.end(), lot.members.begin(), lot.members.end());
        one.massPerArea += lot.massPerArea;
        std::ranges::transform(one.leastStiffness, lot.leastStiffness, one.leastStiffness.begin(), std::ranges::max);
        std::erase_if(one.candidates, [&](const Candidate& candidate) { return !placeOf(lot, candidate); });
    }
    one.name = Text::joined(names, " + ");
    one.chosen = std::ranges::find(one.candidates, family.profile, &Candidate::name) - one.candidates.begin();
    return one;
}

} // namespace

bool Lot::isStiffEnough(std::size_t candidate) const
{
    return std::ranges::equal(stiffnessOf(candidates[candidate].properties), leastStiffness, std::greater_equal{});
}

Fit Lot::fitOf(std::size_t candidate)
{
    Fit& fit = fits[candidate];
    if (fit == Fit::Untried) {
        fit = Fit::Fails;
        if (trial && trial->isPlausible(candidates[candidate])) {
            const steel::Verdict verdict = trial->with(candidates[candidate], 1);
            const bool partly = verdict.notChecked != nullptr;
            // A verdict of nothing at all, as for a steel with no yield stress, is no ground for a choice.
            if (verdict.utilisation <= 1 && (!partly || verdict.utilisation > 0)) {
                fit = partly ? Fit::PartlyChecked : Fit::Passes;
            }
        }
    }
    return fit;
}

std::optional<std::size_t> Lot::lightestFit()
{
    for (const Fit fit : {Fit::Passes, Fit::PartlyChecked}) {
        wanted = fit;
        for (std::size_t candidate = lightestAllowed; candidate < candidates.size(); ++candidate) {
            if (accepts(candidate)) {
                return candidate;
            }
        }
    }
    return std::nullopt;
}

std::vector<Lot> lotsOf(const design::Basis& basis, const SizingOptions& options)
{
    const Model& model = basis.model();
    std::map<std::pair<std::size_t, std::string_view>, std::vector<Candidate>> lists;
    std::vector<Lot> lots;
    for (const std::vector<std::size_t>& members : setsOf(basis, options.members)) {
        Lot& lot = lots.emplace_back(Lot{nameOfLot(model, members), members});
        for (const std::size_t member : members) {
            lot.massPerArea += basis.materialOf(member).density * basis.layout.members[member].length;
        }
        const Member& first = model.members[members.front()];
        const std::size_t section = basis.layout.members[members.front()].section;
        const Profile& present = model.sections[section].profile;
        const auto group = std::ranges::find(model.groups, first.group, &Group::name);
        CandidateFilter filter = filterFor(model, first);
        filter.stockedOnly = options.stockedOnly;
        if (options.maxDepth) {
            filter.maxDepth = std::min(*options.maxDepth, filter.maxDepth.value_or(*options.maxDepth));
        }
        if (group != model.groups.end() && group->locked) {
            lot.locked = true;
            lot.leftAlone = msg("it is locked");
            continue;
        }
        checkSeries(filter, options.stock, lot.name);
        const auto [list, isNew] = lists.try_emplace({section, first.group});
        if (isNew) {
            list->second = candidatesFor(present, options.stock, filter);
        }
        const auto lengthOf = [&](std::size_t member) { return basis.layout.members[member].length; };
        lot.candidates = withCloserSpacers(list->second, lengthOf(std::ranges::min(members, {}, lengthOf)));
        if (lot.candidates.empty()) {
            lot.leftAlone = designation(present).empty() && filter.series.empty()
                                ? msg("no catalogue has sections like its own; give the group a series to choose from")
                                : msg("no profile of its kind is within the limits of depth and stock");
        }
    }
    return lots;
}

bool uniteLots(std::vector<Lot>& lots, const std::set<std::string>& others, std::size_t most)
{
    std::vector<Family> families;
    for (std::size_t index = 0; index < lots.size(); ++index) {
        if (const std::optional<std::size_t> chosen = lots[index].chosen) {
            const std::string& name = lots[index].candidates[*chosen].name;
            const auto family = std::ranges::find(families, name, &Family::profile);
            (family == families.end() ? families.emplace_back(Family{{}, name}) : *family).lots.push_back(index);
        }
    }
    const auto count = [&] {
        std::set<std::string> names = others;
        std::ranges::for_each(families, [&](const Family& family) { names.insert(family.profile); });
        return names.size();
    };
    bool united = false;
    while (count() > most && uniteCheapest(lots, families)) {
        united = true;
    }
    if (united) {
        std::vector<Lot> fewer;
        std::ranges::copy_if(lots, std::back_inserter(fewer), [](const Lot& lot) { return !lot.chosen; });
        std::ranges::for_each(families, [&](const Family& family) { fewer.push_back(asOneLot(lots, family)); });
        lots = std::move(fewer);
    }
    return united;
}

} // namespace tesoura::optimise
