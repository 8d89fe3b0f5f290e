#include "gui/sizing/candidate_ratings.h"

#include "core/base/log.h"
#include "core/optimise/sizing_trial.h"

#include <QThreadPool>
#include <mutex>

namespace tesoura::gui {
namespace {

steel::Verdict notRated()
{
    return {.notChecked = ""};
}

} // namespace

struct CandidateRatings::Work {
    Solution solution;
    MemberSet members;
    std::vector<optimise::Trial> trials; ///< The worker's own.

    std::mutex mutex;
    std::vector<optimise::Candidate> waiting; ///< The next is last.
    Found found{.finished = true};

    std::optional<optimise::Candidate> next()
    {
        const std::scoped_lock lock(mutex);
        found.finished = waiting.empty();
        if (found.finished) {
            return std::nullopt;
        }
        optimise::Candidate candidate = std::move(waiting.back());
        waiting.pop_back();
        return candidate;
    }

    steel::Verdict rate(const optimise::Candidate& candidate)
    {
        try {
            if (trials.empty()) {
                const auto basis = std::make_shared<const design::Basis>(design::basisOf(*solution.model));
                trials = optimise::trialsOf(basis, solution.design->results, {placesOf(*solution.model, members)});
            }
            return solution.design->unsolved || trials.front().empty() ? notRated() : trials.front().with(candidate);
        } catch (const std::exception& error) {
            logInfo(candidate.name + " was not rated: " + error.what());
            return notRated();
        }
    }

    void run()
    {
        while (const std::optional<optimise::Candidate> candidate = next()) {
            const steel::Verdict verdict = rate(*candidate);
            const std::scoped_lock lock(mutex);
            found.verdicts[candidate->name] = verdict;
        }
    }
};

CandidateRatings::CandidateRatings(Solution solution, MemberSet members) : work_(std::make_shared<Work>())
{
    work_->solution = std::move(solution);
    work_->members = std::move(members);
}

CandidateRatings::~CandidateRatings()
{
    const std::scoped_lock lock(work_->mutex);
    work_->waiting.clear();
}

void CandidateRatings::ask(const std::vector<optimise::Candidate>& candidates)
{
    const std::scoped_lock lock(work_->mutex);
    work_->waiting.assign(candidates.rbegin(), candidates.rend());
    std::erase_if(work_->waiting, [&](const auto& one) { return work_->found.verdicts.contains(one.name); });
    if (work_->found.finished) {
        work_->found.finished = false;
        QThreadPool::globalInstance()->start([work = work_] { work->run(); });
    }
}

CandidateRatings::Found CandidateRatings::found() const
{
    const std::scoped_lock lock(work_->mutex);
    return work_->found;
}

} // namespace tesoura::gui
