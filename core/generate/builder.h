// Puts a model together from nodes and from members that know their role.
#pragma once

#include "core/generate/layout.h"
#include "core/model/model.h"

namespace tesoura::generate {

class Builder {
public:
    /// The values must outlive it.
    Builder(Space space, const Values& values, const Proportions& proportions);

    NodeId addNode(Vec3 at, Bracing bracing = Bracing::None);
    /// A bar that takes only axial force.
    MemberId addBar(NodeId i, NodeId j, Role role);
    /// A member that bends, with its section's y axis turned towards `depthAlong` if that is not zero.
    MemberId addBeam(NodeId i, NodeId j, Role role, Vec3 depthAlong = {});
    void addSupport(NodeId node, std::initializer_list<Freedom> fixed);

    /// Adds a frame, at `y` along a space model. Returns the node of each joint.
    std::vector<NodeId> place(const Layout& layout, double y = 0);

    /// Cuts a member in two at a point on it. The new member is the last.
    NodeId split(MemberId id, Vec3 at);

    [[nodiscard]] Vec3 position(NodeId node) const { return positions_[static_cast<std::size_t>(number(node))]; }
    /// Members are numbered from 1 without gaps.
    Member& member(MemberId id) { return model_.members[static_cast<std::size_t>(number(id) - 1)]; }
    [[nodiscard]] const std::vector<Member>& members() const { return model_.members; }

    /// The structure, with no loads.
    Model finish() &&;

private:
    struct Make {
        std::string group;
        std::string section;
        std::string material;
        Shape shape = Shape::Generic;
        Connection connection;
    };

    const Make& makeOf(Role role);
    void addNumbered(int number, Vec3 at, Bracing bracing);
    void turn(Member& member, Vec3 depthAlong) const;
    void placeBar(const Bar& bar, NodeId i, NodeId j);
    void placeFooting(NodeId node, Footing footing);
    [[nodiscard]] Vec3 inModel(Vec2 point) const;

    const Values* values_;
    Proportions proportions_;
    Model model_;
    std::vector<Vec3> positions_{Vec3{}}; ///< By node number.
    std::array<std::optional<Make>, roleCount> makes_;
};

/// Of a spanning kind or a shed.
Proportions proportionsOf(const Values& values);

} // namespace tesoura::generate
