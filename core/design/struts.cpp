#include "core/design/struts.h"

#include <algorithm>

namespace tesoura::design {
namespace {

constexpr double leastComponent = 0.25;

bool isRigidAtEntry(const Layout& layout, Piece piece)
{
    const Member& member = layout.model->members[piece.member];
    return member.type == MemberType::Frame && !member.ends[piece.entry()].hinged;
}

} // namespace

StrutFinder::StrutFinder(const Layout& layout)
    : layout_(&layout), anchors_(layout.chords.size()), marks_(layout.joints.size())
{
    for (const bool byTies : {false, true}) {
        const std::vector<Anchor> withoutTies = anchors_;
        for (const Joint& joint : layout.joints) {
            for (const Piece piece : joint.leaving) {
                anchorAt(piece, byTies ? &withoutTies : nullptr);
            }
        }
    }
}

/// A diagonal that ends on a chord pushes across it as well as along it, and a third member must take that. For a tie,
/// the third must be anchored without ties: two sag rods and their strut do not anchor one another.
bool StrutFinder::isBalanced(Piece leaving, Piece diagonal, const std::vector<Anchor>* withoutTies) const
{
    const Layout& layout = *layout_;
    const Joint& joint = layout.joints[layout.from(leaving)];
    const std::optional<Link>& onward = layout.after(diagonal.turned());
    const auto balances = [&](Piece third) {
        const std::size_t chord = layout.members[third.member].chord;
        return chord != layout.members[leaving.member].chord && chord != layout.members[diagonal.member].chord &&
               !layout.model->members[third.member].tensionOnly &&
               (withoutTies == nullptr || (*withoutTies)[chord].firm || (*withoutTies)[chord].by);
    };
    // Nor does a tie anchor anything if its far end hangs in the air, as the diagonals of a line of sag rods do.
    const Joint& far = layout.joints[layout.to(diagonal)];
    if (withoutTies != nullptr && far.support == nullptr && !far.inDiaphragm &&
        std::ranges::none_of(far.leaving, balances)) {
        return false;
    }
    return (onward && !onward->corner) || joint.support != nullptr || std::ranges::any_of(joint.leaving, balances);
}

void StrutFinder::anchorAt(Piece leaving, const std::vector<Anchor>* withoutTies)
{
    const Layout& layout = *layout_;
    const Joint& joint = layout.joints[layout.from(leaving)];
    const std::size_t chord = layout.members[leaving.member].chord;
    Anchor& anchor = anchors_[chord];
    const auto hasComponent = [&](Vec3 direction) {
        return std::abs(dot(direction, layout.heading(leaving))) >= leastComponent;
    };
    if ((joint.support != nullptr && std::ranges::any_of(supportDirections(*joint.support, false), hasComponent)) ||
        (joint.inDiaphragm && !layout.upright(leaving.member))) {
        anchor.firm = true;
    }
    for (const Piece other : joint.leaving) {
        if (anchor.firm) {
            return;
        }
        const std::size_t otherChord = layout.members[other.member].chord;
        const bool momentFrame = isRigidAtEntry(layout, leaving) && isRigidAtEntry(layout, other) &&
                                 (layout.upright(leaving.member) || layout.upright(other.member));
        const bool inThisPass = layout.model->members[other.member].tensionOnly == (withoutTies != nullptr);
        if (inThisPass && otherChord != chord && !layout.hangs(other) &&
            (momentFrame || (hasComponent(layout.heading(other)) && isBalanced(leaving, other, withoutTies)))) {
            anchor.firm = anchor.by && anchor.by != otherChord;
            anchor.by = otherChord;
        }
    }
}

bool StrutFinder::onChord(std::size_t node) const
{
    return marks_[node].chord == chord_ && marks_[node].onChord;
}

bool StrutFinder::hasClearWayDown(std::size_t node) const
{
    for (std::optional<std::size_t> at = node; at && !onChord(*at); at = layout_->joints[*at].towardsGround) {
        if (layout_->joints[*at].support != nullptr) {
            return true;
        }
    }
    return false;
}

StrutFinder::Part StrutFinder::partOf(std::size_t node, std::size_t place)
{
    if (marks_[node].chord == chord_) {
        return parts_[marks_[node].index];
    }
    Part part{.first = place, .last = place};
    std::vector<std::size_t> open{node};
    marks_[node] = {chord_, false, parts_.size()};
    while (!open.empty() && !part.grounded) {
        const std::size_t at = open.back();
        open.pop_back();
        part.grounded = hasClearWayDown(at);
        for (const Piece piece : layout_->joints[at].leaving) {
            Mark& mark = marks_[layout_->to(piece)];
            if (mark.chord != chord_) {
                mark = {chord_, false, parts_.size()};
                open.push_back(layout_->to(piece));
            } else if (mark.onChord) {
                part.first = std::min(part.first, mark.index);
                part.last = std::max(part.last, mark.index);
            } else if (mark.index != parts_.size()) {
                part.grounded = true; // Only the search of a grounded part stops short.
            }
        }
    }
    parts_.push_back(part);
    return part;
}

std::vector<std::vector<Vec3>> StrutFinder::along(std::size_t chord)
{
    const Layout& layout = *layout_;
    const std::vector<std::size_t>& nodes = layout.chords[chord].nodes;
    chord_ = chord;
    parts_.clear();
    for (std::size_t place = 0; place < nodes.size(); ++place) {
        marks_[nodes[place]] = {chord, true, place};
    }
    struct Strut {
        std::size_t place = 0;
        Vec3 direction;
        Part part;
    };
    std::vector<Strut> found;
    std::vector<bool> firm(nodes.size());
    firm.front() = firm.back() = true;
    for (std::size_t place = 1; place + 1 < nodes.size(); ++place) {
        firm[place] = layout.joints[nodes[place]].support != nullptr;
        for (const Piece piece : layout.joints[nodes[place]].leaving) {
            if (onChord(layout.to(piece)) || layout.model->members[piece.member].tensionOnly) {
                continue;
            }
            const Anchor& anchor = anchors_[layout.members[piece.member].chord];
            if (anchor.firm || (anchor.by && anchor.by != chord)) {
                found.push_back({place, layout.heading(piece), partOf(layout.to(piece), place)});
                firm[place] = firm[place] || found.back().part.grounded;
            }
        }
    }
    std::vector<std::vector<Vec3>> struts(nodes.size());
    for (const auto& [place, direction, part] : found) {
        if (part.grounded || (part.first < place && place < part.last && firm[part.first] && firm[part.last])) {
            struts[place].push_back(direction);
        }
    }
    return struts;
}

} // namespace tesoura::design
