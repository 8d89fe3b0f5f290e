// What the checks need to know of a section, whatever its steel and lengths. It is worked out once and shared.
#pragma once

#include "core/section/properties.h"

#include <memory>

namespace tesoura::steel {

enum class Axis { X, Y };

constexpr Axis other(Axis axis)
{
    return axis == Axis::X ? Axis::Y : Axis::X;
}

/// The flat part of a thin wall, between its bends.
struct Flat {
    enum class Kind {
        Stiffened, ///< Held along both edges.
        Lipped,    ///< Held along `from`, and stiffened along `to` by the flat `partner`.
        Outstand,  ///< Free along `to`.
        Lip,       ///< An outstand that stiffens the flat `partner`.
    };

    Kind kind = Kind::Stiffened;
    Vec2 from; ///< From the centroid, along the bending axes.
    Vec2 to;
    Vec2 direction; ///< A unit vector, along the section's own x and y.
    double width = 0;
    double thickness = 0;
    std::size_t partner = 0;
    double lipDepth = 0;   ///< Of a lipped flat: D, overall.
    double lipInertia = 0; ///< Of a lipped flat: Is.

    [[nodiscard]] bool hasFreeEdge() const { return kind == Kind::Outstand || kind == Kind::Lip; }
};

struct SectionData {
    Profile profile;
    SectionProperties properties;
    /// The bending axes. They are the principal ones, except in a Z, which standards bend in the plane of its web.
    double angle = 0;
    double ix = 0;
    double iy = 0;
    Fibres fibres;

    std::vector<Flat> flats;  ///< Of cold-formed shapes and rectangular tubes; those of both parts of a pair.
    bool shallowFold = false; ///< Some wide wall ends in a fold too slight to hold its edge.
    bool closed = false;
    std::vector<Vec2> corners;               ///< Of a Z's outline, from the centroid along x and y.
    std::shared_ptr<const SectionData> part; ///< Of a pair.

    /// Whether it bends alike in both senses about this axis.
    [[nodiscard]] bool isSymmetric(Axis axis) const;
};

/// Remembered for the sections last asked about. Any thread may call it.
std::shared_ptr<const SectionData> sectionData(const Profile& profile);

/// Fills in `flats` and `shallowFold`.
void addFlats(SectionData& section);

bool isZed(Shape shape);
bool isAngle(Shape shape);
bool isFlangedI(Shape shape);

} // namespace tesoura::steel
