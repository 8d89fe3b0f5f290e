#include "core/optimise/sizing.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/design/service.h"
#include "core/design/solve.h"
#include "core/frame/analysis.h"
#include "core/optimise/sizing_shortfalls.h"
#include "core/optimise/sizing_stiffness.h"
#include "core/section/designation.h"

#include <algorithm>
#include <utility>

namespace tesoura::optimise {
namespace {

enum class Rigour {
    FirstOrder, ///< Cheap, and never refused for a poor first guess.
    Full,       ///< As the checks will analyse it.
};

class Sizer {
public:
    Sizer(const Model& model, const SizingOptions& options)
        : given_(&model), options_(&options), model_(model), lots_(lotsOf(design::basisOf(model), options))
    {
    }

    Sized run()
    {
        settle(Rigour::FirstOrder);
        settle(Rigour::Full);
        while (mostProfiles() > 0 && uniteLots(lots_, otherProfiles(), mostProfiles())) {
            settle(Rigour::Full);
        }
        rebuild();
        design::completeDesign(*basis_, sway_, design_, cancelOnly());
        trim();
        std::vector<Shortfall> shortfalls = shortfallsOf(model_, design_, lots_, mostProfiles());
        return {model_, design_, 0, std::move(shortfalls), analyses_};
    }

private:
    [[nodiscard]] Progress cancelOnly() const { return {.cancelled = options_->progress.cancelled}; }

    [[nodiscard]] std::size_t mostProfiles() const
    {
        return static_cast<std::size_t>(std::max(options_->maxProfiles.value_or(given_->steel.maxProfiles), 0));
    }

    [[nodiscard]] Model chosenModel() const
    {
        Model model = *given_;
        for (const Lot& lot : lots_) {
            if (lot.chosen) {
                assignProfile(model, lot.members, lot.candidates[*lot.chosen].profile);
            }
        }
        return model;
    }

    /// Those of the steel members that sizing does not choose for.
    [[nodiscard]] std::set<std::string> otherProfiles() const
    {
        std::vector<bool> chosen(model_.members.size());
        for (const Lot& lot : lots_) {
            std::ranges::for_each(lot.members, [&](std::size_t member) { chosen[member] = lot.chosen.has_value(); });
        }
        std::set<std::string> names;
        for (std::size_t member = 0; member < chosen.size(); ++member) {
            if (!chosen[member] && basis_->isSteel(member)) {
                names.insert(sectionName(model_.sections[basis_->layout.members[member].section]));
            }
        }
        return names;
    }

    /// Brings the model and its analysis up to the lots' choices.
    void rebuild(Rigour rigour = Rigour::Full)
    {
        Model model = chosenModel();
        if (basis_ && model == model_ && rigour == rigour_) {
            return;
        }
        // How many analyses it will take is not known, so each is a part of what is left.
        options_->progress.report(1 - std::pow(0.85, analyses_++));
        model_ = std::move(model);
        rigour_ = rigour;
        basis_ = std::make_shared<const design::Basis>(design::basisOf(model_, cancelOnly()));
        design_ = {};
        if (rigour == Rigour::Full) {
            sway_ = design::solveForChecks(*basis_, design_, cancelOnly());
        } else {
            design_.results = frame::analyse(
                model_, {.combinations = design::combinationsToCheck(*basis_), .progress = cancelOnly()});
        }
        if (design_.results.mechanism) {
            throw Error(design_.results.mechanism->description, ErrorKind::Unsolvable);
        }
    }

    void renewTrials()
    {
        std::vector<std::vector<std::size_t>> sets;
        std::ranges::transform(lots_, std::back_inserter(sets), &Lot::members);
        std::vector<Trial> trials = trialsOf(basis_, design_.results, sets);
        for (std::size_t lot = 0; lot < lots_.size(); ++lot) {
            lots_[lot].trial = std::move(trials[lot]);
            lots_[lot].fits.assign(lots_[lot].candidates.size(), Fit::Untried);
        }
    }

    /// Without `afresh`, no choice is lighter or less stiff than it had to be before.
    void chooseForStrength(bool afresh)
    {
        parallelFor(lots_.size(), [&](std::size_t index) {
            options_->progress.check();
            Lot& lot = lots_[index];
            lot.lightestAllowed = afresh ? 0 : lot.chosen.value_or(0);
            lot.leastStiffness = afresh && !swings_ ? Stiffness{} : lot.leastStiffness;
            const std::optional<std::size_t> fit = lot.trial && !lot.trial->empty() ? lot.lightestFit() : std::nullopt;
            lot.chosen = fit ? fit : lot.chosen;
        });
    }

    /// Choosing afresh gives up the stiffness won so far, so every check that is near its limit, or ever was over it,
    /// is met again from the present forces.
    void chooseForService(bool afresh)
    {
        constexpr double near = 0.7;
        design_.service = design::checkService(*basis_, design_.results);
        std::set<std::size_t> checks = afresh ? exceeded_ : std::set<std::size_t>{};
        for (std::size_t check = 0; check < design_.service.size(); ++check) {
            const double utilisation = design_.service[check].utilisation();
            if (!design::passes(utilisation)) {
                exceeded_.insert(check);
            }
            if (!design::passes(utilisation) || (afresh && utilisation > near)) {
                checks.insert(check);
            }
        }
        stiffen(lots_, *basis_, serviceExcesses(*basis_, design_, checks));
    }

    /// Forces follow stiffness, so choices could swing for ever; after the first rounds they may only grow.
    void settle(Rigour rigour)
    {
        constexpr int mostRounds = 60;
        int freeRounds = rigour == Rigour::FirstOrder ? 5 : 1;
        std::set<std::vector<std::optional<std::size_t>>> seen;
        for (int round = 0; round < mostRounds; ++round) {
            rebuild(rigour);
            renewTrials();
            if (design_.unsolved) {
                freeRounds = 0;
                stiffen(lots_, *basis_, bucklingExcesses(*basis_, design_.results, cancelOnly()));
            } else {
                chooseForStrength(round < freeRounds);
                chooseForService(round < freeRounds && !swings_);
            }
            if (chosenModel() == model_) {
                return;
            }
            std::vector<std::optional<std::size_t>> choices;
            std::ranges::transform(lots_, std::back_inserter(choices), &Lot::chosen);
            if (!seen.insert(std::move(choices)).second) {
                swings_ = true;
                freeRounds = 0;
            }
        }
    }

    /// Tries a lighter profile in earnest, and keeps it if the whole model is no worse for it.
    bool tryLighter(Lot& lot, std::size_t candidate)
    {
        const std::optional<std::size_t> before = std::exchange(lot.chosen, candidate);
        Model model = chosenModel();
        ++analyses_;
        const design::Design tried = design::checkModel(model, cancelOnly());
        const bool tooMany =
            mostProfiles() > 0 && profileCount(tried) > std::max(mostProfiles(), profileCount(design_));
        if (tooMany || !isNoWorse(tried, design_)) {
            lot.chosen = before;
            return false;
        }
        rebuild();
        design_ = tried;
        renewTrials();
        return true;
    }

    /// A lighter member draws less force, and the steps against deflection overshoot. Where analyses are cheap, the
    /// profiles just below each choice are therefore tried too.
    void trim()
    {
        constexpr std::size_t effort = 40'000; // Members times combinations times analyses.
        constexpr int triesPerLot = 4;
        constexpr double hopeful = 1.1;
        std::size_t tries =
            effort / std::max<std::size_t>(model_.members.size() * design_.results.combinations.size(), 400);
        renewTrials();
        for (Lot& lot : lots_) {
            int failures = 0;
            for (std::size_t candidate = lot.chosen.value_or(0);
                 candidate-- > 0 && failures < triesPerLot && tries > 0;) {
                const Candidate& lighter = lot.candidates[candidate];
                const Stiffness stiffness = stiffnessOf(lighter.properties);
                const bool nearlyStiff = std::ranges::equal(stiffness, lot.leastStiffness,
                                                            [](double has, double least) { return has > 0.7 * least; });
                if (nearlyStiff && lot.trial && lot.trial->isPlausible(lighter) &&
                    lot.trial->with(lighter, hopeful).utilisation <= hopeful) {
                    --tries;
                    failures += tryLighter(lot, candidate) ? 0 : 1;
                }
            }
        }
    }

    const Model* given_;
    const SizingOptions* options_;
    Model model_; ///< As last analysed. The basis, the design and the lots' trials are of it.
    std::vector<Lot> lots_;
    std::shared_ptr<const design::Basis> basis_;
    design::Design design_;
    std::set<std::size_t> exceeded_; ///< Places in the list of service checks.
    bool swings_ = false;            ///< Choices have come round again, so stiffness once won is kept.
    design::Sway sway_ = design::Sway::AllowedFor;
    Rigour rigour_ = Rigour::FirstOrder;
    int analyses_ = 0;
};

} // namespace

Sized sizeModel(const Model& model, const SizingOptions& options)
{
    const std::vector<Combination> combinations = effectiveCombinations(model);
    if (std::ranges::find(combinations, LimitState::Ultimate, &Combination::state) == combinations.end()) {
        throw Error(msg("There is no ultimate combination to size for"));
    }
    Sized sized = Sizer(model, options).run();
    const design::Basis basis = design::basisOf(model);
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        if (basis.isSteel(member)) {
            sized.massBefore +=
                basis.materialOf(member).density * basis.sectionOf(member).area * basis.layout.members[member].length;
        }
    }
    return sized;
}

Text massChange(const Sized& sized)
{
    return msg("Sizing took the steel from {0} kg to {1} kg.", Text::fixed(sized.massBefore, 0),
               Text::fixed(sized.design.mass, 0));
}

void assignProfile(Model& model, const std::vector<std::size_t>& members, const Profile& profile)
{
    const std::string id = sectionFor(model, profile);
    std::set<std::string> left;
    for (const std::size_t member : members) {
        left.insert(std::exchange(model.members[member].section, id));
    }
    for (const Member& member : model.members) {
        left.erase(member.section);
    }
    std::erase_if(model.sections, [&](const Section& section) {
        return left.contains(section.id) && !designation(section.profile).empty();
    });
}

CandidateFilter filterFor(const Model& model, const Member& member)
{
    const auto group = std::ranges::find(model.groups, member.group, &Group::name);
    return group == model.groups.end() ? CandidateFilter{} : CandidateFilter{group->series, group->maxDepth};
}

} // namespace tesoura::optimise
