#include "core/frame/methods/mode_shapes.h"

#include "core/frame/element/shape.h"

#include <utility>

namespace tesoura::frame {
namespace {

/// The same axial forces along the bars, under transverse loads of about 1 N that favour no shape.
Loading scatteredLoading(const Structure& structure, const Loading& real, unsigned seed)
{
    Loading loading = real;
    const ByEquation values = scatteredValues(3 * structure.nodes.size() + 4 * real.cells.size(), seed);
    auto next = values.begin();
    const double depth = structure.space == Space::Plane ? 0 : 1;
    for (std::size_t node = 0; node < structure.nodes.size(); ++node, next += 3) {
        loading.nodal[node] = {next[0], next[1], depth * next[2]};
        loading.ground[node] = loading.imposed[node] = {};
    }
    for (std::size_t bar = 0; bar < real.actions.size(); ++bar) {
        loading.actions[bar] = {.axialRange = real.actions[bar].axialRange};
        const double length = structure.bars()[bar].length;
        for (std::size_t which = real.firstCells[bar]; which < real.firstCells[bar + 1]; ++which, next += 4) {
            Cell& cell = loading.cells[which];
            cell.q = {cell.q.x, next[0] / length, depth * next[1] / length};
            cell.slope = {cell.slope.x, next[2] / square(length), depth * next[3] / square(length)};
            cell.force = cell.couple = {};
        }
    }
    return loading;
}

void resonate(const Problem& problem, const Solution& first, BucklingMode& mode, unsigned seed)
{
    const Structure& structure = problem.structure();
    const Loading loading = scatteredLoading(structure, problem.loading, seed);
    const Problem shaken{problem.system, loading, problem.progress};
    CriticalSearch search(shaken, first);
    search.countBelow(mode.factor);
    mode.nodes = respond(shaken, search.elements(), search.factor());
    BarShape shape;
    for (std::size_t which = 0; which < structure.bars().size(); ++which) {
        const Bar& bar = structure.bars()[which];
        const Axial axial{mode.factor * search.axial()[which], mode.factor};
        const EndValues moved = structure.moved(which, mode.nodes);
        shape.solve(bar, loading.on(which), {moved, axial});
        int steps = 1;
        for (std::size_t plane = 0; plane < bar.planes; ++plane) {
            const int panels =
                search.compression(which) > 0 ? panelling(bar, plane, loading.actions[which], axial).count : 1;
            steps = std::max(steps, std::min(8 + 4 * panels, 200));
        }
        std::vector<Vec3>& points = mode.members.emplace_back();
        for (int step = 0; step <= steps; ++step) {
            // The stretching under the real axial loads is no part of the mode.
            const double share = static_cast<double>(step) / steps;
            const Vec3 point = shape.at(share * bar.length).displacement;
            points.push_back(point + (moved[0] + share * (moved[1] - moved[0]) - dot(point, bar.axes.x)) * bar.axes.x);
        }
    }
}

void addMode(BucklingMode& sum, const BucklingMode& other, double factor, double kept = 1)
{
    for (std::size_t node = 0; node < sum.nodes.size(); ++node) {
        for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
            sum.nodes[node][freedom] = kept * sum.nodes[node][freedom] + factor * other.nodes[node][freedom];
        }
    }
    for (std::size_t member = 0; member < sum.members.size(); ++member) {
        for (std::size_t point = 0; point < sum.members[member].size(); ++point) {
            sum.members[member][point] = kept * sum.members[member][point] + factor * other.members[member][point];
        }
    }
}

struct Crest {
    std::size_t member = 0;
    std::size_t point = 0;
    Vec3 moved;
};

Crest crestOf(const BucklingMode& mode)
{
    Crest crest;
    for (std::size_t member = 0; member < mode.members.size(); ++member) {
        for (std::size_t point = 0; point < mode.members[member].size(); ++point) {
            if (const Vec3 moved = mode.members[member][point]; norm(moved) > norm(crest.moved) * (1 + 1e-5)) {
                crest = {member, point, moved};
            }
        }
    }
    return crest;
}

/// The global axis along which a vector has its largest component, turned the way that it points.
Vec3 mainAxis(Vec3 vector)
{
    const std::array axes{Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};
    const Vec3 axis = *std::ranges::max_element(axes, {}, [&](Vec3 each) { return std::abs(dot(each, vector)); });
    return dot(axis, vector) < 0 ? -axis : axis;
}

/// Each is made still at the crests of the others, which parts the modes of separate members.
void separateModes(std::span<BucklingMode> repeated)
{
    for (const BucklingMode& pivot : repeated) {
        const Crest crest = crestOf(pivot);
        const Vec3 axis = mainAxis(crest.moved);
        for (BucklingMode& other : repeated) {
            if (&other != &pivot && crest.moved != Vec3{}) {
                addMode(other, pivot, -dot(other.members[crest.member][crest.point], axis) / dot(crest.moved, axis));
            }
        }
    }
    for (BucklingMode& mode : repeated) {
        if (const Vec3 moved = crestOf(mode).moved; moved != Vec3{}) {
            addMode(mode, mode, 0, dot(mainAxis(moved), {1, 1, 1}) / norm(moved));
        }
    }
}

} // namespace

void findShapes(const Problem& problem, const Solution& first, std::vector<BucklingMode>& modes)
{
    unsigned seed = 100;
    for (auto group = modes.begin(); group != modes.end();) {
        const double factor = group->factor;
        const auto end = std::find_if(group, modes.end(),
                                      [&](const BucklingMode& mode) { return mode.factor > factor * (1 + 1e-7); });
        for (auto mode = group; mode != end; ++mode) {
            const double own = std::exchange(mode->factor, factor);
            resonate(problem, first, *mode, seed += 7);
            mode->factor = own;
        }
        separateModes({group, end});
        group = end;
    }
}

} // namespace tesoura::frame
