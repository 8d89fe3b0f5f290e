#include "core/optimise/sizing_trial.h"

#include "core/base/parallel.h"
#include "core/design/demands.h"

#include <algorithm>
#include <span>

namespace tesoura::optimise {
namespace {

using steel::Demand;

/// Whether whatever resists `larger` resists `smaller`. Senses count, since sections need not be symmetric.
bool covers(const Demand& larger, const Demand& smaller)
{
    const auto within = [](double large, double small) { return small * (large - small) >= 0; };
    return within(larger.n, smaller.n) && within(larger.mx, smaller.mx) && within(larger.my, smaller.my) &&
           std::abs(smaller.vy) <= std::abs(larger.vy) && std::abs(smaller.vx) <= std::abs(larger.vx) &&
           std::abs(smaller.t) <= std::abs(larger.t) && (smaller.mx == 0 || smaller.cb >= larger.cb) &&
           smaller.secondOrder == larger.secondOrder;
}

/// Leaves the largest first, so that a profile that fails does so at once.
void dropCovered(std::vector<Demand>& demands, const SectionProperties& section)
{
    constexpr std::size_t mostCompared = 64;
    const double perMx = section.zx > 0 ? section.area / section.zx : 0;
    const double perMy = section.zy > 0 ? section.area / section.zy : 0;
    std::ranges::sort(demands, std::greater{}, [&](const Demand& demand) {
        return std::max(demand.n, -2 * demand.n) + perMx * std::abs(demand.mx) + perMy * std::abs(demand.my);
    });
    std::size_t kept = 0;
    for (const Demand demand : demands) {
        const auto rivals = std::span(demands).first(std::min(kept, mostCompared));
        if (std::ranges::none_of(rivals, [&](const Demand& rival) { return covers(rival, demand); })) {
            demands[kept++] = demand;
        }
    }
    demands.resize(kept);
    demands.shrink_to_fit();
}

std::vector<std::vector<Demand>> demandsByMember(const design::Basis& basis, const frame::Results& results,
                                                 const std::vector<bool>& wanted)
{
    const design::DemandSource source(basis, results);
    const std::vector<design::Segment> segments = design::segmentsOf(basis);
    std::vector<std::vector<Demand>> demands(wanted.size());
    parallelFor(segments.size(), [&](std::size_t index) {
        const std::vector<design::Piece>& pieces = segments[index].pieces;
        if (std::ranges::none_of(pieces, [&](design::Piece piece) { return wanted[piece.member]; })) {
            return;
        }
        design::DemandSource::Batch batch;
        for (const std::size_t combination : source.combinations()) {
            source.collect(segments[index], combination, batch);
            for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
                std::ranges::transform(batch.byPiece[piece], std::back_inserter(demands[pieces[piece].member]),
                                       &design::LocatedDemand::demand);
            }
        }
        for (const design::Piece piece : pieces) {
            dropCovered(demands[piece.member], basis.sectionOf(piece.member));
        }
    });
    return demands;
}

} // namespace

Trial::Trial(std::shared_ptr<const design::Basis> basis, std::vector<Kind> kinds)
    : basis_(std::move(basis)), kinds_(std::move(kinds))
{
}

steel::Verdict Trial::with(const Candidate& candidate, std::optional<double> enough) const
{
    const Model& model = basis_->model();
    steel::Verdict worst;
    for (const auto& [member, demands] : kinds_) {
        const auto check = steel::memberCheck(
            design::barOf(model, model.members[member], candidate.profile, basis_->materialOf(member),
                          design::lengthsOf(*basis_, member, candidate.properties.principal.angle)));
        for (const Demand& demand : demands) {
            const steel::Verdict verdict = check->check(demand);
            worst.notChecked = worst.notChecked != nullptr ? worst.notChecked : verdict.notChecked;
            if (verdict.utilisation > worst.utilisation) {
                worst = {verdict.utilisation, verdict.mode, worst.notChecked};
            }
            if (enough && worst.utilisation > *enough) {
                return worst;
            }
        }
    }
    return worst;
}

bool Trial::isPlausible(const Candidate& candidate) const
{
    const SectionProperties& section = candidate.properties;
    return std::ranges::all_of(kinds_, [&](const Kind& kind) {
        const std::optional<double> fy = basis_->materialOf(kind.member).fy;
        return !fy || std::ranges::all_of(kind.demands, [&](const Demand& demand) {
            return std::abs(demand.n) <= section.area * *fy && std::abs(demand.mx) <= section.zx * *fy &&
                   std::abs(demand.my) <= section.zy * *fy;
        });
    });
}

bool Trial::empty() const
{
    return std::ranges::all_of(kinds_, [](const Kind& kind) { return kind.demands.empty(); });
}

std::vector<Trial> trialsOf(const std::shared_ptr<const design::Basis>& basis, const frame::Results& results,
                            const std::vector<std::vector<std::size_t>>& sets)
{
    std::vector<bool> wanted(basis->layout.members.size());
    for (const std::vector<std::size_t>& set : sets) {
        std::ranges::for_each(set, [&](std::size_t member) { wanted[member] = true; });
    }
    const std::vector<std::vector<Demand>> demands = demandsByMember(*basis, results, wanted);
    const std::vector<std::size_t> kindOf = design::barKinds(*basis, true);
    std::vector<Trial> trials;
    for (const std::vector<std::size_t>& set : sets) {
        std::map<std::size_t, std::size_t> places;
        std::vector<Trial::Kind> kinds;
        for (const std::size_t member : set) {
            const auto [place, isNew] = places.emplace(kindOf[member], kinds.size());
            if (isNew) {
                kinds.push_back({member});
            }
            std::ranges::copy(demands[member], std::back_inserter(kinds[place->second].demands));
        }
        for (Trial::Kind& kind : kinds) {
            dropCovered(kind.demands, basis->sectionOf(kind.member));
        }
        trials.emplace_back(basis, std::move(kinds));
    }
    return trials;
}

} // namespace tesoura::optimise
