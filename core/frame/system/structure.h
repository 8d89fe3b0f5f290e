// A model made ready for analysis. It keeps no reference to the model, so results can outlive that.
#pragma once

#include "core/base/text.h"
#include "core/frame/element/cells.h"
#include "core/frame/system/braces.h"
#include "core/frame/system/freedoms.h"

#include <memory>

namespace tesoura::frame {

/// A load of one case on one bar. Forces are in global axes.
template <typename Load>
struct CaseLoad {
    std::size_t loadCase = 0;
    std::size_t target = 0; ///< The bar or the node.
    Load load;
};

struct Warming {
    double stretch = 0;
    std::array<double, 2> curvature{};
};

/// The loads of every case. Those on bars are in the order of the bars.
struct LoadTable {
    struct Case {
        std::string id;
        double selfWeight = 0;
        bool gravity = true; ///< Whether notional loads arise from it.
    };
    std::vector<Case> cases;
    std::vector<CaseLoad<Vec6>> nodal;
    std::vector<CaseLoad<Vec6>> settlements;
    std::vector<CaseLoad<LineLoad>> lines;
    std::vector<CaseLoad<SpotLoad>> spots;
    std::vector<CaseLoad<Warming>> warmings;
};

struct Structure {
    Space space = Space::Plane;
    AnalysisSettings settings;
    std::vector<Node> nodes;
    double size = 0; ///< The diagonal of the box around the bars.
    std::shared_ptr<const std::vector<Bar>> sharedBars;
    std::shared_ptr<const Freedoms> sharedFreedoms;
    LoadTable loads;
    std::vector<Brace> braces;
    std::vector<Text> notes;

    [[nodiscard]] const std::vector<Bar>& bars() const { return *sharedBars; }
    [[nodiscard]] const Freedoms& freedoms() const { return *sharedFreedoms; }
    [[nodiscard]] EndValues moved(std::size_t bar, const ByNode& displacements) const
    {
        const Bar& own = bars()[bar];
        return endValues(own, displacements[own.nodes[0]], displacements[own.nodes[1]]);
    }
};

/// `freedoms`, if given, are those of a model with the same nodes, supports and joints.
Structure makeStructure(const Model& model, double stiffnessFactor, std::shared_ptr<const Freedoms> freedoms = {});

} // namespace tesoura::frame
