#include "core/optimise/sizing_stiffness.h"

#include "core/base/parallel.h"
#include "core/frame/buckling.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace tesoura::optimise {
namespace {

using design::Basis;

LoadCase unitLoadsOf(const Basis& basis, const design::ServiceCheck& check, std::size_t number)
{
    LoadCase loads{.id = std::to_string(number)};
    for (const auto& [index, at, weight] : check.gauges) {
        const Member& member = basis.model().members[index];
        const Vec6 force{weight.x, weight.y, weight.z};
        if (at <= 0 || at >= basis.layout.members[index].length) {
            loads.nodal.push_back({at <= 0 ? member.i : member.j, force});
        } else {
            loads.point.push_back({member.id, at, force});
        }
    }
    return loads;
}

/// The linear structure that a combination acts on: its slack ties are all but taken out, and its taut ones stay in.
Model unloadedAs(Model model, const frame::CombinationResult& result)
{
    model.combinations.clear();
    model.loadCases.clear();
    const std::string thread = sectionFor(model, {.given = {.area = 0.01 * si::mm2}});
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        model.members[member].tensionOnly = false;
        if (result.members[member].slack) {
            model.members[member].section = thread;
            model.members[member].type = MemberType::Truss;
        }
    }
    return model;
}

Stiffness virtualWork(const Basis& basis, std::size_t member, const frame::CombinationResult& real,
                      const frame::CombinationResult& unit)
{
    constexpr int intervals = 8;
    const double length = basis.layout.members[member].length;
    Stiffness work{};
    for (int point = 0; point <= intervals; ++point) {
        const double simpson = point % intervals == 0 ? 1 : 2 + 2 * (point % 2);
        const double weight = simpson * length / (3 * intervals * basis.materialOf(member).e);
        const frame::Forces a = real.spans->at(member, length * point / intervals).forces;
        const frame::Forces b = unit.spans->at(member, length * point / intervals).forces;
        work = {work[0] + weight * a.n * b.n, work[1] + weight * a.mx * b.mx, work[2] + weight * a.my * b.my,
                work[3] + weight * a.t * b.t * basis.materialOf(member).e / basis.materialOf(member).g};
    }
    std::ranges::transform(work, stiffnessOf(basis.sectionOf(member)), work.begin(),
                           [](double product, double property) { return property > 0 ? product / property : 0; });
    return work;
}

/// Twice the strain energy of a member that takes this mode, by finite differences.
Stiffness energyOf(const Basis& basis, std::size_t member, const frame::BucklingMode& mode)
{
    const std::vector<Vec3>& shape = mode.members[member];
    const design::PlacedMember& placed = basis.layout.members[member];
    const SectionProperties& section = basis.sectionOf(member);
    const double e = basis.materialOf(member).e;
    const double step = placed.length / static_cast<double>(shape.size() - 1);
    Stiffness energy{e * section.area * square(dot(shape.back() - shape.front(), placed.axes.x)) / placed.length};
    for (std::size_t point = 1; point + 1 < shape.size(); ++point) {
        const Vec3 bend = placed.axes.toLocal(shape[point - 1] - 2 * shape[point] + shape[point + 1]);
        energy[1] += e * section.ix * square(bend.y) / cube(step);
        energy[2] += e * section.iy * square(bend.z) / cube(step);
    }
    if (basis.model().members[member].type == MemberType::Frame) {
        const Vec6& i = mode.nodes[placed.nodes[0]];
        const Vec6& j = mode.nodes[placed.nodes[1]];
        const double twist = dot({j[Rx] - i[Rx], j[Ry] - i[Ry], j[Rz] - i[Rz]}, placed.axes.x);
        energy[3] = basis.materialOf(member).g * section.j * square(twist) / placed.length;
    }
    return energy;
}

/// One excess, and the profiles that are tried against it.
class Stiffening {
public:
    Stiffening(std::vector<Lot>& lots, const Basis& basis, const Excess& excess)
        : lots_(&lots),
          weights_(lots.size()),
          choices_(lots.size()),
          left_(excess.value - (excess.value > excess.limit ? margin : 1) * excess.limit)
    {
        for (std::size_t lot = 0; lot < lots.size(); ++lot) {
            choices_[lot] = lots[lot].chosen;
            if (!choices_[lot]) {
                continue;
            }
            for (const std::size_t member : lots[lot].members) {
                for (std::size_t kind = 0; kind < weights_[lot].size(); ++kind) {
                    weights_[lot][kind] += excess.shares[member][kind] * stiffnessOf(basis.sectionOf(member))[kind];
                    left_ -= excess.shares[member][kind];
                }
            }
            left_ += partWith(lot, *choices_[lot]);
        }
    }

    void run()
    {
        while (left_ > 0) {
            if (!takeBestStep()) {
                return;
            }
        }
        for (std::size_t lot = 0; lot < choices_.size(); ++lot) {
            if (const std::optional<std::size_t> choice = choices_[lot]; choice && choice != (*lots_)[lot].chosen) {
                keep(lot, *choice);
            }
        }
    }

private:
    static constexpr double margin = 0.998; // The added steel has weight too.

    [[nodiscard]] double partWith(std::size_t lot, std::size_t candidate) const
    {
        const Stiffness stiffness = stiffnessOf((*lots_)[lot].candidates[candidate].properties);
        return std::inner_product(weights_[lot].begin(), weights_[lot].end(), stiffness.begin(), 0.0, std::plus{},
                                  std::divides{});
    }

    bool takeBestStep()
    {
        struct Move {
            double worth = 0;
            double gain = 0;
            std::size_t lot = 0;
            std::size_t candidate = 0;
        };
        std::vector<Move> moves;
        for (std::size_t lot = 0; lot < choices_.size(); ++lot) {
            const Lot& one = (*lots_)[lot];
            const std::size_t now = choices_[lot].value_or(one.candidates.size());
            for (std::size_t candidate = now + 1; candidate < one.candidates.size(); ++candidate) {
                const double gain = partWith(lot, now) - partWith(lot, candidate);
                const double added = std::max(one.massWith(candidate) - one.massWith(now), 1e-6);
                if (gain > 1e-6 * left_) {
                    moves.push_back({std::min(gain, left_) / added, gain, lot, candidate});
                }
            }
        }
        std::ranges::stable_sort(moves, std::greater{}, &Move::worth);
        const auto best =
            std::ranges::find_if(moves, [&](const Move& move) { return (*lots_)[move.lot].accepts(move.candidate); });
        if (best == moves.end()) {
            return false;
        }
        choices_[best->lot] = best->candidate;
        left_ -= best->gain;
        return true;
    }

    void keep(std::size_t lot, std::size_t candidate)
    {
        constexpr double leastPart = 0.1;
        Lot& one = (*lots_)[lot];
        const Stiffness stiffness = stiffnessOf(one.candidates[candidate].properties);
        one.chosen = candidate;
        for (std::size_t kind = 0; kind < stiffness.size(); ++kind) {
            if (weights_[lot][kind] / stiffness[kind] > leastPart * std::abs(partWith(lot, candidate))) {
                one.leastStiffness[kind] = stiffness[kind];
            }
        }
    }

    std::vector<Lot>* lots_;
    std::vector<Stiffness> weights_; ///< A lot's part of the value is the sum of these over its A, Ix, Iy and J.
    std::vector<std::optional<std::size_t>> choices_;
    double left_;
};

} // namespace

std::vector<Excess> serviceExcesses(const Basis& basis, const design::Design& design,
                                    const std::set<std::size_t>& checks)
{
    std::vector<const design::ServiceCheck*> watched;
    for (const std::size_t check : checks) {
        if (check < design.service.size()) {
            watched.push_back(&design.service[check]);
        }
    }
    std::ranges::stable_sort(watched, std::greater{}, &design::ServiceCheck::utilisation);
    std::vector<Excess> excesses(watched.size());
    std::map<std::size_t, std::vector<std::size_t>> byCombination;
    for (std::size_t index = 0; index < watched.size(); ++index) {
        byCombination[watched[index]->combination].push_back(index);
    }
    for (const auto& [combination, indexes] : byCombination) {
        const frame::CombinationResult& real = design.results.combinations[combination];
        Model probe = unloadedAs(basis.model(), real);
        for (const std::size_t index : indexes) {
            probe.loadCases.push_back(unitLoadsOf(basis, *watched[index], index));
        }
        const frame::Results units = frame::analyse(probe);
        parallelFor(indexes.size(), [&, &places = indexes](std::size_t load) {
            Excess& excess = excesses[places[load]];
            excess = {watched[places[load]]->value, watched[places[load]]->limit,
                      std::vector<Stiffness>(probe.members.size())};
            const bool solved = !units.mechanism && !units.combinations[load].refusal;
            for (std::size_t member = 0; solved && member < probe.members.size(); ++member) {
                excess.shares[member] = virtualWork(basis, member, real, units.combinations[load]);
            }
        });
    }
    return excesses;
}

std::vector<Excess> bucklingExcesses(const Basis& basis, const frame::Results& results, const Progress& progress)
{
    constexpr double wantedFactor = 1.6; // Clear of 1 / 0.8, with room for the moments to be amplified.
    constexpr double leastGain = 1.25;
    std::vector<Combination> refused;
    for (const frame::CombinationResult& result : results.combinations) {
        if (result.refusal) {
            refused.push_back(result.combination);
        }
    }
    const auto lowest = frame::lowestCriticalFactor(basis.model(), {.combinations = refused, .progress = progress});
    if (!lowest || lowest->factor >= wantedFactor) {
        return {};
    }
    std::erase_if(refused, [&](const Combination& one) { return one.id != lowest->combination; });
    const frame::Buckling buckling =
        frame::buckle(basis.model(), {.modes = 1, .shapes = true, .combinations = refused, .progress = progress});
    if (buckling.combinations.empty() || buckling.combinations.front().modes.empty()) {
        return {};
    }
    // By Rayleigh's quotient, the factor goes as the strain energy of the mode.
    Excess excess{1 / lowest->factor, 1 / wantedFactor};
    double total = 0;
    for (std::size_t member = 0; member < basis.layout.members.size(); ++member) {
        const Stiffness& energy =
            excess.shares.emplace_back(energyOf(basis, member, buckling.combinations.front().modes.front()));
        total = std::accumulate(energy.begin(), energy.end(), total);
    }
    for (Stiffness& shares : excess.shares) {
        std::ranges::for_each(shares, [&](double& share) { share *= total > 0 ? excess.value / total : 0; });
    }
    Excess modest = excess;
    modest.limit = std::max(excess.limit, excess.value / leastGain);
    return {excess, modest};
}

void stiffen(std::vector<Lot>& lots, const Basis& basis, const std::vector<Excess>& excesses)
{
    for (const Excess& excess : excesses) {
        Stiffening(lots, basis, excess).run();
    }
}

} // namespace tesoura::optimise
