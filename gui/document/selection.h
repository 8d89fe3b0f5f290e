// What is selected. The canvas, the tables and the inspector share one.
#pragma once

#include "core/model/ids.h"

#include <set>

namespace tesoura::gui {

struct Selection {
    std::set<NodeId> nodes;
    std::set<MemberId> members;

    [[nodiscard]] bool empty() const { return nodes.empty() && members.empty(); }
    bool operator==(const Selection&) const = default;
};

} // namespace tesoura::gui
