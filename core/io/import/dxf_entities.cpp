#include "core/io/import/dxf_entities.h"

namespace tesoura::imports {
namespace {

// Bits of group code 70.
constexpr unsigned closedFlag = 1;
constexpr unsigned spatialFlag = 8;
constexpr unsigned meshFlags = 16 | 64;
constexpr unsigned splineFrameFlag = 16;

struct Vertex {
    Vec3 point;
    double bulge = 0; ///< The tangent of a quarter of the sweep of the arc that starts here.
};

unsigned flagsOf(const DxfRecord& record)
{
    return static_cast<unsigned>(record.integer(70));
}

Stroke arc(const Axes& axes, Vec3 from, Vec3 to, Vec3 radial, double sweep)
{
    const Vec3 tangent = std::copysign(1.0, sweep) * Vec3{-radial.y, radial.x, 0};
    return {.from = axes.toGlobal(from),
            .to = axes.toGlobal(to),
            .sweep = std::abs(sweep),
            .radial = axes.toGlobal(radial),
            .tangent = axes.toGlobal(tangent)};
}

Stroke arcEntity(const DxfRecord& record)
{
    const double start = record.number(50);
    const double end = record.number(51, 360);
    const double turn = std::fmod(std::fmod(end - start, 360) + 360, 360);
    const auto radial = [&](double angle) {
        return std::abs(record.number(40)) * Vec3{std::cos(radians(angle)), std::sin(radians(angle)), 0};
    };
    return arc(entityAxes(record), record.point(10) + radial(start), record.point(10) + radial(end), radial(start),
               turn == 0 && end != start ? 2 * pi : radians(turn));
}

std::vector<Stroke> chainStrokes(const std::vector<Vertex>& vertices, bool closed, const Axes& axes)
{
    constexpr double flat = 1e-9;
    std::vector<Stroke> strokes;
    for (std::size_t index = 0; vertices.size() > 1 && index + (closed ? 0 : 1) < vertices.size(); ++index) {
        const auto [from, bulge] = vertices[index];
        const Vec3 to = vertices[(index + 1) % vertices.size()].point;
        if (std::abs(bulge) < flat || from == to) {
            strokes.push_back({axes.toGlobal(from), axes.toGlobal(to)});
        } else {
            const Vec3 chord = to - from;
            const Vec3 centre = (from + to) / 2 + (1 - square(bulge)) / (4 * bulge) * Vec3{-chord.y, chord.x, 0};
            strokes.push_back(arc(axes, from, to, from - centre, 4 * std::atan(bulge)));
        }
    }
    return strokes;
}

std::vector<Vertex> lightVertices(const DxfRecord& record)
{
    std::vector<Vertex> vertices;
    const double elevation = record.number(38);
    for (const DxfTag& tag : record.tags) {
        if (tag.code == 10) {
            vertices.push_back({{tag.number, 0, elevation}});
        } else if (tag.code == 20 && !vertices.empty()) {
            vertices.back().point.y = tag.number;
        } else if (tag.code == 42 && !vertices.empty()) {
            vertices.back().bulge = tag.number;
        }
    }
    return vertices;
}

std::vector<Stroke> heavyStrokes(const DxfRecord& record, std::span<const DxfRecord> records)
{
    const bool spatial = (flagsOf(record) & spatialFlag) != 0;
    const double elevation = record.number(30) != 0 || records.empty() ? record.number(30) : records.front().number(30);
    std::vector<Vertex> vertices;
    for (const DxfRecord& vertex : records) {
        if ((flagsOf(vertex) & splineFrameFlag) == 0) {
            const Vec3 point = vertex.point(10);
            vertices.push_back(spatial ? Vertex{point} : Vertex{{point.x, point.y, elevation}, vertex.number(42)});
        }
    }
    return chainStrokes(vertices, (flagsOf(record) & closedFlag) != 0, spatial ? Axes{} : entityAxes(record));
}

} // namespace

Axes entityAxes(const DxfRecord& record)
{
    const Vec3 extrusion = record.point(210, {0, 0, 1});
    if (!(norm(extrusion) > 1e-12)) {
        return {};
    }
    const Vec3 z = unit(extrusion);
    const bool nearlyUp = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vec3 x = unit(cross(nearlyUp ? Vec3{0, 1, 0} : Vec3{0, 0, 1}, z));
    return {x, cross(z, x), z};
}

std::optional<std::vector<Stroke>> strokesOf(const DxfRecord& record, std::span<const DxfRecord> vertices)
{
    if (record.type == "LINE" || record.type == "3DLINE") {
        return std::vector{Stroke{record.point(10), record.point(11)}};
    }
    if (record.type == "ARC") {
        return std::vector{arcEntity(record)};
    }
    if (record.type == "LWPOLYLINE") {
        return chainStrokes(lightVertices(record), (flagsOf(record) & closedFlag) != 0, entityAxes(record));
    }
    if (record.type == "POLYLINE" && (flagsOf(record) & meshFlags) == 0) {
        return heavyStrokes(record, vertices);
    }
    return std::nullopt;
}

} // namespace tesoura::imports
