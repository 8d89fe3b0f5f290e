#include "core/frame/methods/amplifiers.h"

#include "core/base/error.h"
#include "core/frame/methods/gamma_z.h"

namespace tesoura::frame {
namespace {

constexpr std::size_t ways = LevelHolds::ways;

double heightOf(const Structure& structure, std::size_t node)
{
    return dot(structure.nodes[node].position, upward(structure.space));
}

/// Δh / h when the storey's shear equals its gravity load. Columns count by the load that they carry.
double tiltOf(const Storey& storey, const Solution& first, const ByNode& motion, std::size_t direction)
{
    const double faint = 1e-9 * first.force + std::numeric_limits<double>::min();
    double sum = 0;
    double weights = 0;
    for (const StoreyColumn& column : storey.columns) {
        const double weight = std::max(-first.axial[column.member], faint);
        sum += weight * (motion[column.head][direction] - motion[column.foot][direction]) / column.height;
        weights += weight;
    }
    return sum / weights;
}

void findB2(const Problem& problem, const Solution& first, const std::vector<Storey>& storeys, const LevelHolds& holds,
            Amplifiers& found)
{
    constexpr double framesOnly = 0.85; // Rs, where only rigid joints resist the sway.
    const Structure& structure = problem.structure();
    const Vec3 up = upward(structure.space);
    found.gravity.assign(storeys.size(), 0);
    found.b2.assign(storeys.size(), {1, 1});
    found.tilted.assign(storeys.size(), {});
    for (std::size_t which = 0; which < storeys.size(); ++which) {
        for (std::size_t node = 0; node < structure.nodes.size(); ++node) {
            if (heightOf(structure, node) > storeys[which].level - storeys[which].height / 2) {
                found.gravity[which] -= dot(problem.loading.lumped[node], up);
            }
        }
    }
    for (std::size_t direction = 0; direction < (structure.space == Space::Plane ? 1U : 2U); ++direction) {
        ByNode forces(structure.nodes.size());
        for (std::size_t node = 0; node < forces.size(); ++node) {
            forces[node][direction] = -dot(problem.loading.lumped[node], up);
        }
        const ByNode motion = holds.motionUnder(forces);
        for (std::size_t which = 0; which < storeys.size(); ++which) {
            const Storey& storey = storeys[which];
            const double rs = storey.braced[direction] ? 1 : framesOnly;
            found.b2[which][direction] = std::max(1.0, amplifier(tiltOf(storey, first, motion, direction) / rs));
            for (const StoreyColumn& column : storey.columns) {
                found.tilted[which][direction] +=
                    motion[column.head][direction] / static_cast<double>(storey.columns.size());
            }
        }
    }
}

EndValues swayForces(const Problem& problem, const Solution& first, std::size_t bar, const ByNode& sway)
{
    return endForces(first.elements[bar], problem.structure().moved(bar, sway), 0);
}

std::array<double, 2> b1Of(const Problem& problem, const Solution& first, const Amplifiers& found, std::size_t which)
{
    const Bar& bar = problem.structure().bars()[which];
    const BarActions& actions = problem.loading.actions[which];
    const double compression = -first.axial[which] - actions.axialRange[0];
    std::array<double, 2> b1{1, 1};
    if (compression <= 0 || bar.tensionOnly) {
        return b1;
    }
    EndValues held = endForces(first.elements[which], problem.structure().moved(which, first.displacements));
    for (const ByNode& sway : found.sways) {
        std::ranges::transform(held, swayForces(problem, first, which, sway), held.begin(), std::minus());
    }
    for (std::size_t plane = 0; plane < bar.planes; ++plane) {
        // End moments of the same sense bend it in reverse curvature, which makes M1 / M2 positive.
        const double atI = held[planeStart(plane) + 1];
        const double atJ = held[planeStart(plane) + 3];
        const double larger = std::max(square(atI), square(atJ));
        const bool unbent = larger <= square(1e-9 * first.force * bar.length);
        const double cm = actions.bent[plane] ? 1 : unbent ? 0.6 : 0.6 - 0.4 * atI * atJ / larger;
        b1[plane] = std::max(1.0, cm * amplifier(compression / (bar.flexure[plane].ei * square(pi / bar.length))));
    }
    return b1;
}

/// A twist takes the larger B2.
std::array<double, ways> byWay(const ByDirection& b2)
{
    return {b2[0], b2[1], std::max(b2[0], b2[1])};
}

/// A beam goes with the storey under it, and a roof with the top one.
std::array<double, ways> b2OfBar(const Structure& structure, const std::vector<Storey>& storeys,
                                 const Amplifiers& found, const Bar& bar)
{
    if (storeys.empty()) {
        return {1, 1, 1};
    }
    const double middle = (heightOf(structure, bar.nodes[0]) + heightOf(structure, bar.nodes[1])) / 2;
    const auto storey = std::find_if(storeys.begin(), storeys.end() - 1,
                                     [&](const Storey& each) { return middle < each.level + 0.01; });
    return byWay(found.b2[storey - storeys.begin()]);
}

/// The pushes that add (B2 − 1) times the sway's shear to each storey.
LevelHolds::Pushes addedPushes(const Amplifiers& found)
{
    LevelHolds::Pushes added = found.pushes;
    for (std::size_t way = 0; way < ways; ++way) {
        double shear = 0;
        double addedAbove = 0;
        for (std::size_t storey = added.size(); storey-- > 0;) {
            shear += found.pushes[storey][way];
            added[storey][way] = (byWay(found.b2[storey])[way] - 1) * shear - addedAbove;
            addedAbove += added[storey][way];
        }
    }
    return added;
}

} // namespace

Amplifying::Amplifying(const System& system, std::vector<Storey> storeys)
    : storeys_(std::move(storeys)), common_(system.structure(), storeys_, system.factor())
{
}

LevelHolds Amplifying::holdsFor(const Problem& problem, const Solution& first) const
{
    return first.factor == problem.system.factor() ? common_ : LevelHolds(problem.structure(), storeys_, first.factor);
}

Amplifiers Amplifying::amplifiers(const Problem& problem, const Solution& first) const
{
    return amplifiers(problem, first, holdsFor(problem, first));
}

Amplifiers Amplifying::amplifiers(const Problem& problem, const Solution& first, const LevelHolds& holds) const
{
    Amplifiers found{.pushes = holds.pushesFor(first.displacements)};
    findB2(problem, first, storeys_, holds, found);
    for (std::size_t way = 0; way < ways; ++way) {
        LevelHolds::Pushes one(storeys_.size());
        for (std::size_t storey = 0; storey < one.size(); ++storey) {
            one[storey][way] = found.pushes[storey][way];
        }
        found.sways[way] = holds.swayUnder(one);
    }
    for (std::size_t bar = 0; bar < first.axial.size(); ++bar) {
        found.b1.push_back(b1Of(problem, first, found, bar));
    }
    return found;
}

Amendments Amplifying::amendments(const Problem& problem, const Solution& first) const
{
    const Structure& structure = problem.structure();
    const LevelHolds holds = holdsFor(problem, first);
    const Amplifiers found = amplifiers(problem, first, holds);
    const auto infinite = [](const std::array<double, 2>& pair) { return std::isinf(pair[0] + pair[1]); };
    if (std::ranges::any_of(found.b1, infinite) || std::ranges::any_of(found.b2, infinite)) {
        throw Error(msg("B1 or B2 has no finite value under these loads; use the second-order method"),
                    ErrorKind::Unsolvable);
    }
    Amendments amendments{.displacements = holds.swayUnder(addedPushes(found)),
                          .forces = ByNode(structure.nodes.size())};
    for (std::size_t which = 0; which < found.b1.size(); ++which) {
        const Bar& bar = structure.bars()[which];
        const std::array<double, ways> b2 = b2OfBar(structure, storeys_, found, bar);
        Amplification change{.moments = found.b1[which]};
        for (std::size_t way = 0; way < ways; ++way) {
            const EndValues sway = swayForces(problem, first, which, found.sways[way]);
            change.addedAxial += first.slack[which] ? 0 : (b2[way] - 1) * sway[1];
            for (std::size_t plane = 0; plane < bar.planes; ++plane) {
                change.addedMoments[plane][0] -= (b2[way] - change.moments[plane]) * sway[planeStart(plane) + 1];
                change.addedMoments[plane][1] += (b2[way] - change.moments[plane]) * sway[planeStart(plane) + 3];
            }
        }
        const EndValues before = endForces(first.elements[which], structure.moved(which, first.displacements));
        EndValues added{-change.addedAxial, change.addedAxial};
        for (std::size_t end = 0; end < 2; ++end) {
            change.addedTranslations[end] = bar.axes.toLocal(translationOf(amendments.displacements[bar.nodes[end]]));
            for (std::size_t plane = 0; plane < bar.planes; ++plane) {
                const std::size_t value = planeStart(plane) + 1 + 2 * end;
                added[value] =
                    (change.moments[plane] - 1) * before[value] + (end == 0 ? -1 : 1) * change.addedMoments[plane][end];
            }
        }
        resist(bar, added, amendments.forces);
        amendments.amplifications.push_back(change);
    }
    return amendments;
}

} // namespace tesoura::frame
