// Reads any centre line as plates: which walls are held along both edges, which are free, and which are lips.
#include "core/section/centre_line.h"
#include "core/steel/common/section_data.h"

#include <algorithm>

namespace tesoura::steel {
namespace {

constexpr double facetedWidth = 12;       // In thicknesses: a longer run of facets that hardly turns is a wall.
constexpr double inLine = 0.01;           // The sine of a turn that is only the rounding of coordinates.
constexpr double leastFold = radians(30); // A slighter fold does not hold the edge of a plate.
constexpr double facetWidth = 5;          // In thicknesses: narrower walls are taken as the facets of a bend.

struct Plates {
    CentreLine line;

    [[nodiscard]] std::vector<std::size_t> at(std::size_t point) const
    {
        std::vector<std::size_t> meeting;
        for (std::size_t wall = 0; wall < line.walls.size(); ++wall) {
            if (line.walls[wall].from == point || line.walls[wall].to == point) {
                meeting.push_back(wall);
            }
        }
        return meeting;
    }
    [[nodiscard]] std::size_t farEnd(std::size_t wall, std::size_t point) const
    {
        return line.walls[wall].from + line.walls[wall].to - point;
    }
    /// Along a wall, away from one of its ends.
    [[nodiscard]] Vec2 run(std::size_t wall, std::size_t point) const
    {
        return line.points[farEnd(wall, point)] - line.points[point];
    }
    [[nodiscard]] double sine(std::size_t first, std::size_t second, std::size_t point) const
    {
        return std::abs(cross(unit(run(first, point)), unit(run(second, point))));
    }
    [[nodiscard]] bool isFree(std::size_t point) const { return at(point).size() == 1; }
    [[nodiscard]] bool isWide(std::size_t wall) const
    {
        return norm(run(wall, line.walls[wall].from)) > facetWidth * line.walls[wall].thickness;
    }
};

/// A point in the middle of a straight wall holds nothing. Where the thickness changes there, it is left as a fold.
void joinWallsInLine(Plates& plates)
{
    std::vector<Wall>& walls = plates.line.walls;
    for (std::size_t point = 0; point < plates.line.points.size(); ++point) {
        const std::vector<std::size_t> two = plates.at(point);
        if (two.size() == 2 && plates.sine(two[0], two[1], point) < inLine &&
            walls[two[0]].thickness == walls[two[1]].thickness) {
            walls[two[0]] = {plates.farEnd(two[0], point), plates.farEnd(two[1], point), walls[two[0]].thickness};
            walls.erase(walls.begin() + static_cast<std::ptrdiff_t>(two[1]));
        }
    }
}

/// Follows the facets past one end of a wall, to see whether a wide plate, or a run of facets, is left unheld.
bool endsInShallowFold(const Plates& plates, std::size_t wall, std::size_t point)
{
    const Vec2 heading = -unit(plates.run(wall, point));
    const bool wide = plates.isWide(wall);
    double facets = 0;
    for (std::size_t passed = 0; passed < plates.line.walls.size(); ++passed) {
        const std::vector<std::size_t> meeting = plates.at(point);
        if (meeting.size() != 2) {
            return wide && meeting.size() == 1 && passed > 0;
        }
        wall = meeting[0] + meeting[1] - wall;
        if (dot(heading, unit(plates.run(wall, point))) < std::cos(leastFold) + 1e-9) {
            return false;
        }
        if (plates.isWide(wall)) {
            break;
        }
        facets += norm(plates.run(wall, point)) / plates.line.walls[wall].thickness;
        if (facets > facetedWidth) {
            return true;
        }
        point = plates.farEnd(wall, point);
    }
    return wide;
}

/// The outstand that is all that holds this end of a wall, if that is so.
std::optional<std::size_t> outstandAt(const Plates& plates, std::size_t wall, std::size_t point)
{
    std::vector<std::size_t> across = plates.at(point);
    std::erase_if(across, [&](std::size_t next) { return plates.sine(wall, next, point) < inLine; });
    if (across.size() == 1 && plates.isFree(plates.farEnd(across[0], point))) {
        return across[0];
    }
    return std::nullopt;
}

/// The lip at this end of a wall. Between two outstands of like size, the wall is the web of a channel or a Z instead.
std::optional<std::size_t> lipAt(const Plates& plates, std::size_t wall, std::size_t point)
{
    const std::size_t farEnd = plates.farEnd(wall, point);
    const std::optional<std::size_t> here = outstandAt(plates, wall, point);
    const std::optional<std::size_t> there = outstandAt(plates, wall, farEnd);
    if (!here || plates.isFree(farEnd) ||
        (there && 2 * norm(plates.run(*here, point)) > norm(plates.run(*there, farEnd)))) {
        return std::nullopt;
    }
    return here;
}

Flat flatOf(const Plates& plates, const Profile& profile, const Wall& wall, const std::vector<double>& setbacks)
{
    const Vec2 from = plates.line.points[wall.from];
    const Vec2 to = plates.line.points[wall.to];
    const Vec2 direction = unit(to - from);
    // A sharp corner counts as a bend of inner radius t, and its setback was found for a radius of 0.
    const double scale = profile.radius > 0 ? 1 : 3;
    const double width = std::max(0.0, norm(to - from) - scale * (setbacks[wall.from] + setbacks[wall.to]));
    const Vec2 start = from + std::min(scale * setbacks[wall.from], norm(to - from)) * direction;
    return {.kind = plates.isFree(wall.to) ? Flat::Kind::Outstand : Flat::Kind::Stiffened,
            .from = start,
            .to = start + width * direction,
            .direction = direction,
            .width = width,
            .thickness = wall.thickness};
}

void addLip(const Plates& plates, std::size_t wall, std::vector<Flat>& flats)
{
    const Wall& ends = plates.line.walls[wall];
    const std::optional<std::size_t> lip = lipAt(plates, wall, ends.to);
    if (!lip) {
        return;
    }
    Flat& flange = flats[wall];
    Flat& stiffener = flats[*lip];
    const double turn = std::acos(std::clamp(dot(flange.direction, stiffener.direction), -1.0, 1.0));
    const auto sharing = static_cast<double>(plates.at(ends.to).size() - 1);
    flange.kind = Flat::Kind::Lipped;
    flange.partner = *lip;
    flange.lipDepth = norm(plates.run(*lip, ends.to)) + flange.thickness / 2 * std::tan(turn / 2);
    flange.lipInertia = stiffener.thickness * cube(stiffener.width) * square(std::sin(turn)) / 12 / sharing;
    stiffener.kind = Flat::Kind::Lip;
    stiffener.partner = wall;
}

} // namespace

void addFlats(SectionData& section)
{
    const Profile& profile = section.profile;
    Plates plates{sharpCentreLine(profile)};
    joinWallsInLine(plates);
    const std::vector<double> setbacks = bendSetbacks(plates.line, profile.radius);
    std::vector<Flat> flats;
    section.shallowFold = plates.line.walls.size() == 1;
    for (std::size_t index = 0; index < plates.line.walls.size(); ++index) {
        Wall& wall = plates.line.walls[index];
        if (plates.isFree(wall.from) || lipAt(plates, index, wall.from)) {
            std::swap(wall.from, wall.to);
        }
        flats.push_back(flatOf(plates, profile, wall, setbacks));
        if (endsInShallowFold(plates, index, wall.from) || endsInShallowFold(plates, index, wall.to)) {
            section.shallowFold = true;
        }
    }
    for (std::size_t wall = 0; wall < flats.size(); ++wall) {
        addLip(plates, wall, flats);
    }
    for (const Placement& place : partPlacements(profile)) {
        const std::size_t first = section.flats.size();
        for (Flat flat : flats) {
            flat.from = rotated(place(flat.from) - section.properties.centroid, -section.angle);
            flat.to = rotated(place(flat.to) - section.properties.centroid, -section.angle);
            flat.direction = place(flat.direction) - place.origin;
            flat.partner += first;
            section.flats.push_back(flat);
        }
    }
}

} // namespace tesoura::steel
