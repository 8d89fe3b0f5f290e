#include "core/optimise/section/search.h"

#include "core/base/error.h"
#include "core/optimise/section/stages.h"
#include "core/section/catalogue.h"
#include "core/strip/signature.h"

#include <algorithm>

namespace tesoura::optimise::section {
namespace {

/// The least ratio of a critical stress on a mesh twice as fine to the one that design uses, and at most 1. No
/// resistance falls faster than its critical stresses, so a utilisation below this ratio passes on that mesh too.
double fineMeshRatio(const Problem& problem, const Profile& profile)
{
    std::vector<strip::Loading> loadings;
    const auto note = [&](bool acts, const strip::Loading& loading) {
        if (acts && std::ranges::find(loadings, loading) == loadings.end()) {
            loadings.push_back(loading);
        }
    };
    for (const Duty& duty : problem.duties) {
        for (const steel::Demand& demand : duty.demands) {
            note(demand.n < 0, strip::compression);
            note(demand.mx != 0, {.mx = std::copysign(1.0, demand.mx)});
            note(demand.my != 0, {.my = std::copysign(1.0, demand.my)});
        }
    }
    const strip::Elastic elastic{problem.duties[0].bar.material.e};
    double least = 1;
    for (const strip::Loading& loading : loadings) {
        const strip::CriticalStresses usual = cachedCriticalStresses(profile, elastic, loading);
        const int strips = strip::signature(profile, elastic, loading, {.lengths = {1}, .curveOnly = true}).strips;
        const strip::CriticalStresses fine =
            strip::signature(profile, elastic, loading, {.strips = 2 * strips}).critical;
        for (const auto mode : {&strip::CriticalStresses::local, &strip::CriticalStresses::distortional}) {
            least = std::min(least, usual.*mode && fine.*mode ? (fine.*mode)->stress / (usual.*mode)->stress : 1);
        }
    }
    return least;
}

std::vector<Text> constraintsAbove(const Appraisal& appraisal, double threshold, bool boundsOnly)
{
    std::vector<Text> names;
    for (const Constraint& constraint : appraisal.constraints) {
        if (constraint.ratio >= threshold && (constraint.isBound || !boundsOnly) &&
            std::ranges::find(names, constraint.name) == names.end()) {
            names.push_back(constraint.name);
        }
    }
    return names;
}

[[noreturn]] void refuse(const Problem& problem, const Appraisal& best)
{
    if (const std::vector<Text> broken = constraintsAbove(best, 1.005, true); !broken.empty()) {
        throw Error(msg("No section meets all the bounds at once. These conflict: {0}",
                        Text::joined(constraintsAbove(best, 0.99, true), "; ")),
                    ErrorKind::NotFound);
    }
    const Profile profile = profileOf(problem.family, best.dimensions);
    if (const char* why = verdictOn(problem, profile).notChecked) {
        throw Error(msg("No section of this family can be checked for this load: {0}", Text(why, {})),
                    ErrorKind::NotFound);
    }
    throw Error(
        msg("No section within the bounds carries the load. The strongest, {0}, would be used to {1} %, and is held by: {2}",
            nameOf(problem.family, best.dimensions), Text::fixed(100 * best.utilisation, 1),
            Text::joined(constraintsAbove(best, 0.98, true), "; ")),
        ErrorKind::NotFound);
}

std::vector<Sensitivity> sensitivitiesAt(const Problem& problem, const Appraisal& optimum)
{
    constexpr double growth = 1.01;
    std::vector<Sensitivity> all;
    for (const auto& [variable, name] : namesOf(Variable{})) {
        Dimensions grown = optimum.dimensions;
        grown[variable] *= growth;
        if (uses(problem.family, variable)) {
            const Appraisal after = appraise(problem, grown);
            all.push_back({variable, (after.area / optimum.area - 1) / (growth - 1),
                           (optimum.utilisation / after.utilisation - 1) / (growth - 1)});
        }
    }
    return all;
}

std::optional<StockProfile> lightestInCatalogue(const Problem& problem, const Profile& optimum)
{
    const Shape shape = optimum.shape == Shape::Drawn ? Shape::LippedChannel : optimum.shape;
    std::vector<std::pair<double, const CatalogueEntry*>> entries;
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.profile.shape == shape) {
            entries.emplace_back(sectionProperties(entry.profile).area, &entry);
        }
    }
    std::ranges::sort(entries);
    const auto found = std::ranges::find_if(
        entries, [&](const auto& entry) { return verdictOn(problem, entry.second->profile).utilisation <= 1; });
    return found == entries.end() ? std::nullopt : std::optional(StockProfile{found->second->name, found->first});
}

} // namespace

Summary search(const Problem& problem, const Options& options)
{
    validate(problem);
    double reported = 0;
    const auto watch = [&](double from, double to, bool everyTime) -> Watcher {
        return [&, everyTime, stage = options.progress.part(from, to)](const Appraisal& best, double done) {
            stage.report(done);
            if (options.improved && (everyTime || best.merit() < reported - 1e-4)) {
                reported = best.merit();
                options.improved(best);
            }
        };
    };
    const Appraisal optimum =
        refine(problem, evolve(problem, watch(0, 0.5, true)).dimensions, 1, watch(0.5, 0.8, false));
    if (optimum.worst() > 1.01) {
        refuse(problem, optimum);
    }

    Summary summary;
    double allowed = fineMeshRatio(problem, profileOf(problem.family, optimum.dimensions));
    do {
        summary.appraisal =
            roundOff(problem, optimum.dimensions, allowed, [&](const Appraisal&, double) { options.progress.check(); });
        if (!summary.appraisal.feasible()) {
            refuse(problem, summary.appraisal);
        }
        summary.profile = profileOf(problem.family, summary.appraisal.dimensions);
        const double ratio = fineMeshRatio(problem, summary.profile);
        summary.fineUtilisation = summary.appraisal.utilisation / ratio;
        allowed = std::min(allowed, ratio) * (1 - 2e-4);
    } while (summary.fineUtilisation > 1);

    summary.name = nameOf(problem.family, summary.appraisal.dimensions);
    summary.binding = constraintsAbove(summary.appraisal, problem.bounds.wholeMillimetres ? 0.97 : 0.99, false);
    summary.sensitivities = sensitivitiesAt(problem, summary.appraisal);
    summary.catalogue = lightestInCatalogue(problem, summary.profile);
    options.progress.report(1);
    return summary;
}

std::vector<Text> findings(const Summary& summary)
{
    const auto percent = [](double ratio) { return Text::fixed(100 * ratio, 1); };
    const std::optional<StockProfile>& stock = summary.catalogue;
    return {msg("Area {0}, used to {1} %; at most {2} % on a mesh twice as fine.",
                shown(summary.appraisal.area, Quantity::Area), percent(summary.appraisal.utilisation),
                percent(summary.fineUtilisation)),
            msg("Constraints that bind: {0}.", summary.binding.empty() ? msg("only the rounding of the dimensions")
                                                                       : Text::joined(summary.binding, "; ")),
            stock ? msg("Saving against the lightest catalogue profile that passes, {0} with {1}: {2} %.", stock->name,
                        shown(stock->area, Quantity::Area), percent(summary.saving()))
                  : msg("No catalogue profile of this family passes.")};
}

} // namespace tesoura::optimise::section
