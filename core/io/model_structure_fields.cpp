// The keys of materials, sections, nodes, members and supports.
#include "core/io/model_fields.h"
#include "core/io/profile_fields.h"
#include "core/model/names.h"

namespace tesoura {
namespace {

enum class End { I, J };

Names<End> namesOf(End)
{
    static constexpr Named<End> names[] = {{End::I, "i"}, {End::J, "j"}};
    return names;
}

/// A list of names, such as ["ux", "uy"], for flags in the order of their enumeration.
template <typename Enum, std::size_t Count>
void describeFlags(Fields& fields, std::string_view key, std::array<bool, Count>& flags)
{
    const auto read = [&](const Json& json) {
        for (const Json& item : json.items()) {
            flags[static_cast<std::size_t>(item.choice<Enum>())] = true;
        }
    };
    fields.custom(key, flags != std::array<bool, Count>{}, read, [&](JsonWriter& json) {
        json.beginArray();
        for (std::size_t index = 0; index < Count; ++index) {
            if (flags[index]) {
                json.string(nameOf(static_cast<Enum>(index)));
            }
        }
        json.end();
    });
}

void describeMaterial(Fields& fields, Material& material)
{
    const double stress = fields.unit(dimension::stress);
    fields.text("id", material.id, Need::Required);
    fields.number("E", material.e, stress, Need::Required);
    fields.number("fck", material.fck, stress);
    const double usualDensity = material.fck ? 2500 : Material{}.density;
    const double usualExpansion = material.fck ? 1e-5 : Material{}.thermalExpansion;
    if (fields.reading()) {
        material.g = material.e / (material.fck ? 2.4 : 2.6);
        material.density = usualDensity;
        material.thermalExpansion = usualExpansion;
    }
    fields.number("G", material.g, stress, Need::Optional);
    fields.number("fy", material.fy, stress);
    fields.number("fu", material.fu, stress);
    fields.number("density_kg_m3", material.density, 1, usualDensity);
    fields.number("alpha", material.thermalExpansion, 1, usualExpansion);
    fields.number("price_per_kg", material.pricePerKg);
}

void describeNode(Fields& fields, Node& node, Space space)
{
    const double length = fields.unit(dimension::length);
    fields.id("id", node.id);
    fields.number("x", node.position.x, length, Need::Required);
    fields.number("y", node.position.y, length, Need::Required);
    if (space == Space::Three) {
        fields.number("z", node.position.z, length, Need::Required);
    } else {
        fields.number("z", node.position.z, length);
    }
    fields.choice("bracing", node.bracing, Bracing::None);
}

void describeEnds(Fields& fields, std::array<MemberEnd, 2>& ends)
{
    std::array hinged{ends[0].hinged, ends[1].hinged};
    describeFlags<End>(fields, "hinges", hinged);
    for (std::size_t side = 0; side < ends.size(); ++side) {
        MemberEnd& end = ends[side];
        end.hinged = hinged[side];
        fields.object(side == 0 ? "end_i" : "end_j", end != MemberEnd{.hinged = end.hinged}, [&](Fields& keys) {
            keys.number("rigid", end.rigidLength, keys.unit(dimension::length));
            keys.number("spring_x", end.springX, keys.unit(dimension::moment));
            keys.number("spring_y", end.springY, keys.unit(dimension::moment));
        });
    }
}

void describeMember(Fields& fields, Member& member)
{
    const double length = fields.unit(dimension::length);
    fields.id("id", member.id);
    fields.id("i", member.i);
    fields.id("j", member.j);
    fields.choice("type", member.type);
    fields.text("section", member.section, Need::Required);
    fields.text("material", member.material, Need::Required);
    fields.text("group", member.group);
    describeEnds(fields, member.ends);
    fields.number("roll", member.roll, radians(1));
    fields.flag("tension_only", member.tensionOnly);
    fields.flag("loads_at_nodes", member.loadsAtNodes);
    fields.number("stiffness_factor", member.stiffnessFactor, 1, 1.0);
    fields.number("torsion_factor", member.torsionFactor, 1, 1.0);
    fields.number("klx", member.lengths.klx, length);
    fields.number("kly", member.lengths.kly, length);
    fields.number("klz", member.lengths.klz, length);
    fields.number("lb", member.lengths.lb, length);
    fields.number("cb", member.lengths.cb);
    fields.flag("lengths_from_analysis", member.lengths.fromAnalysis);
    fields.number("net_area_ratio", member.connection.netAreaRatio, 1, 1.0);
    fields.number("ct", member.connection.ct, 1, 1.0);
    fields.flag("one_leg", member.connection.oneLeg);
    fields.choice("sheeting", member.sheeting, Sheeting::None);
}

void describeGroup(Fields& fields, Group& group)
{
    const double length = fields.unit(dimension::length);
    fields.text("name", group.name, Need::Required);
    fields.flag("locked", group.locked);
    fields.number("max_depth", group.maxDepth, length);
    fields.texts("series", group.series);
    fields.number("deflection_limit", group.deflectionLimit);
    fields.number("min_side", group.minSide, length);
    fields.number("max_side", group.maxSide, length);
    fields.number("max_width", group.maxWidth, length);
    fields.number("bar_diameter_mm", group.barDiameter, si::mm);
    fields.integer("bar_count", group.barCount);
}

void describeSupport(Fields& fields, Support& support)
{
    fields.id("node", support.node);
    describeFlags<Freedom>(fields, "fix", support.fixed);
    fields.object("springs", support.springs != Vec6{}, [&](Fields& keys) {
        for (const auto& [freedom, name] : namesOf(Freedom{})) {
            keys.number(name, support.springs[freedom], keys.unit(springDimension(freedom)));
        }
    });
    fields.object("rotation_deg", support.rotation != Vec3{}, [&](Fields& keys) {
        keys.number("x", support.rotation.x, radians(1));
        keys.number("y", support.rotation.y, radians(1));
        keys.number("z", support.rotation.z, radians(1));
    });
}

void describeDiaphragm(Fields& fields, Diaphragm& diaphragm)
{
    fields.text("id", diaphragm.id, Need::Required);
    const auto read = [&](const Json& json) {
        for (const Json& item : json.items()) {
            diaphragm.nodes.push_back(NodeId{item.integer()});
        }
    };
    const auto write = [&](JsonWriter& json) {
        json.beginArray();
        for (const NodeId node : diaphragm.nodes) {
            json.number(number(node));
        }
        json.end();
    };
    fields.custom("nodes", true, read, write, Need::Required);
}

} // namespace

void describeStructure(Fields& fields, Model& model)
{
    fields.list("materials", model.materials, describeMaterial);
    fields.list("sections", model.sections, [](Fields& keys, Section& section) {
        keys.text("id", section.id, Need::Required);
        describeProfile(keys, section.profile);
    });
    fields.list("nodes", model.nodes, [&](Fields& keys, Node& node) { describeNode(keys, node, model.space); });
    fields.list("members", model.members, describeMember);
    fields.list("groups", model.groups, describeGroup);
    fields.list("supports", model.supports, describeSupport);
    fields.list("diaphragms", model.diaphragms, describeDiaphragm);
}

} // namespace tesoura
