#include "core/design/holds.h"

#include "core/design/struts.h"

#include <algorithm>

namespace tesoura::design {
namespace {

/// The direction that a node's mark holds, for a member that meets it.
Vec3 sideways(const Layout& layout, std::size_t member)
{
    const Axes& axes = layout.members[member].axes;
    if (layout.model->space == Space::Plane) {
        return {0, 0, 1};
    }
    return layout.upright(member) || std::abs(axes.z.z) <= std::abs(axes.y.z) ? axes.z : axes.y;
}

/// `piece` arrives at the node, where `struts` are the directions of the members that hold it.
Hold holdAt(const Layout& layout, Piece piece, const std::vector<Vec3>& struts, bool endsChord)
{
    const Joint& joint = layout.joints[layout.to(piece)];
    const Axes& axes = layout.members[piece.member].axes;
    Hold hold;
    for (const Vec3 strut : struts) {
        hold.add(axes.toLocal(strut));
    }
    if (joint.support != nullptr) {
        for (const Vec3 direction : supportDirections(*joint.support, endsChord)) {
            hold.add(axes.toLocal(direction));
        }
        if (layout.model->space == Space::Plane) {
            hold.add(axes.toLocal({0, 0, 1}));
        }
    }
    if (joint.inDiaphragm) {
        hold.add(axes.toLocal({1, 0, 0}));
        hold.add(axes.toLocal({0, 1, 0}));
    }
    const Bracing mark = layout.model->nodes[layout.to(piece)].bracing;
    hold.twist = mark == Bracing::Full || hold.holdsBothWays();
    if (mark != Bracing::None) {
        hold.add(axes.toLocal(sideways(layout, piece.member)));
    }
    return hold;
}

/// Whether a chord that arrives by `last` is a column, which cannot lean on the beam that it carries.
bool risesFromSupport(const Layout& layout, const Chord& chord, Piece last)
{
    const auto stands = [&](Piece piece) { return layout.upright(piece.member); };
    const auto bends = [&](Piece piece) { return layout.model->members[piece.member].type == MemberType::Frame; };
    const std::size_t foot = last == chord.pieces.back() ? chord.nodes.front() : chord.nodes.back();
    return layout.joints[foot].support != nullptr && std::ranges::all_of(chord.pieces, stands) &&
           std::ranges::any_of(chord.pieces, bends);
}

Hold holdAtEnd(const Layout& layout, const Chord& chord, Piece last)
{
    std::vector<Vec3> struts;
    for (const Piece other : layout.joints[layout.to(last)].leaving) {
        if (other != last.turned() && !layout.hangs(other) && !layout.hangs(last)) {
            struts.push_back(layout.heading(other));
        }
    }
    Hold hold = holdAt(layout, last, struts, true);
    hold.rests = !struts.empty() && !layout.after(last) && !risesFromSupport(layout, chord, last);
    hold.twist = hold.twist || hold.rests || (!struts.empty() && hold.holdsBothWays());
    return hold;
}

} // namespace

void Hold::add(Vec3 local)
{
    yy_ += local.y * local.y;
    yz_ += local.y * local.z;
    zz_ += local.z * local.z;
}

bool Hold::holds(Vec3 local) const
{
    // The flexibility of unit springs along the struts, on a soft bed. A lone strut holds what is within 18° of it,
    // if it is at least 6° off the member's own axis.
    constexpr double bed = 1e-3;
    constexpr double softest = 100;
    const double yy = yy_ + bed;
    const double zz = zz_ + bed;
    const double work = zz * square(local.y) - 2 * yz_ * local.y * local.z + yy * square(local.z);
    return rests || work < softest * (yy * zz - square(yz_));
}

Holds findHolds(const Layout& layout)
{
    Holds holds(layout.members.size());
    StrutFinder finder(layout);
    for (std::size_t index = 0; index < layout.chords.size(); ++index) {
        const Chord& chord = layout.chords[index];
        for (const Piece last : {chord.pieces.front().turned(), chord.pieces.back()}) {
            holds[last.member][last.exit()] = holdAtEnd(layout, chord, last);
        }
        if (chord.pieces.size() == 1) {
            continue;
        }
        const std::vector<std::vector<Vec3>> struts = finder.along(index);
        for (std::size_t place = 1; place < chord.pieces.size(); ++place) {
            for (const Piece piece : {chord.pieces[place - 1], chord.pieces[place].turned()}) {
                holds[piece.member][piece.exit()] = holdAt(layout, piece, struts[place], false);
            }
        }
    }
    return holds;
}

} // namespace tesoura::design
