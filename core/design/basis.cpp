#include "core/design/basis.h"

#include "core/frame/buckling.h"

#include <algorithm>
#include <map>

namespace tesoura::design {
namespace {

/// To a tenth of a micrometre, so that members which differ only by rounding share their resistances.
double tidyLength(double length)
{
    return std::round(length * 1e7) / 1e7;
}

/// The longest that the combinations give in which the member has at least half of its largest compression. In the
/// others it is a bystander, and its length tells of some other member's buckling.
AnalysedLengths longestOf(const frame::Buckling& buckling, std::size_t member, double length)
{
    double largest = 0;
    for (const frame::CombinationBuckling& combination : buckling.combinations) {
        largest = combination.members.empty() ? largest : std::max(largest, combination.members[member].compression);
    }
    AnalysedLengths lengths;
    const auto lengthen = [&](std::optional<double>& kept, std::optional<double> factor) {
        kept = factor ? std::max(kept.value_or(0), *factor * length) : kept;
    };
    for (const frame::CombinationBuckling& combination : buckling.combinations) {
        if (!combination.members.empty() && combination.members[member].compression >= largest / 2) {
            lengthen(lengths.klx, combination.members[member].kx);
            lengthen(lengths.kly, combination.members[member].ky);
        }
    }
    return lengths;
}

std::vector<AnalysedLengths> analysedLengths(const Layout& layout, const Progress& progress)
{
    const Model& model = *layout.model;
    const auto asks = [](const Member& member) { return member.lengths.fromAnalysis; };
    if (std::ranges::none_of(model.members, asks)) {
        return {};
    }
    std::vector<Combination> ultimate = effectiveCombinations(model);
    std::erase_if(ultimate, [](const Combination& one) { return one.state != LimitState::Ultimate; });
    const frame::Buckling buckling =
        frame::buckle(model, {.modes = 1, .combinations = std::move(ultimate), .progress = progress});
    std::vector<AnalysedLengths> lengths(model.members.size());
    for (std::size_t member = 0; member < lengths.size(); ++member) {
        if (asks(model.members[member])) {
            lengths[member] = longestOf(buckling, member, layout.members[member].length);
        }
    }
    return lengths;
}

} // namespace

Basis basisOf(const Model& model, const Progress& progress)
{
    Basis basis{.layout = layOut(model)};
    for (const Section& section : model.sections) {
        basis.sections.push_back(sectionProperties(section.profile));
    }
    basis.stretches = findStretches(basis.layout, basis.sections);
    basis.analysed = analysedLengths(basis.layout, progress);
    return basis;
}

MemberLengths lengthsOf(const Basis& basis, std::size_t member, double principalAngle)
{
    const Stretches& stretches = basis.stretches;
    double aboutX = stretches.of(member, AlongY).bucklingLength();
    double aboutY = stretches.of(member, AlongZ).bucklingLength();
    // Principal axes far from the member's own, as an angle's, are held only where both of those are.
    const double skew = std::abs(std::sin(principalAngle));
    if (skew > std::sin(radians(60))) {
        std::swap(aboutX, aboutY);
    } else if (skew > std::sin(radians(30))) {
        aboutX = aboutY = std::max(aboutX, aboutY);
    }
    const AnalysedLengths analysed = basis.analysed.empty() ? AnalysedLengths{} : basis.analysed[member];
    const BucklingLengths& given = basis.model().members[member].lengths;
    return {.length = tidyLength(basis.layout.members[member].length),
            .klx = given.klx.value_or(tidyLength(analysed.klx.value_or(aboutX))),
            .kly = given.kly.value_or(tidyLength(analysed.kly.value_or(aboutY))),
            .klz = given.klz.value_or(tidyLength(stretches.of(member, Twisting).bucklingLength())),
            .lb = given.lb.value_or(
                tidyLength(stretches.of(member, Toppling).length + stretches.of(member, Toppling).backSpan))};
}

MemberLengths lengthsOf(const Basis& basis, std::size_t member)
{
    return lengthsOf(basis, member, basis.sectionOf(member).principal.angle);
}

steel::Bar barOf(const Model& model, const Member& member, const Profile& profile, const Material& material,
                 const MemberLengths& lengths)
{
    return {.profile = profile,
            .material = material,
            .lengths = {lengths.length, lengths.klx, lengths.kly, lengths.klz, lengths.lb},
            .connection = member.connection,
            .sheeting = member.sheeting,
            .tensionOnly = member.tensionOnly,
            .code = steel::codeFor(profile, model.steel),
            .method = model.steel.method};
}

std::vector<std::size_t> barKinds(const Basis& basis, bool anySection)
{
    std::map<std::array<double, 15>, std::size_t> known;
    std::vector<std::size_t> kinds;
    for (std::size_t index = 0; index < basis.layout.members.size(); ++index) {
        const Member& member = basis.model().members[index];
        const PlacedMember& placed = basis.layout.members[index];
        const MemberLengths lengths = lengthsOf(basis, index, 0);
        const MemberLengths turned = lengthsOf(basis, index, pi / 2);
        const auto key = [](auto... parts) { return std::array{static_cast<double>(parts)...}; }(
                             anySection ? 0 : placed.section, placed.material, lengths.length, lengths.klx, lengths.kly,
                             lengths.klz, lengths.lb, turned.klx, turned.kly, member.connection.netAreaRatio,
                             member.connection.ct, member.connection.oneLeg, member.sheeting, member.tensionOnly,
                             member.type);
        kinds.push_back(known.emplace(key, known.size()).first->second);
    }
    return kinds;
}

} // namespace tesoura::design
