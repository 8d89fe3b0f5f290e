// Edits that add nodes and members, and cut members where others meet them.
#pragma once

#include "core/model/edit/parts.h"

namespace tesoura::edit {

/// Cuts a member at a node that lies on it. The piece at i keeps the id; returns that of the other. Loads are shared
/// out, each outer end keeps its hinge, and fixed buckling lengths stay as they are.
MemberId splitAt(Model& model, MemberId member, NodeId node);

/// Into equal pieces, which it returns.
Parts divide(Model& model, const std::set<MemberId>& members, int pieces);

/// The node at a point, which is added if there is none. It cuts the members that pass through it.
NodeId nodeAt(Model& model, Vec3 point);

enum class Crossings { Pass, Join };

/// Where a new member would cross others away from their ends, in order from `from`.
std::vector<Vec3> crossingPoints(const Model& model, Vec3 from, Vec3 to);

/// Adds a member like `prototype` between two points, and returns its pieces. It cuts members that it ends on, is cut
/// at the nodes that it passes, and leaves out stretches where there is a member already.
std::vector<MemberId> addMember(Model& model, Vec3 from, Vec3 to, const Member& prototype,
                                Crossings crossings = Crossings::Pass);

/// How far along the segment a point lies, if it is within `tolerance` of it and further than that from its ends.
std::optional<double> distanceAlong(Vec3 point, Vec3 from, Vec3 to, double tolerance = sameSpot);

} // namespace tesoura::edit
