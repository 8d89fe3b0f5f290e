// External shape coefficients of a rectangular building, zone by zone (ABNT NBR 6123, chapter 6).
#pragma once

#include "core/base/names.h"
#include "core/base/text.h"

#include <optional>
#include <string>
#include <vector>

namespace tesoura::loads {

enum class RoofShape { DuoPitch, MonoPitch, Vault };
Names<RoofShape> namesOf(RoofShape);
Text titleOf(RoofShape value);

/// x runs across the building from its left wall, and y along it from its front gable. A mono-pitch roof rises with x.
struct Building {
    RoofShape roof = RoofShape::DuoPitch;
    double width = 0; ///< Of all its spans.
    double length = 0;
    double eaves = 0; ///< Height of the roof's lowest edge over the walls.
    double rise = 0;  ///< From the eaves to the top of the roof.
    int spans = 1;    ///< Equal duo-pitch roofs side by side.

    /// Radians; of a vault, that of its chord to the crown.
    [[nodiscard]] double pitch() const;
    /// Of the roof above the ground. A vault is taken as circular.
    [[nodiscard]] double heightAt(double x) const;
};

/// The wall that the wind strikes, and the surfaces that it loads.
enum class Face { Left, Right, Front, Back, Roof };
Names<Face> namesOf(Face);
Text titleOf(Face value);

constexpr bool isAcross(Face windward)
{
    return windward == Face::Left || windward == Face::Right;
}

struct Interval {
    double from = 0;
    double to = 0;

    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] double middle() const { return (from + to) / 2; }
};

/// Its length is zero or less if they do not meet.
Interval overlap(Interval a, Interval b);

/// One coefficient of the standard. It serves both senses of its wind.
struct Zone {
    std::string name; ///< As the standard's: "A", "EF", "C1".
    bool across = true;
    bool onRoof = false;
    double tabulated = 0; ///< If the shape is outside the table, the value at the table's nearest edge.
    bool covered = true;  ///< Whether the shape is inside the table.
    std::optional<double> given;

    /// As in "across.EF".
    [[nodiscard]] std::string key() const { return (across ? "across." : "along.") + name; }
    [[nodiscard]] double ce() const { return given.value_or(tabulated); }
};

/// Where a zone lies under one wind, on plan. On a wall, one of the intervals has no length.
struct Patch {
    Face windward = Face::Left;
    Face on = Face::Roof;
    Interval x;
    Interval y;
    std::size_t zone = 0;
};

/// Peak suctions on edge strips, for cladding and what holds it. Absent where the table has none.
struct LocalSuction {
    double wall = 0;
    double wallStrip = 0; ///< Width, from each corner.
    std::optional<double> eavesCorner;
    std::optional<double> ridgeCorner;
    std::optional<double> eaves;
    std::optional<double> ridge;
    double roofStrip = 0;
};

struct WindZones {
    double width = 0;
    double length = 0;
    std::vector<Zone> zones;
    std::vector<Patch> patches;
    LocalSuction local;
    std::vector<Text> outside; ///< How the shape leaves the tables.
    std::vector<Text> remarks; ///< How the tables were read.
};

WindZones windZones(const Building& building);

/// The mean Ce over a rectangle of a face, on plan. Beyond the walls, the zones at the edge go on.
double meanCoefficient(const WindZones& zones, Face windward, Face on, Interval x, Interval y);

} // namespace tesoura::loads
