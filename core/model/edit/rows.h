// Rows of nodes and members made by rule, as in section 2.4.1.2 of Carvalho (1999).
#pragma once

#include "core/model/model.h"

namespace tesoura::edit {

/// Nodes spread evenly over a quadrilateral, in lines that run from its first corner to its second. With one line it
/// is that side alone; repeated lines are a parallelogram.
struct NodeRows {
    NodeId first{1};
    std::array<Vec3, 4> corners; ///< In order round it.
    int count = 2;               ///< On each line.
    int step = 1;                ///< Between the ids along a line.
    int lines = 1;
    int lineStep = 0; ///< Between the first ids of two lines; 0 goes on from the line before.
};

void addNodes(Model& model, const NodeRows& rows);

/// Members like `first`, with consecutive ids, whose end nodes advance by steps.
struct MemberRows {
    Member first;
    int count = 1; ///< On each line.
    int step = 1;
    int lines = 1;
    int lineStep = 0;
};

void addMembers(Model& model, const MemberRows& rows);

/// Every side of a quadrilateral's panels: `rows.count` by `rows.lines` panels, from the corner node `rows.first.i`.
void addMemberGrid(Model& model, const MemberRows& rows);

} // namespace tesoura::edit
