#include "core/design/members.h"

#include "core/base/parallel.h"
#include "core/design/demands.h"
#include "core/model/names.h"

#include <algorithm>

namespace tesoura::design {
namespace {

/// What the demands of one member have shown so far.
struct Tally {
    steel::Verdict worst{.utilisation = -1};
    LocatedDemand governing;
    double inTension = 0;
    double inCompression = 0;
    const char* notChecked = nullptr;
    bool undefined = false;
    Extremes extremes;

    void measure(const steel::Demand& demand)
    {
        extremes.tension = std::max(extremes.tension, demand.n);
        extremes.compression = std::max(extremes.compression, -demand.n);
        extremes.moment = std::max({extremes.moment, std::abs(demand.mx), std::abs(demand.my)});
        extremes.shear = std::max({extremes.shear, std::abs(demand.vx), std::abs(demand.vy)});
    }

    void judge(const LocatedDemand& located, const steel::Verdict& verdict)
    {
        notChecked = notChecked != nullptr ? notChecked : verdict.notChecked;
        undefined = undefined || std::isnan(verdict.utilisation);
        if (verdict.utilisation > worst.utilisation) {
            worst = verdict;
            governing = located;
        }
        if (located.demand.n != 0) {
            double& side = located.demand.n > 0 ? inTension : inCompression;
            side = std::max(side, verdict.utilisation);
        }
    }
};

/// Why no member can be said to pass, if that is so.
Text doubtOverAll(const frame::Results& results, const DemandSource& source)
{
    if (results.mechanism) {
        return msg("the structure is a mechanism");
    }
    for (const frame::CombinationResult& result : results.combinations) {
        if (result.refusal && result.combination.state == LimitState::Ultimate) {
            return msg("combination {0} has no solution", result.combination.id);
        }
    }
    return source.combinations().empty() ? msg("there is no ultimate combination") : Text{};
}

void conclude(const Tally& tally, const Text& doubt, MemberDesign& member)
{
    member.extremes = tally.extremes;
    member.notChecked = doubt;
    if (doubt.empty() && tally.notChecked != nullptr) {
        member.notChecked = Text(tally.notChecked, {});
    } else if (doubt.empty() && tally.undefined) {
        member.notChecked = msg("a resistance could not be worked out");
    }
    member.combination = tally.governing.combination;
    member.at = tally.governing.at;
    member.demand = tally.governing.demand;
    const bool fails = !passes(tally.worst.utilisation);
    if (fails || member.notChecked.empty()) {
        member.status = fails ? Status::Fails : Status::Passes;
        member.utilisation = tally.worst.utilisation;
        member.inTension = tally.inTension;
        member.inCompression = tally.inCompression;
        member.governing = steel::titleOf(tally.worst.mode);
        member.governingKey = steel::keyOf(tally.worst.mode);
    }
}

/// Checks segments one after another on one thread, keeping the resistances of each kind of bar.
class SegmentChecker {
public:
    SegmentChecker(const Basis& basis, const DemandSource& source, const std::vector<std::size_t>& kinds)
        : basis_(&basis), source_(&source), kinds_(&kinds)
    {
    }

    void check(const Segment& segment, const Text& doubt, std::vector<MemberDesign>& members)
    {
        std::vector<Tally> tallies(segment.pieces.size());
        for (const std::size_t combination : source_->combinations()) {
            source_->collect(segment, combination, batch_);
            for (std::size_t piece = 0; piece < tallies.size(); ++piece) {
                steel::MemberCheck* const check = checkOf(segment.pieces[piece].member);
                for (const LocatedDemand& located : batch_.byPiece[piece]) {
                    tallies[piece].measure(located.demand);
                    if (check != nullptr) {
                        tallies[piece].judge(located, check->check(located.demand));
                    }
                }
            }
        }
        for (std::size_t piece = 0; piece < tallies.size(); ++piece) {
            const std::size_t member = segment.pieces[piece].member;
            members[member].lengths = lengthsOf(*basis_, member);
            if (basis_->isSteel(member)) {
                members[member].standard = titleOf(steel::codeFor(profileOf(member), basis_->model().steel));
            }
            conclude(tallies[piece], basis_->isSteel(member) || !doubt.empty() ? doubt : msg("it is of concrete"),
                     members[member]);
        }
    }

private:
    [[nodiscard]] const Profile& profileOf(std::size_t member) const
    {
        return basis_->model().sections[basis_->layout.members[member].section].profile;
    }

    steel::MemberCheck* checkOf(std::size_t member)
    {
        std::unique_ptr<steel::MemberCheck>& check = checks_[(*kinds_)[member]];
        if (!check && basis_->isSteel(member)) {
            const Model& model = basis_->model();
            check = steel::memberCheck(barOf(model, model.members[member], profileOf(member),
                                             basis_->materialOf(member), lengthsOf(*basis_, member)));
        }
        return check.get();
    }

    const Basis* basis_;
    const DemandSource* source_;
    const std::vector<std::size_t>* kinds_;
    std::map<std::size_t, std::unique_ptr<steel::MemberCheck>> checks_;
    DemandSource::Batch batch_;
};

} // namespace

std::vector<MemberDesign> checkMembers(const Basis& basis, const frame::Results& results, const Progress& progress)
{
    constexpr std::size_t segmentsPerTask = 32;
    const DemandSource source(basis, results);
    const Text doubt = doubtOverAll(results, source);
    const std::vector<std::size_t> kinds = barKinds(basis);
    std::vector<Segment> segments = segmentsOf(basis);
    std::ranges::stable_sort(segments, {}, [&](const Segment& segment) { return kinds[segment.pieces[0].member]; });
    std::vector<MemberDesign> members(kinds.size());
    parallelFor((segments.size() + segmentsPerTask - 1) / segmentsPerTask, [&](std::size_t task) {
        progress.check();
        SegmentChecker checker(basis, source, kinds);
        const std::size_t end = std::min((task + 1) * segmentsPerTask, segments.size());
        for (std::size_t segment = task * segmentsPerTask; segment < end; ++segment) {
            checker.check(segments[segment], doubt, members);
        }
    });
    return members;
}

} // namespace tesoura::design
