#include "core/drawing/collapse_figure.h"

#include <algorithm>

namespace tesoura::drawing {

CollapseFigure collapseFigure(const collapse::Trial& trial)
{
    const collapse::ShellMesh& mesh = trial.mesh;
    const auto sideways = [&](std::size_t node) {
        return trial.displacements.empty() ? Vec3{} : Vec3{trial.displacements[node].x, trial.displacements[node].y};
    };
    double largest = 1e-12;
    double radius = 0;
    for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
        largest = std::max(largest, norm(sideways(node)));
        radius = std::max(radius, std::hypot(mesh.perfect[node].x, mesh.perfect[node].y));
    }
    CollapseFigure figure{.magnification = std::clamp(std::round(0.6 * radius / largest), 1.0, 50.0)};
    const auto place = [&](std::size_t node) { return mesh.nodes[node] + figure.magnification * sideways(node); };

    // The column lies across the page, with its open side turned partly towards the viewer.
    const Vec3 towards = unit(Vec3{0.6, 0.7, 0.4});
    const Vec3 up = unit(cross(towards, Vec3{0, 0, 1}));
    const Vec3 right = cross(up, towards);
    std::vector<std::pair<double, Path>> faces;
    for (const collapse::Shell& shell : mesh.shells) {
        Path path{.closed = true, .pen = {Colour{60, 70, 80, 90}, 0.1}};
        for (const std::size_t corner : {0, 4, 1, 5, 2, 6, 3, 7}) {
            path.points.push_back({dot(place(shell.nodes[corner]), right), dot(place(shell.nodes[corner]), up)});
        }
        const auto [a, b, c, d] =
            std::array{place(shell.nodes[0]), place(shell.nodes[1]), place(shell.nodes[2]), place(shell.nodes[3])};
        const double light =
            (shell.rigid ? 0.3 : 0.55) + 0.45 * std::abs(dot(unit(cross(c - a, d - b)), unit(towards + up)));
        const double moved = norm(sideways(shell.nodes[4]) + sideways(shell.nodes[6])) / 2 / largest;
        const auto channel = [&](double still, double far) {
            return static_cast<std::uint8_t>(light * std::lerp(still, far, moved));
        };
        path.fill = Colour{channel(150, 250), channel(195, 150), channel(235, 50)};
        faces.emplace_back(dot(a + c, towards), std::move(path));
    }
    std::ranges::sort(faces, {}, [](const auto& face) { return face.first; });
    Layer& layer = figure.drawing.layer("shells");
    for (auto& [depth, path] : faces) {
        layer.items.emplace_back(std::move(path));
    }
    return figure;
}

} // namespace tesoura::drawing
