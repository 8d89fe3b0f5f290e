#include "core/drawing/sheet_planes.h"

#include <algorithm>
#include <numeric>

namespace tesoura::drawing {
namespace {

constexpr double planeTolerance = 0.005; // m

std::string gridLetters(std::size_t place)
{
    const char letter = static_cast<char>('A' + place % 26);
    return (place < 26 ? "" : gridLetters(place / 26 - 1)) + letter;
}

std::vector<std::size_t> membersInPlane(const ModelIndex& index, Vec3 normal, double coordinate)
{
    std::vector<std::size_t> members;
    const auto within = [&](NodeId node) {
        return std::abs(dot(index.position(node), normal) - coordinate) <= planeTolerance;
    };
    for (std::size_t place = 0; place < index.model().members.size(); ++place) {
        if (const Member& member = index.model().members[place]; within(member.i) && within(member.j)) {
            members.push_back(place);
        }
    }
    return members;
}

bool isEndOn(const ModelIndex& index, std::size_t place, const Projection& projection)
{
    const Member& member = index.model().members[place];
    return norm(projection(index.position(member.j) - index.position(member.i))) <= planeTolerance;
}

/// Equal for planes that would be drawn alike.
std::vector<std::array<long long, 6>> likenessOf(const Plane& plane, const ModelIndex& index,
                                                 const design::Design& design)
{
    std::vector<std::array<long long, 6>> bars;
    for (const std::size_t place : plane.members) {
        const Member& member = index.model().members[place];
        const auto rounded = [&](NodeId node) {
            const Vec2 point = plane.projection(index.position(node)) / si::mm;
            return std::pair(std::llround(point.x), std::llround(point.y));
        };
        const auto [from, to] = std::minmax({rounded(member.i), rounded(member.j)});
        const auto section = static_cast<long long>(index.ofSection(member.section));
        // A support counts as a bar of no length.
        for (const Support& support : index.model().supports) {
            if (support.node == member.i || support.node == member.j) {
                const auto [x, y] = rounded(support.node);
                const auto fixity =
                    std::accumulate(support.fixed.begin(), support.fixed.end(), 0LL,
                                    [](long long bits, bool fixed) { return 2 * bits + (fixed ? 1 : 0); });
                bars.push_back({x, y, x, y, fixity, 0});
            }
        }
        bars.push_back({from.first, from.second, to.first, to.second, design.members[place].position, section});
    }
    std::ranges::sort(bars);
    return bars;
}

/// Keeps the first of each kind, and lists the `axis` of all of that kind in it.
std::vector<Plane> withoutTwins(const std::vector<Plane>& planes, const ModelIndex& index, const design::Design& design)
{
    std::vector<Plane> kept;
    std::map<std::pair<bool, std::vector<std::array<long long, 6>>>, std::size_t> kinds;
    for (const Plane& plane : planes) {
        const auto [kind, added] =
            kinds.try_emplace({plane.projection == frontView, likenessOf(plane, index, design)}, kept.size());
        if (added) {
            kept.push_back(plane);
        } else {
            kept[kind->second].axis += ", " + plane.axis;
        }
    }
    return kept;
}

Text planeTitle(const Plane& plane)
{
    const bool several = plane.axis.find(',') != std::string::npos;
    if (plane.projection == planView) {
        return several ? msg("Plan of floors {0}", plane.axis) : msg("Plan of floor {0}", plane.axis);
    }
    return several ? msg("Elevations on {0}", plane.axis) : msg("Elevation on {0}", plane.axis);
}

/// Floors are numbered from the lowest.
std::vector<Plane> floorsOf(const ModelIndex& index)
{
    std::vector<double> levels;
    for (const Diaphragm& floor : index.model().diaphragms) {
        if (!floor.nodes.empty()) {
            levels.push_back(index.position(floor.nodes.front()).z);
        }
    }
    std::vector<Plane> floors;
    for (const double level : distinct(levels, planeTolerance)) {
        Plane floor{.axis = std::to_string(floors.size() + 1),
                    .coordinate = level,
                    .members = membersInPlane(index, {0, 0, 1}, level)};
        floor.marked = floor.members;
        if (!floor.members.empty()) {
            floors.push_back(floor);
        }
    }
    return floors;
}

} // namespace

std::vector<double> distinct(std::vector<double> values, double tolerance)
{
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end(), [&](double a, double b) { return b - a <= tolerance; }),
                 values.end());
    return values;
}

Grid gridOf(const ModelIndex& index)
{
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Support& support : index.model().supports) {
        xs.push_back(index.position(support.node).x);
        ys.push_back(index.position(support.node).y);
    }
    Grid grid;
    for (const double x : distinct(xs, planeTolerance)) {
        grid.x.push_back({std::to_string(grid.x.size() + 1), x});
    }
    if (index.model().space == Space::Three) {
        for (const double y : distinct(ys, planeTolerance)) {
            grid.y.push_back({gridLetters(grid.y.size()), y});
        }
    }
    return grid;
}

std::vector<Plane> elevationsOf(const ModelIndex& index)
{
    const Grid grid = gridOf(index);
    std::vector<Plane> planes;
    for (const bool front : {true, false}) {
        for (const GridLine& line : front ? grid.y : grid.x) {
            Plane plane{.projection = front ? frontView : sideView,
                        .axis = line.name,
                        .coordinate = line.coordinate,
                        .members = membersInPlane(index, front ? Vec3{0, 1, 0} : Vec3{1, 0, 0}, line.coordinate)};
            plane.marked = plane.members;
            // Posts alone make no frame.
            if (!std::ranges::all_of(plane.members,
                                     [&](std::size_t place) { return isEndOn(index, place, planView); })) {
                planes.push_back(plane);
            }
        }
    }
    return planes;
}

std::vector<Plane> planesOf(const ModelIndex& index, const design::Design& design, Twins twins)
{
    std::vector<std::size_t> all(index.model().members.size());
    std::iota(all.begin(), all.end(), 0);
    if (index.model().space == Space::Plane) {
        return {{.title = msg("Elevation"), .members = all, .marked = all}};
    }

    const std::vector<Plane> elevations = elevationsOf(index);
    const std::vector<Plane> floors = floorsOf(index);
    std::vector<bool> shown(all.size());
    std::vector<Plane> planes;
    for (const std::vector<Plane>* kind : {&elevations, &floors}) {
        for (const Plane& plane : *kind) {
            for (const std::size_t place : plane.members) {
                shown[place] = true;
            }
        }
        for (Plane plane : twins == Twins::Merged ? withoutTwins(*kind, index, design) : *kind) {
            plane.title = planeTitle(plane);
            planes.push_back(std::move(plane));
        }
    }
    Plane plan{.title = msg("Plan from above"), .members = all};
    Plane whole{.title = msg("General view"), .projection = obliqueView(), .members = all, .dimensioned = false};
    for (const std::size_t place : all) {
        if (!shown[place]) {
            (isEndOn(index, place, planView) ? whole : plan).marked.push_back(place);
        }
    }
    if (floors.empty() || !plan.marked.empty()) {
        planes.push_back(plan);
    }
    planes.push_back(whole);
    return planes;
}

} // namespace tesoura::drawing
