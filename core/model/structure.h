// What a structure is made of. All values are SI.
#pragma once

#include "core/base/geometry.h"
#include "core/model/ids.h"
#include "core/section/profile.h"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace tesoura {

/// The six freedoms of a node, in global axes. A plane model has ux, uy and rz.
enum Freedom : std::size_t { Ux, Uy, Uz, Rx, Ry, Rz };
inline constexpr std::size_t freedomCount = 6;

/// Displacements or forces, by Freedom.
using Vec6 = std::array<double, freedomCount>;

struct Material {
    std::string id;
    double e = 200e9;
    double g = 77e9;
    std::optional<double> fy; ///< Steel without it is not checked.
    std::optional<double> fu;
    std::optional<double> fck; ///< Its presence makes this a concrete.
    double density = 7850;
    double thermalExpansion = 1.2e-5;
    std::optional<double> pricePerKg;

    bool operator==(const Material&) const = default;
};

struct Section {
    std::string id;
    Profile profile;

    bool operator==(const Section&) const = default;
};

/// Restraint at a node by something that the model does not contain, such as a purlin behind a plane frame.
/// It shortens buckling lengths and takes no part in the analysis.
enum class Bracing {
    None,
    Lateral, ///< Held sideways, out of the plane of the frame or truss, but free to twist.
    Full,    ///< Held sideways and against twist.
};

struct Node {
    NodeId id{};
    Vec3 position;
    Bracing bracing = Bracing::None;

    bool operator==(const Node&) const = default;
};

enum class MemberType { Frame, Truss };

struct MemberEnd {
    bool hinged = false;
    double rigidLength = 0;        ///< Of the rigid zone, from the node along the member.
    std::optional<double> springX; ///< Semi-rigid joint, N·m/rad, for the bending that Ix resists.
    std::optional<double> springY;

    bool operator==(const MemberEnd&) const = default;
};

/// What the user has fixed. An absent length is the distance between braces, never zero.
struct BucklingLengths {
    std::optional<double> klx;
    std::optional<double> kly;
    std::optional<double> klz;
    std::optional<double> lb;
    std::optional<double> cb;
    bool fromAnalysis = false; ///< Absent flexural lengths come from the buckling analysis.

    bool operator==(const BucklingLengths&) const = default;
};

/// The end joints of a member, as far as its own resistance depends on them.
struct Connection {
    double netAreaRatio = 1; ///< An / Ag; 1 where it is welded.
    double ct = 1;           ///< Shear lag.
    bool oneLeg = false;     ///< A single angle joined by one leg, welded or with two bolts or more.

    bool operator==(const Connection&) const = default;
};

/// Sheeting screwed to the top (+y) flange of a purlin or girt, by how the member spans.
enum class Sheeting { None, SimpleSpan, Continuous };

struct Member {
    MemberId id{};
    NodeId i{};
    NodeId j{};
    MemberType type = MemberType::Frame;
    std::string section;
    std::string material;
    std::string group;
    std::array<MemberEnd, 2> ends; ///< At i and at j.
    double roll = 0;               ///< Radians.
    bool tensionOnly = false;
    bool loadsAtNodes = false;  ///< A truss member's span loads do not bend it, as when purlins sit on the nodes.
    double stiffnessFactor = 1; ///< On both bending inertias, as for cracked concrete.
    double torsionFactor = 1;
    BucklingLengths lengths;
    Connection connection;
    Sheeting sheeting = Sheeting::None;

    bool operator==(const Member&) const = default;
};

/// Settings of the members that share a group's name. A group needs no entry.
struct Group {
    std::string name;
    bool locked = false;                   ///< Automatic sizing leaves it alone.
    std::optional<double> maxDepth;        ///< For automatic sizing.
    std::vector<std::string> series;       ///< Catalogue series to size from; if empty, those like its profile.
    std::optional<double> deflectionLimit; ///< n of span / n, in place of the model's; 0 for no limit.
    std::optional<double> minSide;         ///< For the optimiser of concrete columns.
    std::optional<double> maxSide;
    std::optional<double> maxWidth;    ///< Along the section's x; `maxDepth` bounds its y.
    std::optional<double> barDiameter; ///< Of a concrete column's bars. If absent, the program chooses.
    int barCount = 0;                  ///< With 0, as many as are needed.

    bool operator==(const Group&) const = default;
};

struct Support {
    NodeId node{};
    std::array<bool, freedomCount> fixed{};
    Vec6 springs{};
    /// An inclined support: its axes are the global ones turned by this rotation vector (radians), which is (0, 0, θ)
    /// in a plane. Fixities, springs and settlements are in those axes.
    Vec3 rotation;

    bool operator==(const Support&) const = default;
};

/// A floor that is rigid in its plane: it ties ux, uy and rz.
struct Diaphragm {
    std::string id;
    std::vector<NodeId> nodes;

    bool operator==(const Diaphragm&) const = default;
};

} // namespace tesoura
