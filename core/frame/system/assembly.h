// The elements put together: the stiffness matrix, and the forces that are left over at the nodes.
#pragma once

#include "core/frame/element/element.h"
#include "core/frame/solver/factor.h"
#include "core/frame/system/loading.h"

namespace tesoura::frame {

using Elements = std::vector<Element>;

/// A further stiffness of a bar, against one combination of its end displacements.
struct Coupling {
    std::size_t bar = 0;
    EndValues direction{};
    double stiffness = 0;
};

/// Empties the factor and fills it with the elements and the supports' springs. Returns its values.
std::span<double> assemble(const Structure& structure, const Elements& elements, std::span<const Coupling> couplings,
                           Factor& factor);

void addCoupling(const Structure& structure, const Coupling& coupling, std::span<double> values);

/// For each equation, the stiffness of its node's bars in their stiffest directions: the yardstick for a zero pivot.
ByEquation stiffnessScales(const Structure& structure, const Elements& elements);

/// The loads, less what the bars and the springs resist.
ByNode leftOver(const Structure& structure, const Loading& loading, const Elements& elements,
                const ByNode& displacements);

/// Takes a bar's end forces from the forces on its nodes.
inline void resist(const Bar& bar, const EndValues& forces, ByNode& nodes)
{
    addTo(nodes[bar.nodes[0]], atNode(bar, forces, 0), -1);
    addTo(nodes[bar.nodes[1]], atNode(bar, forces, 1), -1);
}

inline double springStretch(const Hold& spring, const Loading& loading, const ByNode& displacements)
{
    return inner(spring.direction, displacements[spring.node]) - inner(spring.direction, loading.ground[spring.node]);
}

double innerProduct(const ByEquation& a, const ByEquation& b);

/// Values from -1 to 1 that are the same on every run and every machine.
ByEquation scatteredValues(std::size_t count, unsigned seed);

} // namespace tesoura::frame
