#include "core/frame/summary.h"

#include "core/frame/element/bar.h"
#include "core/model/names.h"

namespace tesoura::frame {
namespace {

struct Largest {
    double value = 0;
    std::size_t where = 0;

    /// Rounding does not decide between equals: the first one stays.
    void offer(double candidate, std::size_t place)
    {
        where = candidate > value * (1 + 1e-9) ? place : where;
        value = std::max(value, candidate);
    }
};

} // namespace

std::vector<Peak> peaks(const Model& model, const CombinationResult& result)
{
    Largest horizontal, vertical, deflection, tension, compression, shear, moment, torque;
    const Vec3 up = upward(model.space);
    for (std::size_t node = 0; node < result.displacements.size(); ++node) {
        const Vec3 moved = translationOf(result.displacements[node]);
        vertical.offer(std::abs(dot(moved, up)), node);
        horizontal.offer(norm(moved - dot(moved, up) * up), node);
    }
    std::vector<Station> stations;
    for (std::size_t member = 0; member < result.members.size(); ++member) {
        moment.offer(result.members[member].maxAbsMoment, member);
        result.spans->stations(member, model.members[member].type == MemberType::Truss ? 1 : 12, stations);
        for (const auto& [at, forces, moved] : stations) {
            deflection.offer(norm(moved), member);
            tension.offer(forces.n, member);
            compression.offer(-forces.n, member);
            shear.offer(norm(Vec2{forces.vy, forces.vx}), member);
            torque.offer(std::abs(forces.t), member);
        }
    }
    Vec3 reactions;
    for (const Vec6& reaction : result.reactions) {
        reactions += translationOf(reaction);
    }

    const double noForce =
        1e-7 * std::max({tension.value, compression.value, shear.value, moment.value, norm(reactions)});
    std::vector<Peak> found;
    const auto add = [&](const Text& title, const Text& label, double value, Dimension of, const Text& place) {
        const bool zero = std::abs(value) <= (of == dimension::length ? 1e-9 * deflection.value : noForce);
        found.push_back({title, label, zero ? 0 : value, of, zero ? Text() : place});
    };
    const auto atNode = [&](const Text& title, const Text& label, const Largest& largest) {
        add(title, label, largest.value, dimension::length,
            largest.value > 0 ? msg("node {0}", model.nodes[largest.where].id) : Text());
    };
    const auto inMember = [&](const Text& title, const Text& label, const Largest& largest, Dimension of) {
        add(title, label, largest.value, of,
            largest.value > 0 ? msg("member {0}", model.members[largest.where].id) : Text());
    };
    atNode(msg("Largest horizontal displacement"), msg("Horizontal δ"), horizontal);
    atNode(msg("Largest vertical displacement"), msg("Vertical δ"), vertical);
    inMember(msg("Largest displacement along members"), msg("δ in spans"), deflection, dimension::length);
    inMember(msg("Largest tension"), msg("Tension"), tension, dimension::force);
    inMember(msg("Largest compression"), msg("Compression"), compression, dimension::force);
    inMember(msg("Largest shear force"), msg("Shear"), shear, dimension::force);
    inMember(msg("Largest bending moment"), msg("Moment"), moment, dimension::moment);
    if (model.space == Space::Three) {
        inMember(msg("Largest torque"), msg("Torque"), torque, dimension::moment);
    }
    const Vec6 sums = sixOf(reactions, {});
    for (std::size_t freedom = 0; freedom < Rx && hasFreedom(model.space, freedom); ++freedom) {
        add(msg("Sum of reactions {0}", forceNames[freedom]), toText(forceNames[freedom]), sums[freedom],
            dimension::force, {});
        found.back().sum = true;
    }
    return found;
}

Text indexText(std::optional<double> value)
{
    return !value ? toText("–") : std::isinf(*value) ? toText("∞") : Text::fixed(*value, 3);
}

Text verdict(const Stability& stability, Space space)
{
    const bool refused = stability.swayClass != swayClassOf(stability.ratio);
    const Text sway =
        refused ? msg("Sway class: {0}, since a combination is refused", titleOf(stability.swayClass))
                : msg("Sway class: {0} (Δ2/Δ1 = {1})", titleOf(stability.swayClass), indexText(stability.ratio));
    if (!stability.alpha) {
        return sway;
    }
    const auto [x, y] = *stability.alpha;
    const Text limit = Text::fixed(stability.alphaLimit, 1);
    return space == Space::Plane
               ? msg("{0}\nα = {1} (limit {2})", sway, indexText(x), limit)
               : msg("{0}\nαx = {1} and αy = {2} (limit {3})", sway, indexText(x), indexText(y), limit);
}

Text pathTitle(const LoadPath& path, const Units& units)
{
    return msg("{0} of node {1} ({2})", nameOf(path.freedom), path.node,
               path.freedom < Rx ? units.symbol(dimension::length) : "rad");
}

} // namespace tesoura::frame
