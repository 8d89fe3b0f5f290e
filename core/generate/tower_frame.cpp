// The nodes, members and floors of a tower.
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/concrete/effective_spans.h"
#include "core/concrete/materials.h"
#include "core/generate/tower.h"
#include "core/model/names.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

/// Of the elastic value, for cracked members (NBR 6118, 14.6.6.2).
constexpr double crackedTorsion = 0.15;

Profile towerColumnProfile(const Values& values)
{
    const double depth = values.si("column-depth");
    if (values.is("shape", "circle")) {
        return {.shape = Shape::ConcreteCircle, .depth = depth, .width = depth};
    }
    Profile profile{.shape = Shape::ConcreteRectangle, .depth = depth, .width = values.si("column-width")};
    if (!values.is("shape", "rectangle")) {
        profile.shape = values.is("shape", "l") ? Shape::ConcreteL : Shape::ConcreteU;
        profile.thickness = profile.flangeThickness = values.si("column-leg");
    }
    return profile;
}

class TowerFramer {
public:
    explicit TowerFramer(const Values& values)
        : values_(values), grid_(values), uniform_(values.is("stiffness", "uniform"))
    {
        model_.space = Space::Three;
        model_.coveredArea = grid_.width(0) * grid_.width(1) * grid_.storeys;
        model_.concrete.code = values.choice<ConcreteCode>("code");
        model_.concrete.localMethod = values.choice<LocalSecondOrder>("local-method");
        model_.concrete.cover = values.si("cover");
        model_.concrete.optimiseFck = values.yes("optimise-fck");
        model_.analysis.method = values.choice<Method>("second-order");
        model_.analysis.gammaF3 = 1.1;
    }

    Model frame()
    {
        addLevels();
        const int bands = values_.count("section-changes") + 1;
        for (int band = 0; band < bands; ++band) {
            addColumns(band * grid_.storeys / bands + 1, (band + 1) * grid_.storeys / bands);
        }
        addBeams(0);
        addBeams(1);
        if (values_.yes("effective-spans")) {
            concrete::setEffectiveSpans(model_, concrete::beamSeats(model_));
        }
        return std::move(model_);
    }

private:
    void addLevels()
    {
        for (int level = 0; level <= grid_.storeys; ++level) {
            Diaphragm floor{"F" + std::to_string(level)};
            for (int y = 0; y <= grid_.bays[1]; ++y) {
                for (int x = 0; x <= grid_.bays[0]; ++x) {
                    floor.nodes.push_back(grid_.node(x, y, level));
                    model_.nodes.push_back(
                        {floor.nodes.back(), {x * grid_.spans[0], y * grid_.spans[1], level * grid_.storeyHeight}});
                }
            }
            if (level > 0) {
                model_.diaphragms.push_back(std::move(floor));
                continue;
            }
            for (const NodeId node : floor.nodes) {
                model_.supports.push_back({node, {true, true, true, true, true, true}});
            }
        }
    }

    /// The id of the concrete that has this ending to its name, which is added if it is new.
    std::string concreteNamed(const std::string& ending)
    {
        const double fck = values_.si("fck");
        std::string id = "C" + formatExact(fck / si::MPa) + ending;
        if (std::ranges::count(model_.materials, id, &Material::id) == 0) {
            const double modulus = concrete::analysisModulus(model_.concrete.code, fck);
            model_.materials.push_back({.id = id,
                                        .e = modulus,
                                        .g = modulus / 2.4,
                                        .fck = fck,
                                        .density = concrete::unitWeight / si::gravity,
                                        .thermalExpansion = 1e-5});
        }
        return id;
    }

    void addMember(Member member, NodeId i, NodeId j)
    {
        member.id = MemberId{static_cast<int>(model_.members.size()) + 1};
        member.i = i;
        member.j = j;
        member.torsionFactor = crackedTorsion;
        model_.members.push_back(std::move(member));
    }

    [[nodiscard]] Text positionName(bool atEndOfX, bool atEndOfY) const
    {
        if (values_.is("groups", "one")) {
            return msg("Columns");
        }
        if (atEndOfX == atEndOfY) {
            return atEndOfX ? msg("Corner columns") : msg("Inner columns");
        }
        return atEndOfY ? msg("Edge columns along X") : msg("Edge columns along Y");
    }

    void addColumns(int first, int last)
    {
        const std::string band = " " + std::to_string(first) + (last > first ? "-" + std::to_string(last) : "");
        Member column{.section = sectionFor(model_, towerColumnProfile(values_)),
                      .material = concreteNamed(model_.concrete.optimiseFck ? band : ""),
                      .stiffnessFactor = uniform_ ? 0.7 : 0.8};
        for (int level = first; level <= last; ++level) {
            for (int y = 0; y <= grid_.bays[1]; ++y) {
                for (int x = 0; x <= grid_.bays[0]; ++x) {
                    const bool atEndOfX = x % grid_.bays[0] == 0;
                    const bool atEndOfY = y % grid_.bays[1] == 0;
                    const bool turned = values_.is("orientation", "y") ||
                                        (values_.is("orientation", "alternate") && atEndOfX != atEndOfY);
                    column.roll = turned ? pi / 2 : 0;
                    column.group = positionName(atEndOfX, atEndOfY).str() + band;
                    addMember(column, grid_.node(x, y, level - 1), grid_.node(x, y, level));
                    boundGroup(column.group);
                }
            }
        }
    }

    void boundGroup(const std::string& name)
    {
        const Group group{
            .name = name, .maxDepth = values_.optionalSi("max-depth"), .maxWidth = values_.optionalSi("max-width")};
        if ((group.maxDepth || group.maxWidth) && std::ranges::count(model_.groups, name, &Group::name) == 0) {
            model_.groups.push_back(group);
        }
    }

    void addBeams(std::size_t axis)
    {
        const Profile profile{.shape = Shape::ConcreteRectangle,
                              .depth = values_.si(axis == 0 ? "beam-depth-x" : "beam-depth-y"),
                              .width = values_.si("beam-width")};
        const Member beam{.section = sectionFor(model_, profile),
                          .material = concreteNamed(""),
                          .group = (axis == 0 ? msg("Beams along X") : msg("Beams along Y")).str(),
                          .stiffnessFactor = uniform_ ? 0.7 : 0.4};
        const int dx = axis == 0 ? 1 : 0;
        const int dy = 1 - dx;
        for (int level = 1; level <= grid_.storeys; ++level) {
            for (int y = 0; y + dy <= grid_.bays[1]; ++y) {
                for (int x = 0; x + dx <= grid_.bays[0]; ++x) {
                    addMember(beam, grid_.node(x, y, level), grid_.node(x + dx, y + dy, level));
                }
            }
        }
    }

    const Values& values_;
    TowerGrid grid_;
    bool uniform_;
    Model model_;
};

} // namespace

Model towerFrame(const Values& values)
{
    const Profile column = towerColumnProfile(values);
    if (std::max(column.depth, column.width) >= std::min(values.si("span-x"), values.si("span-y"))) {
        throw Error(msg("The columns are as large as the span between them: make them smaller, or the spans longer"));
    }
    return TowerFramer(values).frame();
}

} // namespace tesoura::generate
