// The annex of the full memorial: every node, member and load, kept out of the way of the argument.
#include "core/drawing/schedules.h"
#include "core/memorial/chapters.h"
#include "core/model/names.h"

namespace tesoura::memorial {
namespace {

using drawing::wholeCell;

/// Nodes run down several sets of columns, since each set is narrow.
Table nodeTable(const Subject& subject)
{
    const std::vector<Node>& nodes = subject.model.nodes;
    const std::size_t axes = subject.model.space == Space::Plane ? 2 : 3;
    const std::size_t sets = nodes.size() > 12 ? 6 - axes : 1;
    Table table{msg("Coordinates of the nodes")};
    table.rows.resize((nodes.size() + sets - 1) / sets);
    for (std::size_t set = 0; set < sets; ++set) {
        table.columns.push_back({msg("Node")});
        for (std::size_t axis = 0; axis < axes; ++axis) {
            table.columns.push_back({toText(std::string(1, "XYZ"[axis])), subject.unit(dimension::length)});
        }
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            std::vector<Cell>& cells = table.rows[row].cells;
            if (const std::size_t place = set * table.rows.size() + row; place < nodes.size()) {
                const Vec3 at = nodes[place].position;
                cells.insert(cells.end(),
                             {wholeCell(nodes[place].id), subject.measure(at.x, dimension::length),
                              subject.measure(at.y, dimension::length), subject.measure(at.z, dimension::length)});
            }
            cells.resize(table.columns.size());
        }
    }
    return table;
}

Text particularsOf(const Member& member, const Subject& subject)
{
    std::vector<Text> parts{titleOf(member.type)};
    for (std::size_t end = 0; end < 2; ++end) {
        const MemberEnd& joint = member.ends[end];
        const char* name = end == 0 ? "i" : "j";
        if (joint.hinged) {
            parts.push_back(msg("hinge at {0}", name));
        }
        if (joint.rigidLength > 0) {
            parts.push_back(msg("rigid zone of {0} at {1}", shown(joint.rigidLength, Quantity::Length), name));
        }
        for (const std::optional<double>& spring : {joint.springX, joint.springY}) {
            if (spring) {
                parts.push_back(msg("spring of {0} {1}/rad at {2}",
                                    subject.model.units.fromSi(*spring, dimension::moment),
                                    subject.unit(dimension::moment), name));
            }
        }
    }
    if (member.roll != 0) {
        parts.push_back(msg("rolled by {0}", shown(member.roll, Quantity::Angle)));
    }
    if (member.tensionOnly) {
        parts.push_back(msg("tension only"));
    }
    if (member.stiffnessFactor != 1) {
        parts.push_back(Text::joined({toText(member.stiffnessFactor), toText("EI")}, " "));
    }
    return Text::joined(parts, "; ");
}

Table memberTable(const Subject& subject)
{
    Table table{msg("Members"),
                {{msg("Member")},
                 {toText("i")},
                 {toText("j")},
                 {toText("L"), subject.unit(dimension::length)},
                 {msg("Group")},
                 {msg("Profile")},
                 {msg("Material")},
                 {msg("Type")}}};
    for (const Member& member : subject.model.members) {
        table.rows.push_back(
            {{wholeCell(member.id), wholeCell(member.i), wholeCell(member.j),
              subject.measure(subject.index.length(member), dimension::length), member.group,
              sectionName(subject.index.section(member)), member.material, particularsOf(member, subject)}});
    }
    return table;
}

Table everyMemberTable(const Subject& subject)
{
    namespace column = drawing::sizing_column;
    Table table = withColumns(scheduleOf(drawing::Schedule::Sizing, subject.model, subject.design),
                              {column::Member, column::Position, column::Klx, column::Kly, column::Klz, column::Tension,
                               column::Compression, column::Moment, column::Utilisation, column::Governing,
                               column::Combination, column::Status});
    table.title = msg("Every member: buckling lengths, extreme forces and utilisation");
    return table;
}

} // namespace

void writeListings(Document& document, const Subject& subject)
{
    if (!subject.full() || subject.model.members.empty()) {
        return;
    }
    document.section(msg("Nodes"));
    document.table(nodeTable(subject));
    document.section(msg("Members"));
    document.table(memberTable(subject));
    if (!subject.model.loadCases.empty()) {
        document.section(msg("Loads"));
    }
    for (const LoadCase& loads : subject.model.loadCases) {
        addLoadTables(document, subject, loads);
    }
    document.section(msg("Utilisation of the members"));
    document.table(everyMemberTable(subject));
}

} // namespace tesoura::memorial
