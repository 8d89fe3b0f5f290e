// A rigid diaphragm: three freedoms for all its nodes, less those that supports on it take away.
#pragma once

#include "core/frame/element/bar.h"

namespace tesoura::frame {

/// A direction in which a support acts on a node: a unit translation or rotation, in global axes.
struct Hold {
    std::size_t node = 0;
    std::size_t support = 0;
    Vec6 direction{};
    double stiffness = 0; ///< Of a spring; 0 where it is fixed.
};

/// Its motions are vectors of (ux, uy, radius · rz) at its centre.
class Floor {
public:
    /// `holds` are the fixed directions that lie in its plane.
    Floor(std::vector<std::size_t> nodes, const std::vector<Vec3>& positions, std::vector<Hold> holds);

    [[nodiscard]] const std::vector<std::size_t>& nodes() const { return nodes_; }
    /// The motions that its supports leave free.
    [[nodiscard]] const std::vector<Vec3>& freeMotions() const { return free_; }
    /// What a motion does to one of nodes().
    [[nodiscard]] Vec6 nodeMotion(std::size_t place, Vec3 motion) const;

    /// Adds the motion that follows from the settlements of its supports. False if no rigid motion fits them.
    bool settle(const std::vector<Vec6>& ground, std::vector<Vec6>& displacements) const;
    /// Adds, by support, the reactions to the forces left over at the nodes. A support takes what arrives at its own
    /// node, and all share the rest as equal springs would.
    void react(const std::vector<Vec6>& leftOver, std::vector<Vec6>& reactions) const;

private:
    [[nodiscard]] Vec3 resultant(std::size_t place, const Vec6& force) const;

    std::vector<std::size_t> nodes_;
    std::vector<Vec2> levers_; ///< From the centre, over the radius.
    double radius_ = 0;
    std::vector<Hold> holds_;
    std::vector<Vec3> rows_;    ///< What each hold measures of a motion.
    std::vector<Vec3> inverse_; ///< The columns of their pseudo-inverse.
    std::vector<Vec3> free_;
};

} // namespace tesoura::frame
