#include "core/base/progress.h"

#include "core/base/error.h"

namespace tesoura {

void Progress::check() const
{
    if (cancelled && cancelled()) {
        throw Error(msg("Cancelled"), ErrorKind::Cancelled);
    }
}

void Progress::report(double fraction) const
{
    if (advanced) {
        advanced(fraction);
    }
    check();
}

Progress Progress::part(double from, double to) const
{
    Progress stage{.cancelled = cancelled};
    if (advanced) {
        stage.advanced = [whole = advanced, from, to](double fraction) { whole(from + fraction * (to - from)); };
    }
    return stage;
}

} // namespace tesoura
