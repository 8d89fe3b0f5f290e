// Sectorial coordinates, the shear centre, J and Cw of any thin-walled section (Vlasov; Bredt for closed cells).
#include "core/section/integrals.h"

#include <Eigen/Cholesky>

namespace tesoura {
namespace {

/// The sectorial coordinate about `pole`, found along a spanning tree of the walls. `flows` are those of a unit twist.
std::vector<double> alongTree(const CentreLine& line, Vec2 pole, const std::vector<double>& flows,
                              std::vector<std::size_t>& closers)
{
    std::vector<std::vector<std::size_t>> meeting(line.points.size());
    for (std::size_t index = 0; index < line.walls.size(); ++index) {
        meeting[line.walls[index].from].push_back(index);
        meeting[line.walls[index].to].push_back(index);
    }
    std::vector<double> sectorial(line.points.size());
    std::vector<bool> reached(line.points.size());
    std::vector<bool> walked(line.walls.size());
    reached[0] = true;
    closers.clear();
    for (std::vector<std::size_t> pending{0}; !pending.empty();) {
        const std::size_t point = pending.back();
        pending.pop_back();
        for (const std::size_t index : meeting[point]) {
            const Wall& wall = line.walls[index];
            const std::size_t other = wall.from + wall.to - point;
            if (!walked[index] && reached[other]) {
                closers.push_back(index);
            } else if (!walked[index]) {
                const Vec2 from = line.points[wall.from] - pole;
                const Vec2 to = line.points[wall.to] - pole;
                const double rise = cross(from, to) - flows[index] * norm(to - from) / wall.thickness;
                sectorial[other] = sectorial[point] + (point == wall.from ? rise : -rise);
                reached[other] = true;
                pending.push_back(other);
            }
            walked[index] = true;
        }
    }
    return sectorial;
}

/// The shear flow that closed cells carry in each wall under a unit twist: that of the warping with the least energy.
std::vector<double> cellFlows(const CentreLine& line, Vec2 pole, bool oneRing)
{
    std::vector<double> conductance;
    std::vector<double> swept;
    for (const Wall& wall : line.walls) {
        const Vec2 from = line.points[wall.from] - pole;
        const Vec2 to = line.points[wall.to] - pole;
        conductance.push_back(wall.thickness / norm(to - from));
        swept.push_back(cross(from, to));
    }
    if (oneRing) {
        double twiceArea = 0;
        double resistance = 0;
        for (std::size_t index = 0; index < swept.size(); ++index) {
            twiceArea += swept[index];
            resistance += 1 / conductance[index];
        }
        return std::vector<double>(swept.size(), twiceArea / resistance);
    }
    const auto size = static_cast<Eigen::Index>(line.points.size());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
    Eigen::VectorXd load = Eigen::VectorXd::Zero(size);
    matrix(0, 0) = 1; // Warping is found to within a constant.
    const auto ends = [&](std::size_t index) {
        return std::pair{static_cast<Eigen::Index>(line.walls[index].from),
                         static_cast<Eigen::Index>(line.walls[index].to)};
    };
    for (std::size_t index = 0; index < swept.size(); ++index) {
        const auto [from, to] = ends(index);
        for (const auto& [row, other, sign] : {std::tuple{from, to, -1.0}, {to, from, 1.0}}) {
            matrix(row, row) += conductance[index];
            matrix(row, other) -= conductance[index];
            load(row) += sign * conductance[index] * swept[index];
        }
    }
    const Eigen::VectorXd sectorial = matrix.llt().solve(load);
    std::vector<double> flows;
    for (std::size_t index = 0; index < swept.size(); ++index) {
        const auto [from, to] = ends(index);
        flows.push_back(conductance[index] * (swept[index] - sectorial(to) + sectorial(from)));
    }
    return flows;
}

/// Whether every point starts one wall and ends one.
bool isRing(const CentreLine& line)
{
    std::vector<int> starts(line.points.size());
    std::vector<int> ends(line.points.size());
    for (const Wall& wall : line.walls) {
        if (++starts[wall.from] > 1 || ++ends[wall.to] > 1) {
            return false;
        }
    }
    return line.walls.size() == line.points.size();
}

/// ∫ f g dA for values at the points.
template <typename First, typename Second>
double integral(const CentreLine& line, First f, Second g)
{
    double sum = 0;
    for (const Wall& wall : line.walls) {
        const double area = norm(line.points[wall.to] - line.points[wall.from]) * wall.thickness;
        sum +=
            area / 6 * (f(wall.from) * (2 * g(wall.from) + g(wall.to)) + f(wall.to) * (g(wall.from) + 2 * g(wall.to)));
    }
    return sum;
}

} // namespace

Warping warping(const CentreLine& line)
{
    const AreaMoments rough = moments(line, line.points[0]);
    const Vec2 centroid = line.points[0] + rough.first / rough.area;
    const AreaMoments central = moments(line, centroid);

    Warping result{.shearCentre = centroid};
    std::vector<double> flows(line.walls.size());
    std::vector<std::size_t> closers;
    result.sectorial = alongTree(line, centroid, flows, closers);
    if (!closers.empty()) {
        flows = cellFlows(line, centroid, isRing(line));
        result.sectorial = alongTree(line, centroid, flows, closers);
    }
    for (std::size_t index = 0; index < flows.size(); ++index) {
        const Wall& wall = line.walls[index];
        const double length = norm(line.points[wall.to] - line.points[wall.from]);
        result.j += length * (cube(wall.thickness) / 3 + square(flows[index]) / wall.thickness);
    }

    const auto omega = [&](std::size_t point) { return result.sectorial[point]; };
    const double withX = integral(line, omega, [&](std::size_t point) { return line.points[point].x - centroid.x; });
    const double withY = integral(line, omega, [&](std::size_t point) { return line.points[point].y - centroid.y; });
    const double determinant = central.xx * central.yy - square(central.xy);
    if (determinant > 1e-12 * square(central.xx + central.yy)) { // A flat plate's shear centre is its centroid.
        result.shearCentre +=
            Vec2{central.xx * withY - central.xy * withX, central.xy * withY - central.yy * withX} / determinant;
    }
    const double mean = integral(line, omega, [](std::size_t) { return 1.0; }) / central.area;
    for (std::size_t point = 0; point < line.points.size(); ++point) {
        result.sectorial[point] -= mean + cross(result.shearCentre - centroid, line.points[point] - centroid);
    }
    result.cw = integral(line, omega, omega);
    return result;
}

} // namespace tesoura
