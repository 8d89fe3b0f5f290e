// Across a strip, displacements in its plane are linear and deflections are cubic.
#include "core/strip/element.h"

#include "core/strip/folds.h"

namespace tesoura::strip {
namespace {

using Hermite = std::array<std::array<double, 4>, 4>;

// Integrals of Hermite's cubics N over a unit width, for deflection and slope at one end and then at the other.
constexpr Hermite valuesTimes420{{{156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}}};
constexpr Hermite rampTimes840{{{72, 14, 54, -12}, {14, 3, 14, -3}, {54, 14, 240, -30}, {-12, -3, -30, 5}}};
constexpr Hermite slopesTimes30{{{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}}};
constexpr Hermite curvatureByValueTimes30{{{-36, -3, 36, -3}, {-33, -4, 3, 1}, {36, 3, -36, 3}, {-3, 1, 33, -4}}};
constexpr Hermite curvaturesOverWidth{{{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}}};

/// A block in the strip's own axes: u across its width, v the warping, w normal to it and r the rotation.
struct OwnBlock {
    double uu = 0, uv = 0, vu = 0, vv = 0;
    double ww = 0, wr = 0, rw = 0, rr = 0;

    [[nodiscard]] OwnBlock plus(double factor, const Hermite& table, std::size_t row, std::size_t column,
                                double width) const
    {
        const auto& first = table[2 * row];
        const auto& second = table[2 * row + 1];
        return {uu,
                uv,
                vu,
                vv,
                ww + factor * first[2 * column],
                wr + factor * first[2 * column + 1] * width,
                rw + factor * second[2 * column] * width,
                rr + factor * second[2 * column + 1] * square(width)};
    }

    [[nodiscard]] OwnBlock transposed() const { return {uu, vu, uv, vv, ww, rw, wr, rr}; }

    [[nodiscard]] NodeBlock turnedTo(Vec2 t) const
    {
        const Vec2 n = perpendicular(t);
        const double xy = uu * t.x * t.y + ww * n.x * n.y;
        // clang-format off
        return {uu * t.x * t.x + ww * n.x * n.x, xy,                              vu * t.x, rw * n.x,
                xy,                              uu * t.y * t.y + ww * n.y * n.y, vu * t.y, rw * n.y,
                uv * t.x,                        uv * t.y,                        vv,       0,
                wr * n.x,                        wr * n.y,                        0,        rr};
        // clang-format on
    }
};

} // namespace

StripBlocks stripBlocks(const Mesh& mesh, std::size_t strip, std::size_t rowEnd, std::size_t columnEnd,
                        const Elastic& elastic, Contraction contraction)
{
    const Wall& wall = mesh.line.walls[strip];
    const double b = norm(runOf(mesh.line, wall));
    const Vec2 along = runOf(mesh.line, wall) / b;
    const double t = wall.thickness;
    const double nu = elastic.poisson;
    const double stretch = elastic.e * t / (1 - square(nu));
    const double shear = elastic.e * t / (2 * (1 + nu));
    const double rigidity = stretch * square(t) / 12;

    // The integrals of the linear shapes: their slopes, their product, and their product with the load.
    const std::array<double, 2> rise{-1, 1};
    const double rises = rise[rowEnd] * rise[columnEnd] / b;
    const double product = b * (rowEnd == columnEnd ? 2 : 1) / 6;
    const std::array<double, 2> load{t * mesh.stresses[wall.from], t * mesh.stresses[wall.to]};
    const double loaded = b * (load[0] + load[1] + (rowEnd == columnEnd ? 2 * load[rowEnd] : 0)) / 12;
    const double axial =
        contraction == Contraction::InFull ? stretch * product : elastic.e * t * product + square(nu) * stretch * b / 4;

    const auto with = [&](const OwnBlock& block, double factor, const Hermite& table) {
        return block.plus(factor, table, rowEnd, columnEnd, b);
    };
    const auto poisson = [&](std::size_t row, std::size_t column) {
        return OwnBlock{.uv = nu * stretch * rise[row] / 2}.plus(nu * rigidity / (30 * b), curvatureByValueTimes30, row,
                                                                 column, b);
    };
    const OwnBlock shearing{shear * product, shear * rise[columnEnd] / 2, shear * rise[rowEnd] / 2, shear * rises};
    const OwnBlock uniform = with({.uu = loaded}, load[0] * b / 420, valuesTimes420);
    return {.plain = with({.uu = stretch * rises}, rigidity / cube(b), curvaturesOverWidth).turnedTo(along),
            .slopes = with(shearing, 2 * (1 - nu) * rigidity / (30 * b), slopesTimes30).turnedTo(along),
            .curvatureRight = poisson(rowEnd, columnEnd).turnedTo(along),
            .curvatureLeft = poisson(columnEnd, rowEnd).transposed().turnedTo(along),
            .curvatures = with({.vv = axial}, rigidity * b / 420, valuesTimes420).turnedTo(along),
            .loadOnSlopes = with(uniform, (load[1] - load[0]) * b / 840, rampTimes840).turnedTo(along),
            .loadOnCurvatures = OwnBlock{.vv = loaded}.turnedTo(along)};
}

NodeBlock springBlock(const LineSpring& spring)
{
    return {spring.x, 0, 0, 0, 0, spring.y, 0, 0, 0, 0, 0, 0, 0, 0, 0, spring.rotation};
}

Pencil assembled(const Mesh& mesh, const Elastic& elastic, Contraction contraction)
{
    std::vector<Link> links;
    for (const Wall& wall : mesh.line.walls) {
        links.emplace_back(wall.from, wall.to);
    }
    Pencil pencil({mesh.line.points.size(), links}, freedoms, elastic.e);
    for (std::size_t strip = 0; strip < links.size(); ++strip) {
        const std::array ends{links[strip].first, links[strip].second};
        for (const auto& [row, column] : {Link{0, 0}, Link{1, 0}, Link{1, 1}}) {
            StripBlocks blocks = stripBlocks(mesh, strip, row, column, elastic, contraction);
            for (std::size_t entry = 0; entry < blocks.slopes.size(); ++entry) {
                blocks.slopes[entry] -= blocks.curvatureRight[entry] + blocks.curvatureLeft[entry];
            }
            pencil.add(pencil.k0, ends[row], ends[column], blocks.plain);
            pencil.add(pencil.k2, ends[row], ends[column], blocks.slopes);
            pencil.add(pencil.k4, ends[row], ends[column], blocks.curvatures);
            pencil.add(pencil.g2, ends[row], ends[column], blocks.loadOnSlopes);
            pencil.add(pencil.g4, ends[row], ends[column], blocks.loadOnCurvatures);
        }
    }
    for (const LineSpring& spring : mesh.springs) {
        pencil.add(pencil.k0, spring.point, spring.point, springBlock(spring));
    }
    return pencil;
}

} // namespace tesoura::strip
