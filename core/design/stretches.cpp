#include "core/design/stretches.h"

#include <algorithm>
#include <limits>

namespace tesoura::design {
namespace {

constexpr std::size_t noStretch = std::numeric_limits<std::size_t>::max();
constexpr double parallel = 0.999;

/// A piece of a walk, and the direction of the movement there.
struct Stride {
    Piece piece;
    Vec3 direction;
};

struct Walk {
    std::vector<Stride> strides; ///< Beyond the piece that it set out from.
    double length = 0;
    Stride last;
    bool free = false;
    bool turns = false;
    bool closes = false; ///< It came round to where it began.
};

/// A normal to one heading, carried to the next by the least rotation.
Vec3 carried(Vec3 normal, Vec3 from, Vec3 to)
{
    return normal - dot(normal, to) / (1 + dot(from, to)) * (from + to);
}

bool stops(const Layout& layout, const Holds& holds, Stride stride, Movement movement)
{
    const Hold& hold = holds[stride.piece.member][stride.piece.exit()];
    if (movement == Twisting) {
        return hold.twist;
    }
    return hold.holds(layout.members[stride.piece.member].axes.toLocal(stride.direction)) &&
           (movement != Toppling || hold.twist);
}

Stride strideInto(const Layout& layout, Stride from, Piece next)
{
    return {next, carried(from.direction, layout.heading(from.piece), layout.heading(next))};
}

Walk walk(const Layout& layout, const Holds& holds, Stride start, Movement movement)
{
    Walk way{.last = start};
    while (!stops(layout, holds, way.last, movement)) {
        const std::optional<Link>& link = layout.after(way.last.piece);
        if (!link || link->piece == start.piece) {
            way.free = !link;
            way.closes = link.has_value();
            break;
        }
        way.turns = way.turns || link->corner;
        way.last = strideInto(layout, way.last, link->piece);
        way.length += layout.members[link->piece.member].length;
        way.strides.push_back(way.last);
    }
    return way;
}

/// The stretch that goes on from the root of a cantilever, unless a support clamps the root.
double spanBehind(const Layout& layout, const Holds& holds, Stride root, Movement movement)
{
    const std::optional<Link>& link = layout.after(root.piece);
    if (!link || link->corner) {
        return 0;
    }
    if (const Support* support = layout.joints[layout.to(root.piece)].support) {
        const bool clamped =
            support->fixed[Rz] && (layout.model->space == Space::Plane || (support->fixed[Rx] && support->fixed[Ry]));
        if (clamped) {
            return 0;
        }
    }
    return layout.members[link->piece.member].length +
           walk(layout, holds, strideInto(layout, root, link->piece), movement).length;
}

void addStretch(const Layout& layout, Stretches& stretches, std::size_t member, Movement movement)
{
    const auto axisOf = [&](std::size_t index) {
        return movement == AlongY ? layout.members[index].axes.y : layout.members[index].axes.z;
    };
    const Stride own{{member, false}, axisOf(member)};
    const Walk ahead = walk(layout, stretches.holds, own, movement);
    const Walk behind =
        ahead.closes ? Walk{} : walk(layout, stretches.holds, {own.piece.turned(), own.direction}, movement);
    Stretch stretch{.length = behind.length + layout.members[member].length + ahead.length,
                    .freeEnds = {behind.free, ahead.free},
                    .plain = !behind.turns && !ahead.turns};
    if (behind.free != ahead.free) {
        stretch.backSpan = spanBehind(layout, stretches.holds, ahead.free ? behind.last : ahead.last, movement);
    }
    const auto take = [&](Piece piece, Vec3 direction) {
        stretch.pieces.push_back(piece);
        const bool agrees = movement == Twisting || std::abs(dot(direction, axisOf(piece.member))) > parallel;
        stretch.plain = stretch.plain && agrees;
        if (agrees && layout.members[piece.member].chord == layout.members[member].chord) {
            stretches.byMember[piece.member][movement] = stretches.all.size();
        }
    };
    for (auto stride = behind.strides.rbegin(); stride != behind.strides.rend(); ++stride) {
        take(stride->piece.turned(), stride->direction);
    }
    take(own.piece, own.direction);
    for (const auto& [piece, direction] : ahead.strides) {
        take(piece, direction);
    }
    stretches.all.push_back(std::move(stretch));
}

void measure(const Layout& layout, Stretches& stretches, std::initializer_list<Movement> movements)
{
    stretches.all.clear();
    stretches.all.reserve(movements.size() * layout.members.size());
    stretches.byMember.assign(layout.members.size(), {noStretch, noStretch, noStretch, noStretch});
    for (std::size_t member = 0; member < layout.members.size(); ++member) {
        for (const Movement movement : movements) {
            if (stretches.byMember[member][movement] == noStretch) {
                addStretch(layout, stretches, member, movement);
            }
        }
    }
}

/// Lets a beam that passes through a node hold a far more flexible one that crosses it, as a rafter holds a purlin.
void addCarriers(const Layout& layout, const std::vector<SectionProperties>& sections, Stretches& stretches)
{
    constexpr double stifferBy = 5;
    constexpr double leastShare = 0.5;
    const auto stiffness = [&](std::size_t member, Movement movement) {
        const PlacedMember& placed = layout.members[member];
        const SectionProperties& section = sections[placed.section];
        return layout.model->materials[placed.material].e * (movement == AlongY ? section.ix : section.iy) /
               cube(stretches.of(member, movement).bucklingLength());
    };
    const auto passes = [&](Piece leaving) {
        const std::optional<Link>& link = layout.after(leaving.turned());
        return link && !link->corner;
    };
    const auto carry = [&](Piece carrier, Piece load) {
        const Axes& axes = layout.members[carrier.member].axes;
        Hold& hold = stretches.holds[load.member][load.entry()];
        const bool heldBothWays = hold.holdsBothWays();
        for (const Movement movement : {AlongY, AlongZ}) {
            const Vec3 local = layout.members[load.member].axes.toLocal(movement == AlongY ? axes.y : axes.z);
            const Movement across = std::abs(local.y) > std::abs(local.z) ? AlongY : AlongZ;
            if (std::hypot(local.y, local.z) > leastShare &&
                stiffness(carrier.member, movement) >= stifferBy * stiffness(load.member, across)) {
                hold.add(local);
            }
        }
        hold.twist = hold.twist || (!heldBothWays && hold.holdsBothWays());
    };
    for (const Joint& joint : layout.joints) {
        for (const Piece carrier : joint.leaving) {
            if (!passes(carrier) || layout.hangs(carrier) ||
                layout.model->members[carrier.member].type != MemberType::Frame) {
                continue;
            }
            for (const Piece load : joint.leaving) {
                if (passes(load) && layout.members[load.member].chord != layout.members[carrier.member].chord) {
                    carry(carrier, load);
                }
            }
        }
    }
}

} // namespace

Stretches findStretches(const Layout& layout, const std::vector<SectionProperties>& sections)
{
    Stretches stretches{.holds = findHolds(layout)};
    if (layout.model->space == Space::Three) {
        measure(layout, stretches, {AlongY, AlongZ});
        addCarriers(layout, sections, stretches);
    }
    measure(layout, stretches, {AlongY, AlongZ, Twisting, Toppling});
    return stretches;
}

} // namespace tesoura::design
