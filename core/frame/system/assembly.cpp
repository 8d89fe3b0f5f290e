#include "core/frame/system/assembly.h"

#include <numeric>
#include <random>

namespace tesoura::frame {
namespace {

using BarMatrix = std::array<std::array<Vec6, 2>, 12>;

/// For each of a bar's end values, how it follows the slots of its own node.
std::array<Vec6, 12> slotRows(const Freedoms& freedoms, const Bar& bar)
{
    const auto& [x, y, z] = bar.axes;
    std::array<Vec6, 12> rows;
    for (std::size_t end = 0; end < 2; ++end) {
        const auto row = [&](Vec3 translation, Vec3 rotation) {
            return freedoms.inSlots(bar.nodes[end], sixOf(translation, rotation));
        };
        rows[end] = row(x, {});
        rows[2 + end] = row({}, x);
        rows[4 + 2 * end] = row(y, {});
        rows[5 + 2 * end] = row({}, z);
        rows[8 + 2 * end] = row(z, {});
        rows[9 + 2 * end] = row({}, -y);
    }
    return rows;
}

/// Adds the outer product of a row of one end with values at both.
void addOuter(BarMatrix& matrix, std::size_t end, const Vec6& row, const std::array<Vec6, 2>& values)
{
    for (std::size_t slot = 0; slot < freedomCount; ++slot) {
        if (const double weight = row[slot]; weight != 0) {
            addTo(matrix[6 * end + slot][0], values[0], weight);
            addTo(matrix[6 * end + slot][1], values[1], weight);
        }
    }
}

BarMatrix barMatrix(const Freedoms& freedoms, const Bar& bar, const Element& element)
{
    const std::array<Vec6, 12> rows = slotRows(freedoms, bar);
    BarMatrix matrix{};
    for (std::size_t value = 0; value < (bar.planes == 2 ? 4U : 2U); ++value) {
        const std::size_t end = value % 2;
        const double stiffness = (value < 2 ? element.axial : element.torsion) * (end == 0 ? 1 : -1);
        std::array<Vec6, 2> forces{};
        addTo(forces[0], rows[value - end], stiffness);
        addTo(forces[1], rows[value - end + 1], -stiffness);
        addOuter(matrix, end, rows[value], forces);
    }
    for (std::size_t plane = 0; plane < (bar.planes == 1 ? 1U : 2U); ++plane) {
        for (std::size_t value = 0; value < 4; value += bar.planes == 0 ? 2 : 1) {
            std::array<Vec6, 2> forces{};
            for (std::size_t other = 0; other < 4; ++other) {
                addTo(forces[other / 2], rows[planeStart(plane) + other], element.planes[plane][value][other]);
            }
            addOuter(matrix, value / 2, rows[planeStart(plane) + value], forces);
        }
    }
    return matrix;
}

BarMatrix couplingMatrix(const Freedoms& freedoms, const Bar& bar, const Coupling& coupling)
{
    const std::array<Vec6, 2> rows{freedoms.inSlots(bar.nodes[0], atNode(bar, coupling.direction, 0)),
                                   freedoms.inSlots(bar.nodes[1], atNode(bar, coupling.direction, 1))};
    std::array<Vec6, 2> forces{};
    addTo(forces[0], rows[0], coupling.stiffness);
    addTo(forces[1], rows[1], coupling.stiffness);
    BarMatrix matrix{};
    addOuter(matrix, 0, rows[0], forces);
    addOuter(matrix, 1, rows[1], forces);
    return matrix;
}

void scatter(const BarMatrix& matrix, const std::array<std::uint32_t, 144>& offsets, std::span<double> values)
{
    const std::uint32_t* offset = offsets.data();
    for (const std::array<Vec6, 2>& column : matrix) {
        for (const Vec6& part : column) {
            for (const double value : part) {
                if (*offset != Freedoms::above) {
                    values[*offset] += value;
                }
                ++offset;
            }
        }
    }
}

/// Calls `add` with the row, the column and the value of each entry that the springs give to the lower triangle.
template <typename Add>
void forEachSpringEntry(const Freedoms& freedoms, Add add)
{
    for (const Hold& spring : freedoms.springs) {
        const Vec6 work = freedoms.inSlots(spring.node, spring.direction);
        const auto& equations = freedoms.nodes[spring.node].equations;
        for (std::size_t c = 0; c < freedomCount; ++c) {
            for (std::size_t r = 0; r < freedomCount; ++r) {
                if (equations[c] != noEquation && equations[r] >= equations[c] && work[r] * work[c] != 0) {
                    add(equations[r], equations[c], spring.stiffness * work[r] * work[c]);
                }
            }
        }
    }
}

} // namespace

void addCoupling(const Structure& structure, const Coupling& coupling, std::span<double> values)
{
    const Freedoms& freedoms = structure.freedoms();
    scatter(couplingMatrix(freedoms, structure.bars()[coupling.bar], coupling), freedoms.offsets[coupling.bar], values);
}

std::span<double> assemble(const Structure& structure, const Elements& elements, std::span<const Coupling> couplings,
                           Factor& factor)
{
    const Freedoms& freedoms = structure.freedoms();
    const std::vector<Bar>& bars = structure.bars();
    const std::span<double> values = factor.values();
    std::ranges::fill(values, 0.0);
    for (std::size_t bar = 0; bar < bars.size(); ++bar) {
        scatter(barMatrix(freedoms, bars[bar], elements[bar]), freedoms.offsets[bar], values);
    }
    for (const Coupling& coupling : couplings) {
        addCoupling(structure, coupling, values);
    }
    forEachSpringEntry(
        freedoms, [&](int row, int column, double value) { values[freedoms.pattern.offset(row, column)] += value; });
    return values;
}

ByEquation stiffnessScales(const Structure& structure, const Elements& elements)
{
    const Freedoms& freedoms = structure.freedoms();
    std::vector<std::array<double, 2>> stiffest(structure.nodes.size());
    for (std::size_t which = 0; which < elements.size(); ++which) {
        const Bar& bar = structure.bars()[which];
        const auto& [first, second] = elements[which].planes;
        for (const std::size_t node : bar.nodes) {
            stiffest[node][0] += elements[which].axial + first[0][0] + second[0][0];
            // A hinged bar counts as well: it leaves rounding of this size behind.
            stiffest[node][1] += elements[which].torsion + (bar.flexure[0].ei + bar.flexure[1].ei) / bar.length;
        }
    }
    ByEquation scales(freedoms.count());
    for (std::size_t node = 0; node < stiffest.size(); ++node) {
        const NodeFreedoms& own = freedoms.nodes[node];
        for (std::size_t slot = 0; slot < freedomCount; ++slot) {
            if (own.equations[slot] == noEquation) {
                continue;
            }
            Vec6 motion{};
            motion[slot] = 1;
            motion = own.motions < 0 ? motion : freedoms.motions[own.motions][slot];
            scales[own.equations[slot]] += stiffest[node][0] * square(norm(translationOf(motion))) +
                                           stiffest[node][1] * square(norm(rotationOf(motion)));
        }
    }
    forEachSpringEntry(freedoms, [&](int row, int column, double value) { scales[row] += row == column ? value : 0; });
    std::ranges::replace(scales, 0.0, 1.0);
    return scales;
}

ByNode leftOver(const Structure& structure, const Loading& loading, const Elements& elements,
                const ByNode& displacements)
{
    ByNode forces = loading.nodal;
    for (std::size_t bar = 0; bar < elements.size(); ++bar) {
        resist(structure.bars()[bar], endForces(elements[bar], structure.moved(bar, displacements)), forces);
    }
    for (const Hold& spring : structure.freedoms().springs) {
        addTo(forces[spring.node], spring.direction, -spring.stiffness * springStretch(spring, loading, displacements));
    }
    return forces;
}

double innerProduct(const ByEquation& a, const ByEquation& b)
{
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

ByEquation scatteredValues(std::size_t count, unsigned seed)
{
    std::minstd_rand random(seed + 1);
    random.discard(3);
    ByEquation values(count);
    for (double& value : values) {
        value = 2 * static_cast<double>(random()) / std::minstd_rand::modulus - 1;
    }
    return values;
}

} // namespace tesoura::frame
