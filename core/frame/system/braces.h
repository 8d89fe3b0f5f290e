// Tension-only members: which of them work in pairs, and which are slack.
#pragma once

#include "core/frame/element/bar.h"

namespace tesoura::frame {

struct Brace {
    std::size_t bar = 0;
    /// The bars that are stretched when it is shortened: the one that crosses it or, failing that, those that meet it.
    std::vector<std::size_t> partners;
};

std::vector<Brace> findBraces(const std::vector<Bar>& bars, const std::vector<Node>& nodes);

/// Slack together with its partners, as when the columns beside an X shorten. Any sway would engage one of them.
bool isIdle(const Brace& brace, const std::vector<bool>& slack);

/// Changes every brace that is in the wrong state at once, and only the first when that stops helping: block pivoting
/// with Murty's rule as its safeguard, which cannot cycle on a stable structure.
class SlackSearch {
public:
    /// `pulls` are, by bar, the forces that the braces would have if taut. With `leaning`, the structure was solved
    /// unstable between idle braces, so it sways the other way and the partners are the ones to engage. Returns whether
    /// anything changed, or throws an Error of kind Unsolvable if there is no end to the changes.
    bool update(const std::vector<Brace>& braces, const std::vector<double>& pulls, double negligible, bool leaning,
                std::vector<bool>& slack);

private:
    std::size_t fewest_ = std::numeric_limits<std::size_t>::max();
    int sinceFewest_ = 0;
};

} // namespace tesoura::frame
