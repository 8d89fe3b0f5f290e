#include "core/solid/collapse/shell_mesh.h"

#include "core/base/error.h"
#include "core/section/centre_line.h"
#include "core/section/properties.h"
#include "core/strip/critical.h"
#include "core/strip/mode_shape.h"

#include <algorithm>

namespace tesoura::collapse {
namespace {

/// The cross-section as curved segments, each with a start, a middle and an end.
struct Ring {
    struct Segment {
        std::array<std::size_t, 3> points;
        double thickness;
    };

    std::vector<Vec2> points;
    std::vector<bool> middles;
    std::vector<Segment> segments;

    std::size_t add(Vec2 point, bool middle = false)
    {
        points.push_back(point);
        middles.push_back(middle);
        return points.size() - 1;
    }
};

Ring ringOf(const Profile& profile, double size)
{
    const CentreLine sharp = sharpCentreLine(profile);
    const std::vector<double> setbacks =
        profile.radius > 0 ? bendSetbacks(sharp, profile.radius) : std::vector<double>(sharp.points.size());
    Ring ring;
    std::vector<std::optional<std::size_t>> reached(sharp.points.size());
    for (const Wall& wall : sharp.walls) {
        // The point at which the flat leaves a corner. The second wall to come there closes the bend.
        const auto flatEnd = [&](std::size_t corner, std::size_t other) {
            const Vec2 at = sharp.points[corner];
            const Vec2 away = unit(sharp.points[other] - at);
            if (!reached[corner]) {
                return *(reached[corner] = ring.add(at + setbacks[corner] * away));
            }
            if (setbacks[corner] == 0) {
                return *reached[corner];
            }
            const Vec2 back = unit(ring.points[*reached[corner]] - at);
            const double turn = std::acos(std::clamp(-dot(back, away), -1.0, 1.0));
            const std::size_t middle = ring.add(at + setbacks[corner] * std::tan(turn / 4) * unit(back + away), true);
            const std::size_t end = ring.add(at + setbacks[corner] * away);
            // Walls that follow each other keep one side up.
            ring.segments.push_back({corner == wall.from ? std::array{*reached[corner], middle, end}
                                                         : std::array{end, middle, *reached[corner]},
                                     wall.thickness});
            return end;
        };
        std::size_t start = flatEnd(wall.from, wall.to);
        const std::size_t last = flatEnd(wall.to, wall.from);
        const Vec2 from = ring.points[start];
        const Vec2 run = ring.points[last] - from;
        const int pieces = std::max(1, static_cast<int>(std::ceil(norm(run) / size - 0.2)));
        for (int piece = 1; piece <= pieces; ++piece) {
            const std::size_t middle = ring.add(from + run * (piece - 0.5) / pieces, true);
            const std::size_t end = piece == pieces ? last : ring.add(from + run * piece / pieces);
            ring.segments.push_back({{start, middle, end}, wall.thickness});
            start = end;
        }
    }
    return ring;
}

/// A shape of the section, and the number of half-waves that it makes along the column.
struct Wave {
    std::vector<Vec2> shape;
    int halfWaves = 1;
    bool clamped = false; ///< One bulge, with no slope at the ends.

    [[nodiscard]] double along(double fraction) const
    {
        return clamped ? square(std::sin(pi * fraction)) : std::cos(pi * halfWaves * (fraction - 0.5));
    }
};

Wave stripWave(const Column& column, const Ring& ring, double halfWavelength, double amplitude)
{
    const strip::ModeShape mode = strip::modeShape(column.profile, {column.e}, strip::compression, halfWavelength);
    // An odd number puts a crest at mid-length, where the bow is largest.
    const double span = flexibleLength(column);
    Wave wave{.halfWaves = 2 * static_cast<int>(span / halfWavelength / 2) + 1};
    for (const Vec2 point : ring.points) {
        wave.shape.push_back(amplitude * strip::displacementNear(mode, point));
    }
    return wave;
}

/// The two global modes of a long strip model, in which the section keeps its shape: a bow about the minor axis, and
/// a twist, which the plates hold to half the length.
std::vector<Wave> globalWaves(const Column& column, const Ring& ring, const SectionProperties& properties, Vec2 across)
{
    const bool fixed = column.ends == Ends::Fixed;
    const double bow = column.imperfections.bow * column.length;
    double reach = 0;
    for (const Vec2 point : ring.points) {
        reach = std::max(reach, norm(point - properties.shearCentre));
    }
    Wave twist{.clamped = true};
    for (const Vec2 point : ring.points) {
        twist.shape.push_back(bow / 2 / reach * perpendicular(point - properties.shearCentre));
    }
    return {{std::vector(ring.points.size(), bow * across), 1, fixed}, twist};
}

double minorAxisTurn(const SectionProperties& properties)
{
    return properties.principal.angle + (properties.principal.iy <= properties.principal.ix ? 0 : pi / 2);
}

} // namespace

double flexibleLength(const Column& column)
{
    const double thickness = sharpCentreLine(column.profile).walls[0].thickness;
    return column.length - 2 * std::max(column.plateOffset, std::min(4 * thickness, column.length / 10));
}

std::vector<double> signsOf(const Column& column)
{
    if (column.sense != Sense::Both) {
        return {column.sense == Sense::Positive ? 1.0 : -1.0};
    }
    return sectionProperties(column.profile).symmetry == Symmetry::Double ? std::vector{1.0} : std::vector{1.0, -1.0};
}

ShellMesh shellMesh(const Column& column, double sign)
{
    const SectionProperties properties = sectionProperties(column.profile);
    const strip::CriticalStresses critical =
        strip::cachedCriticalStresses(column.profile, {column.e}, strip::compression);
    const double span = flexibleLength(column);
    const Fibres& fibres = properties.fibres;
    const double extent = std::max(fibres.left + fibres.right, fibres.top + fibres.bottom);
    const double localWave = std::min({critical.local ? critical.local->length : extent, 1.5 * extent, span});
    // A quadratic element follows a third of a half-wave closely.
    const Ring ring = ringOf(column.profile, column.coarseness * std::min(localWave, extent) / 3);
    const double rowsWanted = std::max(3.0, std::ceil(span / (column.coarseness * localWave / 3) / 2));
    if (2 * rowsWanted * static_cast<double>(ring.segments.size()) > mostShells) {
        throw Error(
            msg("This column needs more than the limit of {0} shells; shorten it or use a coarser mesh", mostShells));
    }
    const auto rows = 2 * static_cast<std::size_t>(rowsWanted) + 2;

    const double turn = minorAxisTurn(properties);
    std::vector<Wave> waves = globalWaves(column, ring, properties, rotated({1, 0}, turn));
    const double thickness = ring.segments[0].thickness;
    for (const auto& [mode, size] : {std::pair{critical.local, column.imperfections.local},
                                     {critical.distortional, column.imperfections.distortional}}) {
        if (mode && size > 0) {
            waves.push_back(stripWave(column, ring, std::min(mode->length, span), size * thickness));
        }
    }

    ShellMesh mesh;
    std::vector<std::vector<std::size_t>> numbers(2 * rows + 1, std::vector<std::size_t>(ring.points.size()));
    for (std::size_t level = 0; level < numbers.size(); ++level) {
        const double steps = static_cast<double>(level) - 2;
        const double fraction = std::clamp(steps / static_cast<double>(2 * rows - 4), 0.0, 1.0);
        const double z =
            (column.length - span) / 4 * (2 + steps - fraction * static_cast<double>(2 * rows - 4)) + fraction * span;
        for (std::size_t point = 0; point < ring.points.size(); ++point) {
            if (level % 2 == 1 && ring.middles[point]) {
                continue;
            }
            Vec2 flaw;
            for (const Wave& wave : waves) {
                flaw += sign * wave.along(fraction) * wave.shape[point];
            }
            const Vec2 place = rotated(ring.points[point] - properties.centroid, -turn);
            const Vec2 flawed = place + rotated(flaw, -turn);
            numbers[level][point] = mesh.nodes.size();
            mesh.perfect.push_back({place.x, place.y, z});
            mesh.nodes.push_back({flawed.x, flawed.y, mesh.perfect.back().z});
        }
    }
    mesh.ends = {numbers.front(), numbers.back()};
    for (std::size_t level = 0; level + 2 < numbers.size(); level += 2) {
        for (const Ring::Segment& segment : ring.segments) {
            const auto [start, middle, end] = segment.points;
            const auto at = [&](std::size_t up, std::size_t point) { return numbers[level + up][point]; };
            mesh.shells.push_back({{at(0, start), at(0, end), at(2, end), at(2, start), at(0, middle), at(1, end),
                                    at(2, middle), at(1, start)},
                                   segment.thickness,
                                   level == 0 || level + 3 == numbers.size()});
        }
    }
    return mesh;
}

} // namespace tesoura::collapse
