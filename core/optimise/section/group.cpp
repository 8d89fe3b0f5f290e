#include "core/optimise/section/group.h"

#include "core/base/error.h"
#include "core/optimise/sizing_trial.h"

namespace tesoura::optimise::section {

std::vector<Duty> dutiesOf(const Model& model, const design::Design& design, const std::vector<std::size_t>& members,
                           Family family)
{
    if (design.unsolved) {
        throw Error(*design.unsolved, ErrorKind::Unsolvable);
    }
    const auto basis = std::make_shared<const design::Basis>(design::basisOf(model));
    for (const std::size_t member : members) {
        if (!basis->isSteel(member)) {
            throw Error(
                msg("Member {0} is concrete, and this search is for cold-formed steel", model.members[member].id));
        }
    }
    // Only a Z has turned principal axes, about which the longer of the two lengths applies.
    const double angle = family == Family::Zed90 || family == Family::Zed45 ? -pi / 8 : 0;
    const Trial trial = trialsOf(basis, design.results, {members}).at(0);
    std::vector<Duty> duties;
    for (const auto& [member, demands] : trial.kinds()) {
        duties.push_back({design::barOf(model, model.members[member], {}, basis->materialOf(member),
                                        design::lengthsOf(*basis, member, angle)),
                          demands});
    }
    return duties;
}

} // namespace tesoura::optimise::section
