#include "core/drawing/schedules.h"

#include "core/frame/analysis.h"
#include "core/model/index.h"

#include <algorithm>
#include <map>

namespace tesoura::drawing {
namespace {

using design::Design;
using design::MemberDesign;
using design::Status;

Row sizingRow(const ModelIndex& index, const Design& design, std::size_t place)
{
    const Units& units = index.model().units;
    const Member& member = index.model().members[place];
    const MemberDesign& result = design.members[place];
    const auto length = [&](double value) { return measureCell(value, dimension::length, units); };
    const bool solved = !design.results.mechanism;
    const auto action = [&](double value, Dimension of) { return solved ? measureCell(value, of, units) : Cell(); };
    const bool governed = result.utilisation && result.combination < design.results.combinations.size();
    return {{wholeCell(member.id), member.group, sectionName(index.section(member)), member.material,
             result.position > 0 ? wholeCell(result.position) : Cell(), length(index.length(member)),
             length(result.lengths.klx), length(result.lengths.kly), length(result.lengths.klz),
             length(result.lengths.lb), action(result.extremes.tension, dimension::force),
             action(result.extremes.compression, dimension::force), action(result.extremes.moment, dimension::moment),
             action(result.extremes.shear, dimension::force),
             result.utilisation ? percentCell(*result.utilisation) : Cell(), result.governing,
             governed ? Cell(design.results.combinations[result.combination].combination.id) : Cell(),
             verdictOf(result.status), result.notChecked},
            toneOf(result.status)};
}

Table sizingSchedule(const Model& model, const Design& design)
{
    const std::string length = model.units.symbol(dimension::length);
    const std::string force = model.units.symbol(dimension::force);
    Table table{titleOf(Schedule::Sizing),
                {{msg("Member")},
                 {msg("Group")},
                 {msg("Profile")},
                 {msg("Material")},
                 {msg("Pos.")},
                 {toText("L"), length},
                 {toText("KLx"), length},
                 {toText("KLy"), length},
                 {toText("KLz"), length},
                 {toText("Lb"), length},
                 {toText("Nt,Sd"), force},
                 {toText("Nc,Sd"), force},
                 {toText("MSd"), model.units.symbol(dimension::moment)},
                 {toText("VSd"), force},
                 {msg("Util."), "%"},
                 {msg("Governed by")},
                 {msg("Comb.")},
                 {msg("Verdict")},
                 {msg("Why not checked")}}};
    const ModelIndex index(model);
    for (std::size_t place = 0; place < model.members.size(); ++place) {
        table.rows.push_back(sizingRow(index, design, place));
    }
    return table;
}

Table takeOffSchedule(const Model& model, const Design& design)
{
    Table table{titleOf(Schedule::TakeOff),
                {{msg("Pos.")},
                 {msg("Profile")},
                 {msg("Material")},
                 {msg("Qty.")},
                 {msg("Total length"), "m"},
                 {msg("Unit mass"), "kg/m"},
                 {msg("Mass"), "kg"},
                 {msg("Painted area"), "m²"},
                 {msg("Cost"), "R$"}}};
    design::Position total;
    std::size_t pieces = 0;
    for (const design::Position& position : design.takeOff) {
        table.rows.push_back({{wholeCell(position.number),
                               position.section,
                               position.material,
                               wholeCell(position.members.size()),
                               {position.length, 2},
                               {position.mass / position.length, 2},
                               {position.mass, 1},
                               {position.paintedArea, 1},
                               {position.cost, 2}}});
        pieces += position.members.size();
        total.length += position.length;
        total.mass += position.mass;
        total.paintedArea += position.paintedArea;
        total.cost += position.cost;
    }
    table.rows.push_back({{{},
                           msg("Total"),
                           {},
                           wholeCell(pieces),
                           {total.length, 2},
                           {},
                           {total.mass, 1},
                           {total.paintedArea, 1},
                           {total.cost, 2}},
                          Tone::Strong});
    if (model.coveredArea.value_or(0) > 0) {
        table.rows.push_back(
            {{{}, msg("Per m² covered"), {}, {}, {}, {}, {total.mass / *model.coveredArea, 2}, {}, {}}});
    }
    return total.cost > 0 ? table : withColumns(table, {0, 1, 2, 3, 4, 5, 6, 7});
}

Table cutListSchedule(const Model& model, const Design& design)
{
    Table table{titleOf(Schedule::CutList),
                {{msg("Pos.")},
                 {msg("Profile")},
                 {msg("Material")},
                 {msg("Length between nodes"), "mm"},
                 {msg("Qty.")},
                 {msg("Mass"), "kg"},
                 {msg("Members")}}};
    const ModelIndex index(model);
    for (const design::Position& position : design.takeOff) {
        std::map<double, std::vector<MemberId>, std::greater<>> byLength;
        for (const MemberId id : position.members) {
            byLength[std::round(index.length(index.member(id)) / si::mm)].push_back(id);
        }
        for (const auto& [length, members] : byLength) {
            const double mass = position.mass / position.length * length * si::mm * static_cast<double>(members.size());
            table.rows.push_back({{wholeCell(position.number),
                                   position.section,
                                   position.material,
                                   {length, 0},
                                   wholeCell(members.size()),
                                   {mass, 1},
                                   rangesText(members)}});
        }
    }
    return table;
}

Table forcesSchedule(const Model& model, const Design& design)
{
    const std::string force = model.units.symbol(dimension::force);
    const std::string moment = model.units.symbol(dimension::moment);
    Table table{titleOf(Schedule::Forces),
                {{msg("Member")},
                 {msg("Combination")},
                 {msg("Node")},
                 {toText("N"), force},
                 {toText("Vy"), force},
                 {toText("Mx"), moment},
                 {toText("Vx"), force},
                 {toText("My"), moment},
                 {toText("T"), moment},
                 {msg("Largest moment along it"), moment}}};
    const auto forceCell = [&](double value) { return measureCell(value, dimension::force, model.units); };
    const auto momentCell = [&](double value) { return measureCell(value, dimension::moment, model.units); };
    for (std::size_t place = 0; place < model.members.size(); ++place) {
        const Member& member = model.members[place];
        for (const frame::CombinationResult& result : design.results.combinations) {
            for (std::size_t end = 0; end < 2 && !result.refusal; ++end) {
                const frame::Forces& at = result.members[place].ends[end];
                table.rows.push_back(
                    {{wholeCell(member.id), result.combination.id, wholeCell(end == 0 ? member.i : member.j),
                      forceCell(at.n), forceCell(at.vy), momentCell(at.mx), forceCell(at.vx), momentCell(at.my),
                      momentCell(at.t), momentCell(result.members[place].maxAbsMoment)}});
            }
        }
    }
    // A rolled member of a plane frame bends about its section's y axis.
    const bool aboutXOnly = model.space == Space::Plane &&
                            std::ranges::all_of(model.members, [](const Member& member) { return member.roll == 0; });
    return aboutXOnly ? withColumns(table, {0, 1, 2, 3, 4, 5, 9}) : table;
}

Dimension reactionDimension(std::size_t freedom)
{
    return freedom < Rx ? dimension::force : dimension::moment;
}

} // namespace

Names<Schedule> namesOf(Schedule)
{
    static constexpr Named<Schedule> names[] = {{Schedule::Sizing, "sizing"},
                                                {Schedule::TakeOff, "take-off"},
                                                {Schedule::CutList, "cut-list"},
                                                {Schedule::Forces, "forces"},
                                                {Schedule::Reactions, "reactions"}};
    return names;
}

Text titleOf(Schedule schedule)
{
    const Text titles[] = {msg("Sizing"), msg("Take-off"), msg("Cut list"), msg("Member forces"), msg("Reactions")};
    return titles[static_cast<std::size_t>(schedule)];
}

Table scheduleOf(Schedule schedule, const Model& model, const Design& design)
{
    switch (schedule) {
    case Schedule::TakeOff:
        return takeOffSchedule(model, design);
    case Schedule::CutList:
        return cutListSchedule(model, design);
    case Schedule::Forces:
        return forcesSchedule(model, design);
    case Schedule::Reactions:
        return reactionTable(model, design.results, msg("Combination"));
    case Schedule::Sizing:
        break;
    }
    return sizingSchedule(model, design);
}

Table billOfMaterials(const Model& model, const Design& design)
{
    Table table = withColumns(takeOffSchedule(model, design), {0, 1, 2, 3, 4, 5, 6});
    table.title = msg("Bill of materials");
    return table;
}

std::vector<std::size_t> freedomsOf(Space space)
{
    return space == Space::Plane ? std::vector<std::size_t>{Ux, Uy, Rz}
                                 : std::vector<std::size_t>{Ux, Uy, Uz, Rx, Ry, Rz};
}

Column forceColumn(std::size_t freedom, const Units& units)
{
    static constexpr std::string_view names[] = {"Fx", "Fy", "Fz", "Mx", "My", "Mz"};
    return {toText(names[freedom]), units.symbol(reactionDimension(freedom))};
}

Table reactionTable(const Model& model, const frame::Results& results, const Text& of)
{
    Table table{titleOf(Schedule::Reactions), {{msg("Node")}, {of}}};
    const std::vector<std::size_t> freedoms = freedomsOf(model.space);
    for (const std::size_t freedom : freedoms) {
        table.columns.push_back(forceColumn(freedom, model.units));
    }
    for (std::size_t support = 0; support < model.supports.size(); ++support) {
        for (const frame::CombinationResult& result : results.combinations) {
            Row row{{wholeCell(model.supports[support].node), result.combination.id},
                    result.refusal ? Tone::Failure : Tone::Plain};
            for (const std::size_t freedom : freedoms) {
                row.cells.push_back(result.refusal ? Cell(msg("no solution"))
                                                   : measureCell(result.reactions[support][freedom],
                                                                 reactionDimension(freedom), model.units));
            }
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

Table reactionEnvelope(const Model& model, const frame::Results& results)
{
    Table table = reactionTable(model, {}, msg("Extreme"));
    table.title = msg("Extreme reactions of the ultimate combinations (not simultaneous)");
    for (std::size_t support = 0; support < model.supports.size(); ++support) {
        Row greatest{{wholeCell(model.supports[support].node), msg("greatest")}};
        Row least{{wholeCell(model.supports[support].node), msg("least")}};
        for (const std::size_t freedom : freedomsOf(model.space)) {
            std::vector<double> values;
            for (const frame::CombinationResult& result : results.combinations) {
                if (!result.refusal && result.combination.state == LimitState::Ultimate) {
                    values.push_back(result.reactions[support][freedom]);
                }
            }
            if (values.empty()) {
                return table;
            }
            greatest.cells.push_back(measureCell(std::ranges::max(values), reactionDimension(freedom), model.units));
            least.cells.push_back(measureCell(std::ranges::min(values), reactionDimension(freedom), model.units));
        }
        table.rows.insert(table.rows.end(), {greatest, least});
    }
    if (std::ranges::any_of(results.combinations, [](const auto& result) { return result.refusal.has_value(); })) {
        table.title = msg("{0}; combinations with no solution are missing", table.title);
    }
    return table;
}

frame::Results resultsByCase(const Model& model, const Progress& progress)
{
    std::vector<Combination> cases;
    for (const LoadCase& loadCase : model.loadCases) {
        cases.push_back({.id = loadCase.id, .factors = {{loadCase.id, 1}}});
    }
    return frame::analyse(model, {.method = Method::Linear, .combinations = cases, .progress = progress});
}

Text verdictOf(Status status)
{
    return status == Status::Passes  ? msg("passes")
           : status == Status::Fails ? msg("DOES NOT PASS")
                                     : msg("not checked");
}

Tone toneOf(Status status)
{
    return status == Status::Passes ? Tone::Plain : status == Status::Fails ? Tone::Failure : Tone::Warning;
}

Text verdictOf(const Design& design)
{
    const auto failing = std::ranges::count(design.members, Status::Fails, &MemberDesign::status);
    const auto unchecked = std::ranges::count(design.members, Status::NotChecked, &MemberDesign::status);
    if (design.members.empty()) {
        return msg("There are no members to check.");
    }
    if (design.status() == Status::Passes) {
        return msg("Every member passes the checks that were made.");
    }
    if (design.status() == Status::NotChecked) {
        return msg("The verification is incomplete. Members not checked: {0} of {1}.", unchecked,
                   design.members.size());
    }
    const Text cause = design.unsolved ? msg("it has no solution")
                       : failing > 0   ? msg("members that fail: {0} of {1}", failing, design.members.size())
                                       : msg("a limit of displacement or stability is exceeded");
    return unchecked == 0 ? msg("The structure DOES NOT PASS; {0}.", cause)
                          : msg("The structure DOES NOT PASS; {0}. Members not checked: {1}.", cause, unchecked);
}

} // namespace tesoura::drawing
