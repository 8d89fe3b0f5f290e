// A shed under construction, shared by the files that add its roof and its walls. X is across, Y along and Z up.
#pragma once

#include "core/generate/builder.h"
#include "core/generate/cladding.h"

namespace tesoura::generate {

/// A purlin or girt from one support to the next.
struct Rail {
    std::vector<NodeId> nodes; ///< From its start.
    std::vector<MemberId> members;
    std::vector<NodeId> sagNodes;
};

struct RailPlan {
    NodeId from{};
    NodeId to{};
    Role role = Role::Purlin;
    Vec3 outward;               ///< Of the sheeting, which is on its +y flange.
    Vec3 toes;                  ///< Where its flanges point.
    int sagRods = 0;            ///< At equal spacing.
    std::vector<double> extras; ///< Distances from its start at which it needs other nodes.
};

struct Shed {
    const Values* values = nullptr;
    Layout layout;
    Builder builder;
    std::vector<double> frameAt;             ///< The y of each frame.
    std::vector<std::vector<NodeId>> frames; ///< For each frame, the node of each joint.
    std::vector<Sheet> sheets;
    std::vector<std::array<Rail, 2>> eaves; ///< For each bay, the struts over the left and right walls.

    [[nodiscard]] std::size_t bays() const { return frameAt.size() - 1; }
    [[nodiscard]] NodeId roofNode(std::size_t frame, std::size_t purlin) const
    {
        return frames[frame][layout.roof[purlin]];
    }

    Rail addRail(const RailPlan& plan);
    /// Gives a rail a strip of sheeting `breadth` wide. The rail fixes the strip's extent along itself.
    void clad(const Rail& rail, Sheet sheet, double breadth);
    /// Sag rods from each rail to the next, lowest first. If `anchored`, the last pair has struts, and diagonals to
    /// the ends of the top rail.
    void hang(const std::vector<Rail>& rails, bool anchored);
};

/// Purlins, eaves struts, sag rods and fly braces.
void addRoof(Shed& shed);
/// Girts, gable posts and their sag rods. The roof must be there.
void addWalls(Shed& shed);

/// Whether a gable post takes the place of the end frames' vertical under this purlin.
bool postReplacesVertical(const Layout& layout, std::size_t purlin);

} // namespace tesoura::generate
