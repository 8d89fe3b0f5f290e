// A cross-section as plain data, in metres. x is to the right and y is up; the depth runs along y.
#pragma once

#include "core/base/geometry.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace tesoura {

enum class Shape {
    Generic, ///< Given by its properties: analysed, never checked.

    // Cold-formed: outside dimensions, one thickness, and bends of `radius`.
    Channel,       ///< U: the web is on the left.
    LippedChannel, ///< Ue
    Angle,         ///< L: the heel is at the lower left.
    Hat,           ///< Cr: `depth` is the walls, `width` the top, and `lip` includes the wall's thickness.
    Zed,           ///< Z: the top flange points to +x.
    LippedZed90,
    LippedZed45,
    Box,   ///< CX: two channels, lipped or not, seam-welded toe to toe. `width` is overall.
    Drawn, ///< Any thin-walled shape, by its centre line.

    RoundTube,       ///< TC: `depth` and `width` are the outside diameter.
    RectangularTube, ///< TR, TQ

    // `thickness` is the web's, and `radius` the root fillet's.
    RolledI,
    WeldedI, ///< The bottom flange may differ.
    RolledChannel,
    Tee, ///< The flange is on top.
    RolledAngle,
    RoundBar,

    ConcreteRectangle,
    ConcreteCircle,
    ConcreteL,       ///< As an angle: the upright leg is `thickness` wide, the level one `flangeThickness`.
    ConcreteU,       ///< As a channel: the web is `thickness` wide, the flanges `flangeThickness`.
    ConcretePolygon, ///< Its corners are `drawn.points`.
};

/// How two equal profiles are battened into one member. The parts stand side by side along x.
enum class Arrangement {
    Single,
    BackToBack, ///< 2U ][ and 2L ┘└. `distance` is the gap.
    FaceToFace, ///< UU [ ] and LL └ ┘. `distance` is the overall width.
    Diamond,    ///< VV < >: angles turned by 45°. `distance` is from heel to heel.
    Star,       ///< XL: angles heel to heel, as a cross. `distance` is the gap along both x and y.
};

struct Pairing {
    Arrangement arrangement = Arrangement::Single;
    double distance = 0;
    std::optional<double> battenSpacing; ///< If absent, the battens are at the thirds of each member.

    bool operator==(const Pairing&) const = default;
};

struct Wall {
    std::size_t from = 0;
    std::size_t to = 0;
    double thickness = 0;

    bool operator==(const Wall&) const = default;
};

/// Straight walls between points: open, branched or closed.
struct CentreLine {
    std::vector<Vec2> points;
    std::vector<Wall> walls;

    bool operator==(const CentreLine&) const = default;
};

/// An elastic restraint along the member at one point of a drawn shape, per metre. Only finite strips use it.
struct LineSpring {
    std::size_t point = 0;
    double x = 0;        ///< N/m per m
    double y = 0;        ///< N/m per m
    double rotation = 0; ///< N·m/rad per m

    bool operator==(const LineSpring&) const = default;
};

struct GivenProperties {
    double area = 0;
    double ix = 0;
    double iy = 0;
    double j = 0;
    double shearAreaY = 0; ///< For shear along y. With 0 there is no shear deformation.
    double shearAreaX = 0;

    bool operator==(const GivenProperties&) const = default;
};

/// Fields that a shape does not use are zero. Make one with parseDesignation() or drawnProfile().
struct Profile {
    Shape shape = Shape::Generic;
    double depth = 0;
    double width = 0;
    double thickness = 0; ///< Of the steel, without its coating.
    double lip = 0;
    double radius = 0;          ///< Inner. A drawn shape with 0 has sharp corners.
    double flangeThickness = 0; ///< The mean, where the flange tapers.
    double flangeSlope = 0;
    double bottomWidth = 0; ///< Of every I: equal to the top flange unless it is a singly symmetric welded one.
    double bottomThickness = 0;
    double coating = 0; ///< Zinc, which the designated thickness includes.
    Pairing pairing;
    CentreLine drawn;
    std::vector<LineSpring> springs;
    GivenProperties given;

    bool operator==(const Profile&) const = default;
};

bool isColdFormed(Shape shape);
bool isConcrete(Shape shape);
inline bool isPair(const Profile& profile)
{
    return profile.pairing.arrangement != Arrangement::Single;
}

/// One of the two parts of a pair; any other profile is its own part.
Profile singlePart(Profile profile);

/// A chain of walls of one thickness. It is not validated.
Profile drawnProfile(std::vector<Vec2> points, double thickness, double innerRadius = 0, bool closed = false);

/// The inner bend radius of NBR 6355.
double standardBendRadius(double thickness);

/// Throws an Error that names the dimension or the wall at fault. Walls and points are counted from 1.
void validate(const Profile& profile);

} // namespace tesoura
