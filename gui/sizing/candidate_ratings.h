// Works out, off the window's thread, the utilisation that candidates would have in some members.
#pragma once

#include "core/optimise/sizing_catalogue.h"
#include "core/steel/member_check.h"
#include "gui/document/document.h"
#include "gui/sizing/member_edits.h"

#include <map>

namespace tesoura::gui {

/// It never waits for its worker, which lets go of what it was doing when this is destroyed.
class CandidateRatings {
public:
    /// The solution must not be null.
    CandidateRatings(Solution solution, MemberSet members);
    ~CandidateRatings();
    CandidateRatings(const CandidateRatings&) = delete;
    CandidateRatings& operator=(const CandidateRatings&) = delete;

    /// In place of those still waiting. They are rated in order.
    void ask(const std::vector<optimise::Candidate>& candidates);

    struct Found {
        std::map<std::string, steel::Verdict> verdicts; ///< By name.
        bool finished = false;
    };
    [[nodiscard]] Found found() const;

private:
    struct Work;
    std::shared_ptr<Work> work_;
};

} // namespace tesoura::gui
