#include "core/design/layout.h"

#include "core/model/index.h"

#include <algorithm>
#include <limits>

namespace tesoura::design {
namespace {

constexpr double sharpestKink = radians(45.01);
constexpr double sharpestCrossing = radians(10);
constexpr double sharpestCorner = radians(175);
constexpr double otherGroupPenalty = radians(20);
constexpr std::size_t mostAtJoint = 64; // Beyond this a joint is a hub, where every member ends.

/// Two members of a joint, by their places in Joint::leaving.
struct Meeting {
    std::size_t first = 0;
    std::size_t second = 0;
    double turn = 0;
    bool alike = false;
    bool pinned = false; ///< Unlike members with a hinge between them, as a column under the end post of a truss.

    [[nodiscard]] double score() const { return turn + (alike ? 0 : otherGroupPenalty); }
};

/// The likeliest to be one chord come first.
std::vector<Meeting> meetingsAt(const Layout& layout, const Joint& joint)
{
    std::vector<Meeting> meetings;
    for (std::size_t first = 0; first < joint.leaving.size(); ++first) {
        for (std::size_t second = first + 1; second < joint.leaving.size(); ++second) {
            const Member& a = layout.model->members[joint.leaving[first].member];
            const Member& b = layout.model->members[joint.leaving[second].member];
            const double cosine = -dot(layout.heading(joint.leaving[first]), layout.heading(joint.leaving[second]));
            const double turn = std::acos(std::clamp(cosine, -1.0, 1.0));
            if (!a.tensionOnly && !b.tensionOnly && turn < sharpestCorner) {
                const bool alike = a.group == b.group && a.type == b.type;
                const bool hinged =
                    a.ends[joint.leaving[first].entry()].hinged || b.ends[joint.leaving[second].entry()].hinged;
                meetings.push_back({first, second, turn, alike, hinged && !alike});
            }
        }
    }
    std::ranges::stable_sort(meetings, {}, &Meeting::score);
    return meetings;
}

void linkAt(Layout& layout, const Joint& joint)
{
    const auto onward = [&](std::size_t place) -> std::optional<Link>& {
        return layout.members[joint.leaving[place].member].next[joint.leaving[place].entry()];
    };
    const auto join = [&](const Meeting& meeting, bool corner) {
        onward(meeting.first) = Link{joint.leaving[meeting.second], corner};
        onward(meeting.second) = Link{joint.leaving[meeting.first], corner};
    };
    const std::vector<Meeting> meetings = meetingsAt(layout, joint);
    bool crossed = false;
    for (const Meeting& meeting : meetings) {
        const double sharpest = crossed && !meeting.alike ? sharpestCrossing : sharpestKink;
        if (meeting.turn <= sharpest && !meeting.pinned && !onward(meeting.first) && !onward(meeting.second)) {
            join(meeting, false);
            crossed = true;
        }
    }
    // With no chord through the joint, its members cannot all lean on one another.
    if (!crossed && !meetings.empty()) {
        join(meetings.front(), true);
    }
}

Piece firstOfChord(Layout& layout, std::size_t member)
{
    Piece backwards{member, true};
    while (const std::optional<Link> link = layout.after(backwards)) {
        if (link->corner) {
            break;
        }
        if (link->piece.member == member) { // A ring: it is opened here, and closes by a corner.
            layout.members[backwards.member].next[backwards.exit()] = Link{link->piece, true};
            layout.members[member].next[link->piece.entry()] = Link{backwards.turned(), true};
            break;
        }
        backwards = link->piece;
    }
    return backwards.turned();
}

void traceChords(Layout& layout)
{
    std::vector<bool> traced(layout.members.size());
    for (std::size_t member = 0; member < traced.size(); ++member) {
        if (traced[member]) {
            continue;
        }
        std::optional<Link> link = Link{firstOfChord(layout, member)};
        Chord chord{.nodes = {layout.from(link->piece)}};
        for (; link && !link->corner; link = layout.after(link->piece)) {
            traced[link->piece.member] = true;
            layout.members[link->piece.member].chord = layout.chords.size();
            chord.pieces.push_back(link->piece);
            chord.nodes.push_back(layout.to(link->piece));
        }
        layout.chords.push_back(std::move(chord));
    }
}

/// Marks the bridges (Tarjan, 1974) of the graph in which all supports are one node.
void markHanging(Layout& layout)
{
    constexpr std::size_t unseen = std::numeric_limits<std::size_t>::max();
    struct Visit {
        std::size_t node = 0;
        std::optional<Piece> arrival;
        std::size_t tried = 0;
    };
    std::vector<std::size_t> order(layout.joints.size(), unseen);
    std::vector<Visit> path;
    for (std::size_t node = 0; node < order.size(); ++node) {
        if (layout.joints[node].support != nullptr) {
            order[node] = 0;
            path.push_back({node});
        }
    }
    std::vector<std::size_t> lowest = order;
    std::size_t count = 0;
    while (!path.empty()) {
        const Visit visit = path.back();
        const std::vector<Piece>& leaving = layout.joints[visit.node].leaving;
        if (visit.tried == leaving.size()) {
            path.pop_back();
            if (visit.arrival) {
                const std::size_t parent = layout.from(*visit.arrival);
                lowest[parent] = std::min(lowest[parent], lowest[visit.node]);
                layout.members[visit.arrival->member].hangs[visit.arrival->exit()] = lowest[visit.node] > order[parent];
            }
            continue;
        }
        const Piece piece = leaving[path.back().tried++];
        const std::size_t far = layout.to(piece);
        if (order[far] == unseen) {
            order[far] = lowest[far] = ++count;
            path.push_back({far, piece});
        } else if (piece.turned() != visit.arrival) {
            lowest[visit.node] = std::min(lowest[visit.node], order[far]);
        }
    }
}

void pointToGround(Layout& layout)
{
    std::vector<std::size_t> queue;
    for (std::size_t node = 0; node < layout.joints.size(); ++node) {
        if (layout.joints[node].support != nullptr) {
            queue.push_back(node);
        }
    }
    for (std::size_t head = 0; head < queue.size(); ++head) {
        for (const Piece piece : layout.joints[queue[head]].leaving) {
            Joint& far = layout.joints[layout.to(piece)];
            if (far.support == nullptr && !far.towardsGround) {
                far.towardsGround = queue[head];
                queue.push_back(layout.to(piece));
            }
        }
    }
}

} // namespace

bool Layout::upright(std::size_t member) const
{
    constexpr double cosine10 = 0.9848;
    return std::abs(dot(members[member].axes.x, upward(model->space))) > cosine10;
}

Layout layOut(const Model& model)
{
    const ModelIndex index(model);
    Layout layout{.model = &model, .joints = std::vector<Joint>(model.nodes.size())};
    layout.members.reserve(model.members.size());
    for (const Member& member : model.members) {
        const std::array nodes{index.of(member.i), index.of(member.j)};
        layout.joints[nodes[0]].leaving.push_back({layout.members.size(), false});
        layout.joints[nodes[1]].leaving.push_back({layout.members.size(), true});
        layout.members.push_back({nodes, index.length(member), index.axes(member), index.ofSection(member.section),
                                  index.ofMaterial(member.material)});
    }
    for (const Support& support : model.supports) {
        if (support.fixed != std::array<bool, freedomCount>{} || support.springs != Vec6{}) {
            layout.joints[index.of(support.node)].support = &support;
        }
    }
    for (const Diaphragm& diaphragm : model.diaphragms) {
        for (const NodeId node : diaphragm.nodes) {
            layout.joints[index.of(node)].inDiaphragm = true;
        }
    }
    for (const Joint& joint : layout.joints) {
        if (joint.leaving.size() <= mostAtJoint) {
            linkAt(layout, joint);
        }
    }
    traceChords(layout);
    markHanging(layout);
    pointToGround(layout);
    return layout;
}

std::vector<Vec3> supportDirections(const Support& support, bool withSprings)
{
    const double angle = norm(support.rotation);
    const Vec3 pivot = angle > 0 ? support.rotation / angle : Vec3{};
    const std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    std::vector<Vec3> directions;
    for (const Freedom freedom : {Ux, Uy, Uz}) {
        const Vec3 axis = axes[freedom];
        if (support.fixed[freedom] || (withSprings && support.springs[freedom] > 0)) {
            directions.push_back(std::cos(angle) * axis + std::sin(angle) * cross(pivot, axis) +
                                 (1 - std::cos(angle)) * dot(pivot, axis) * pivot);
        }
    }
    return directions;
}

} // namespace tesoura::design
