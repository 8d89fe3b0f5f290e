// The model: a plain value in SI units that can be copied and compared. Everything else is a function of it.
#pragma once

#include "core/base/units.h"
#include "core/model/loading.h"
#include "core/model/settings.h"
#include "core/model/structure.h"

#include <optional>
#include <string>
#include <vector>

namespace tesoura {

enum class Space {
    Plane, ///< X-Y, with Y up.
    Three, ///< Z up.
};

struct Model {
    std::string title;
    std::string notes;
    Project project;
    Units units;
    Space space = Space::Plane;

    std::vector<Material> materials;
    std::vector<Section> sections;
    std::vector<Node> nodes;
    std::vector<Member> members;
    std::vector<Group> groups;
    std::vector<Support> supports;
    std::vector<Diaphragm> diaphragms;
    std::vector<LoadCase> loadCases;
    std::vector<Combination> combinations;

    AnalysisSettings analysis;
    SteelSettings steel;
    ConcreteSettings concrete;
    std::optional<double> coveredArea; ///< On plan, for kg/m².
    std::optional<Recipe> recipe;

    bool operator==(const Model&) const = default;
};

/// What a new document starts as: one steel, one profile, a dead load case, and today's rules of analysis.
Model newModel(Space space = Space::Plane);

/// The model's combinations or, if it has none, each load case alone.
std::vector<Combination> effectiveCombinations(const Model& model);

constexpr Vec3 upward(Space space)
{
    return space == Space::Plane ? Vec3{0, 1, 0} : Vec3{0, 0, 1};
}

constexpr bool hasFreedom(Space space, std::size_t freedom)
{
    return space == Space::Three || freedom == Ux || freedom == Uy || freedom == Rz;
}

/// Local x runs from i to j. The section's y lies along local y, and its x along local -z: it is seen from node j.
Axes memberAxes(Space space, Vec3 i, Vec3 j, double roll);

/// The id of a section with this profile, which is added if the model has none.
std::string sectionFor(Model& model, const Profile& profile);

/// A section's designation or, if it has none, its id.
std::string sectionName(const Section& section);

NodeId nextNodeId(const Model& model);
MemberId nextMemberId(const Model& model);

} // namespace tesoura
