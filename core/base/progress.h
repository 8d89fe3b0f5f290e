// How long work tells how far it is, and learns that it is no longer wanted.
#pragma once

#include <functional>

namespace tesoura {

/// Both functions are optional, and may be called from any thread.
struct Progress {
    std::function<bool()> cancelled;
    std::function<void(double)> advanced; ///< Given the fraction done, 0 to 1.

    /// Throws an Error of kind Cancelled if the work was cancelled.
    void check() const;
    /// Reports the fraction done, then checks.
    void report(double fraction) const;
    /// The progress of a stage that takes this one from `from` to `to`.
    [[nodiscard]] Progress part(double from, double to) const;
};

} // namespace tesoura
