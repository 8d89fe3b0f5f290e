#include "core/frame/envelope.h"

#include <algorithm>

namespace tesoura::frame {
namespace {

constexpr std::array components{&Forces::n, &Forces::vy, &Forces::vx, &Forces::t, &Forces::mx, &Forces::my};
constexpr std::array ranges{&MemberExtremes::n, &MemberExtremes::vy, &MemberExtremes::vx,
                            &MemberExtremes::t, &MemberExtremes::mx, &MemberExtremes::my};

/// Just before or just past a place. A combination's own stations serve where it has them.
Forces forcesAt(const CombinationResult& result, std::size_t member, const std::vector<Station>& own, double at,
                bool before, double near)
{
    auto found = std::ranges::lower_bound(own, at - near, {}, &Station::at);
    if (found == own.end() || found->at > at + near) {
        return result.spans->at(member, at).forces;
    }
    while (!before && found + 1 != own.end() && found[1].at <= at + near) {
        ++found;
    }
    return found->forces;
}

void widen(MemberExtremes& found, const CombinationResult* combination, const std::vector<Station>& stations)
{
    for (const Station& station : stations) {
        for (std::size_t k = 0; k < components.size(); ++k) {
            const Extreme here{station.forces.*components[k], combination, station.at};
            Range& range = found.*ranges[k];
            range.least = range.least.combination == nullptr || here.value < range.least.value ? here : range.least;
            range.most = range.most.combination == nullptr || here.value > range.most.value ? here : range.most;
        }
    }
}

} // namespace

std::vector<const CombinationResult*> solvedCombinations(const Results& results, std::optional<LimitState> state)
{
    const auto ofState = [&](const CombinationResult& result) { return result.combination.state == state; };
    const bool all = std::ranges::none_of(results.combinations, ofState);
    std::vector<const CombinationResult*> solved;
    for (const CombinationResult& result : results.combinations) {
        if (!result.refusal && (all || ofState(result))) {
            solved.push_back(&result);
        }
    }
    return solved;
}

std::vector<EnvelopeStation> envelope(const std::vector<const CombinationResult*>& combinations, std::size_t member,
                                      int divisions)
{
    if (combinations.empty()) {
        return {};
    }
    std::vector<std::vector<Station>> stations(combinations.size());
    std::vector<std::pair<double, bool>> places; // With whether a force jumps there.
    MemberExtremes peaks;
    for (std::size_t which = 0; which < combinations.size(); ++which) {
        const std::vector<Station>& own = stations[which];
        combinations[which]->spans->stations(member, divisions, stations[which]);
        widen(peaks, combinations[which], own);
        for (std::size_t k = 1; k < own.size(); ++k) {
            if (own[k].at == own[k - 1].at) {
                places.emplace_back(own[k].at, true);
            }
        }
    }
    const double length = stations.front().back().at;
    for (int step = 0; step <= std::max(divisions, 1); ++step) {
        places.emplace_back(length * step / std::max(divisions, 1), false);
    }
    for (const auto range : ranges) {
        places.emplace_back((peaks.*range).least.at, false);
        places.emplace_back((peaks.*range).most.at, false);
    }
    std::ranges::sort(places);

    const double near = 1e-9 * length;
    std::vector<EnvelopeStation> result;
    const auto addStation = [&](double at, bool before) {
        EnvelopeStation& station = result.emplace_back(EnvelopeStation{at});
        for (std::size_t which = 0; which < combinations.size(); ++which) {
            const Forces forces = forcesAt(*combinations[which], member, stations[which], at, before, near);
            for (const auto part : components) {
                station.least.*part = which == 0 ? forces.*part : std::min(station.least.*part, forces.*part);
                station.most.*part = which == 0 ? forces.*part : std::max(station.most.*part, forces.*part);
            }
        }
    };
    for (auto place = places.begin(); place != places.end();) {
        const double at = place->first;
        bool jumps = false;
        for (; place != places.end() && place->first <= at + near; ++place) {
            jumps = jumps || place->second;
        }
        if (jumps) {
            addStation(at, true);
        }
        addStation(at, false);
    }
    return result;
}

MemberExtremes extremes(const std::vector<const CombinationResult*>& combinations, std::size_t member)
{
    constexpr int divisions = 16; // Moments peak at stations of their own; these catch a shear that peaks in the span.
    MemberExtremes found;
    std::vector<Station> stations;
    for (const CombinationResult* combination : combinations) {
        combination->spans->stations(member, divisions, stations);
        widen(found, combination, stations);
    }
    return found;
}

} // namespace tesoura::frame
