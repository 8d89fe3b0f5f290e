// The selected nodes and members with their supports and loads, and the fields that edit each kind.
#pragma once

#include "gui/canvas/properties/property_form.h"
#include "gui/document/selection.h"

#include <variant>

namespace tesoura::gui {

/// Equal loads of one case on several of the selected parts, which are edited as one.
struct LoadSet {
    std::size_t loadCase = 0;
    std::variant<std::vector<NodalLoad>, std::vector<PointLoad>, std::vector<DistributedLoad>, std::vector<Settlement>,
                 std::vector<TemperatureLoad>>
        first;                          ///< A copy of one of them.
    std::vector<std::size_t> positions; ///< In the case's list.
};

struct SelectedParts {
    Selection ids;
    std::vector<Node> nodes;
    std::vector<Support> supports; ///< One for each node, holding nothing if it has none.
    std::vector<Member> members;
    std::vector<LoadSet> loads;
    bool moreLoads = false; ///< Than can be listed.
};

SelectedParts selectedParts(const Model& model, const Selection& selection);
void findLoadSets(const Model& model, SelectedParts& parts);

/// `parts` must outlive the form, and be kept up to date.
void addNodeFields(PropertyForm& form, SelectedParts& parts, Workspace& workspace);
void addMemberFields(PropertyForm& form, SelectedParts& parts, Workspace& workspace);
void addLoadFields(PropertyForm& form, SelectedParts& parts, Workspace& workspace);

} // namespace tesoura::gui
