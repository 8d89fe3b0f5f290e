// Simplifies centre lines.
#include "core/strip/folds.h"

#include <algorithm>
#include <optional>

namespace tesoura::strip {
namespace {

constexpr double steepestChordTurn = radians(47);
constexpr double widestBend = radians(125);
constexpr double steepestKink = radians(20);

using Meetings = std::vector<std::vector<std::size_t>>;

/// What lies past one end of a wall, where just one other wall goes on from it.
struct Onward {
    std::size_t wall;
    std::size_t point;
    Vec2 run;
    double turn;
};

std::optional<Onward> onward(const CentreLine& line, const Meetings& meetings, std::size_t wall, std::size_t end)
{
    if (meetings[end].size() != 2) {
        return std::nullopt;
    }
    const std::size_t next = meetings[end][0] + meetings[end][1] - wall;
    const std::size_t far = line.walls[next].from + line.walls[next].to - end;
    const Vec2 in = line.points[end] - line.points[line.walls[wall].from + line.walls[wall].to - end];
    const Vec2 out = line.points[far] - line.points[end];
    return Onward{next, far, out, std::atan2(cross(in, out), dot(in, out))};
}

/// Removes a wall and its point `gone`, whose other walls pass to the wall's other end.
void contract(CentreLine& line, std::size_t index, std::size_t gone)
{
    const std::size_t kept = line.walls[index].from + line.walls[index].to - gone;
    line.walls.erase(line.walls.begin() + static_cast<std::ptrdiff_t>(index));
    line.points.erase(line.points.begin() + static_cast<std::ptrdiff_t>(gone));
    for (Wall& wall : line.walls) {
        for (std::size_t* end : {&wall.from, &wall.to}) {
            *end = *end == gone ? kept : *end;
            *end -= *end > gone ? 1 : 0;
        }
    }
}

/// A chord is short, and turns gently the same way at both ends. Alone, it must be no longer than three thicknesses.
std::vector<bool> chordsOf(const CentreLine& line)
{
    const Meetings meetings = wallsAtPoints(line);
    const double longest = 0.1 * extent(line);
    std::vector<bool> candidate(line.walls.size());
    for (std::size_t index = 0; index < line.walls.size(); ++index) {
        const Wall& wall = line.walls[index];
        const double length = norm(runOf(line, wall));
        const auto before = onward(line, meetings, index, wall.from);
        const auto after = onward(line, meetings, index, wall.to);
        candidate[index] = before && after && before->turn * after->turn < 0 &&
                           std::max(std::abs(before->turn), std::abs(after->turn)) < steepestChordTurn &&
                           length < std::max(longest, 3 * wall.thickness) &&
                           length < 2 * std::max(norm(before->run), norm(after->run));
    }
    std::vector<bool> chords(line.walls.size());
    for (std::size_t index = 0; index < line.walls.size(); ++index) {
        const Wall& wall = line.walls[index];
        chords[index] = candidate[index] && (norm(runOf(line, wall)) < 3 * wall.thickness ||
                                             candidate[onward(line, meetings, index, wall.from)->wall] ||
                                             candidate[onward(line, meetings, index, wall.to)->wall]);
    }
    return chords;
}

/// Extends a chord's neighbours until they meet, unless the bend would then be too wide for a corner.
void squareOff(CentreLine& line, std::size_t index)
{
    const Meetings meetings = wallsAtPoints(line);
    const Wall wall = line.walls[index];
    const Onward before = *onward(line, meetings, index, wall.from);
    const Onward after = *onward(line, meetings, index, wall.to);
    const double turn = std::abs(before.turn - after.turn);
    if (turn > widestBend || turn < 1e-6) {
        return;
    }
    line.points[wall.from] += cross(runOf(line, wall), after.run) / cross(before.run, after.run) * before.run;
    contract(line, index, wall.to);
}

void straightenKinks(CentreLine& line)
{
    Meetings meetings = wallsAtPoints(line);
    for (std::size_t point = line.points.size(); point-- > 0;) {
        if (meetings[point].size() != 2) {
            continue;
        }
        const Onward one = *onward(line, meetings, meetings[point][0], point);
        const Onward other = *onward(line, meetings, meetings[point][1], point);
        const Vec2 normal = perpendicular(unit(one.run - other.run));
        const double depth = dot(normal, one.run);
        const double thickness = line.walls[one.wall].thickness;
        if (std::abs(one.turn) > steepestKink || std::abs(depth) > thickness) {
            continue;
        }
        if (thickness == line.walls[other.wall].thickness) {
            contract(line, one.wall, point);
            meetings = wallsAtPoints(line);
        } else {
            line.points[point] += depth * normal;
        }
    }
}

} // namespace

Meetings wallsAtPoints(const CentreLine& line)
{
    Meetings meetings(line.points.size());
    for (std::size_t index = 0; index < line.walls.size(); ++index) {
        meetings[line.walls[index].from].push_back(index);
        meetings[line.walls[index].to].push_back(index);
    }
    return meetings;
}

double extent(const CentreLine& line)
{
    const auto [left, right] = std::ranges::minmax(line.points, {}, &Vec2::x);
    const auto [bottom, top] = std::ranges::minmax(line.points, {}, &Vec2::y);
    return norm(Vec2{right.x - left.x, top.y - bottom.y});
}

CentreLine withoutSlivers(CentreLine line)
{
    const double longest = 0.01 * extent(line);
    for (std::size_t index = line.walls.size(); index-- > 0;) {
        const Wall wall = line.walls[index];
        if (norm(runOf(line, wall)) < std::min(0.1 * wall.thickness, longest)) {
            contract(line, index, wall.from);
        }
    }
    // A sliver of a cell leaves a wall from a point to itself.
    std::erase_if(line.walls, [](const Wall& wall) { return wall.from == wall.to; });
    return line;
}

CentreLine sharpened(CentreLine line)
{
    if (isCurved(line)) {
        return line;
    }
    const std::vector<bool> chords = chordsOf(line);
    for (std::size_t index = line.walls.size(); index-- > 0;) {
        if (chords[index]) {
            squareOff(line, index);
        }
    }
    straightenKinks(line);
    return line;
}

bool isCurved(const CentreLine& line)
{
    const std::vector<bool> chords = chordsOf(line);
    return chords.size() > 8 && std::ranges::count(chords, false) <= 2 &&
           std::ranges::none_of(line.walls, [&, longest = 0.15 * extent(line)](const Wall& wall) {
               return norm(runOf(line, wall)) > longest;
           });
}

} // namespace tesoura::strip
