// One frame of a building in its own plane, before it becomes a plane model or is repeated along a shed.
#pragma once

#include "core/generate/roles.h"
#include "core/loads/wind_zones.h"

namespace tesoura::generate {

/// The spanning kinds.
enum class Form {
    BasketHandle,
    ChickenFoot,
    Pratt,
    PrattReinforced,
    Warren,
    WarrenVerticals,
    CircularArch,
    ParabolicArch,
    GabledArch,
    Portal,
};
Names<Form> namesOf(Form);
Text titleOf(Form form);

/// Of a spanning kind, or of a shed's frames.
Form formOf(const Values& values);

constexpr bool isPitchedTruss(Form form)
{
    return form == Form::BasketHandle || form == Form::ChickenFoot;
}
constexpr bool isCurved(Form form)
{
    return form == Form::CircularArch || form == Form::ParabolicArch;
}
constexpr bool isArch(Form form)
{
    return isCurved(form) || form == Form::GabledArch;
}
constexpr bool isGirder(Form form)
{
    return !isPitchedTruss(form) && !isArch(form) && form != Form::Portal;
}

/// From the top of the column to the edge of the roof.
double endDepthOf(const Values& values);
/// The outline that the wind meets.
loads::Building buildingOf(const Values& values);

struct Joint {
    int number = 0;
    Vec2 at;
    Bracing bracing = Bracing::None; ///< By what a plane model leaves out.
};

/// Between two joints, by their positions in the list.
struct Bar {
    std::size_t i = 0;
    std::size_t j = 0;
    Role role = Role::TopChord;
    Vec2 facing;        ///< Where a chord's flanges or stems point: into its lattice.
    bool bends = false; ///< A frame member even in a plane model.
    std::array<bool, 2> hinged{};
    bool welded = false; ///< A web bar that must bend in a space model, to hold its joints sideways.
};

enum class Footing { Roller, Pinned, Fixed };

/// A wall or a row of inner columns. With no columns, all three but `edge` are the support.
struct ColumnLine {
    std::size_t base = 0;
    std::size_t head = 0;
    std::size_t edge = 0;    ///< At the roof.
    bool continuous = false; ///< One member from the base to the edge.
};

/// Positions in Layout::roof. A mono-pitch span is one slope.
struct Slope {
    std::size_t eaves = 0;
    std::size_t ridge = 0;
};

struct Layout {
    std::vector<Joint> joints;
    std::vector<Bar> bars;
    std::vector<std::pair<std::size_t, Footing>> footings;
    std::vector<ColumnLine> columns;

    std::vector<std::size_t> roof; ///< The joints that carry purlins, from left to right.
    std::vector<std::optional<std::size_t>>
        under; ///< For each of those, the bottom-chord joint that a post joins it to.
    std::vector<Slope> slopes;
    std::vector<std::size_t> flyBraced; ///< Positions in `roof`.
    std::vector<std::size_t>
        posted; ///< Positions in `roof` where a shed has gable posts and roof bracing, eaves included.

    /// Numbered after all others, unless a number is given.
    std::size_t addJoint(Vec2 at, Bracing bracing = Bracing::None, int number = 0);
    /// Not if the two are one joint, or have a bar already.
    void addBar(const Bar& bar);
    [[nodiscard]] Vec2 at(std::size_t joint) const { return joints[joint].at; }
};

/// The whole frame, with its columns and supports.
Layout layoutOf(const Values& values);

/// The number of girts on a shed's left wall. They are in the middles of equal strips.
int girtCount(const Values& values);

/// How many equal parts make none longer than `spacing`.
int partsOf(double length, double spacing);

/// Roof positions about `spacing` apart on each slope, its ends included, from among those that `allowed` takes.
std::vector<std::size_t> stationsAlong(const Layout& layout, double spacing,
                                       const std::function<bool(std::size_t)>& allowed);

/// A truss or an arch whose first bottom-chord joint is `height` above the ground, with the heads and edges of its two
/// column lines.
Layout latticeOf(const Values& values, double height);

} // namespace tesoura::generate
