#include "core/optimise/sizing_shortfalls.h"

#include <algorithm>

namespace tesoura::optimise {
namespace {

using design::Status;

/// Tells of the best of the heaviest candidates.
Text whyNothingFits(const Lot& lot)
{
    constexpr std::size_t looked = 8;
    std::optional<std::pair<steel::Verdict, std::string>> best;
    for (std::size_t back = 1; lot.trial && back <= std::min(looked, lot.candidates.size()); ++back) {
        const Candidate& candidate = lot.candidates[lot.candidates.size() - back];
        const steel::Verdict verdict = lot.trial->with(candidate);
        if (!best || verdict.utilisation < best->first.utilisation) {
            best = {verdict, candidate.name};
        }
    }
    if (!best || design::passes(best->first.utilisation)) {
        return msg("its forces did not settle as the profiles changed");
    }
    return msg("nothing fits; even {0} would reach {1} % ({2})", best->second,
               Text::fixed(design::percent(best->first.utilisation), 0), steel::titleOf(best->first.mode));
}

Text whyShort(const design::Design& design, const Lot& lot)
{
    const auto withStatus = [&](Status status) {
        return std::ranges::find(lot.members, status,
                                 [&](std::size_t member) { return design.members[member].status; });
    };
    const bool fails = withStatus(Status::Fails) != lot.members.end();
    const auto unchecked = withStatus(Status::NotChecked);
    if (!lot.leftAlone.empty()) {
        if (fails) {
            return msg("it fails, and was left alone because {0}", lot.leftAlone);
        }
        return lot.locked ? Text{} : msg("it was left alone because {0}", lot.leftAlone);
    }
    if (fails || (!lot.chosen && unchecked == lot.members.end())) {
        return whyNothingFits(lot);
    }
    if (unchecked != lot.members.end() && !design.unsolved) {
        return msg("Not checked: {0}", design.members[*unchecked].notChecked);
    }
    return {};
}

} // namespace

std::vector<Shortfall> shortfallsOf(const Model& model, const design::Design& design, const std::vector<Lot>& lots,
                                    std::size_t mostProfiles)
{
    std::vector<Shortfall> shortfalls;
    if (design.unsolved) {
        shortfalls.push_back({*design.unsolved, msg("no profiles were found that make the structure stable")});
    }
    for (const Lot& lot : lots) {
        if (const Text why = whyShort(design, lot); !why.empty()) {
            Shortfall& shortfall = shortfalls.emplace_back(Shortfall{lot.name, why});
            for (const std::size_t member : lot.members) {
                shortfall.members.push_back(model.members[member].id);
            }
        }
    }
    for (const design::ServiceCheck& check : design.service) {
        if (!design::passes(check.utilisation())) {
            shortfalls.push_back({check.what,
                                  msg("it is at {0} %, and the groups being sized have no profiles stiff enough",
                                      Text::fixed(design::percent(check.utilisation()), 0)),
                                  check.members});
        }
    }
    if (mostProfiles > 0 && profileCount(design) > mostProfiles) {
        shortfalls.push_back({msg("At most {0} different profiles", mostProfiles),
                              msg("{0} are needed, as groups keep their kinds of section", profileCount(design))});
    }
    return shortfalls;
}

bool isNoWorse(const design::Design& after, const design::Design& before)
{
    const auto holds = [](double now, double then) { return design::passes(now) || now <= then; };
    const auto memberHolds = [&](const design::MemberDesign& now, const design::MemberDesign& then) {
        return holds(now.utilisation.value_or(0), then.utilisation.value_or(0)) &&
               (now.notChecked.empty() || !then.notChecked.empty());
    };
    return !after.unsolved && std::ranges::equal(after.members, before.members, memberHolds) &&
           std::ranges::equal(after.service, before.service, holds, &design::ServiceCheck::utilisation,
                              &design::ServiceCheck::utilisation);
}

std::size_t profileCount(const design::Design& design)
{
    std::set<std::string_view> names;
    for (const design::Position& position : design.takeOff) {
        names.insert(position.section);
    }
    return names.size();
}

} // namespace tesoura::optimise
