#include "core/model/edit/rows.h"

#include "core/base/error.h"
#include "core/model/validation.h"

namespace tesoura::edit {
namespace {

void requireRows(int count, int lines)
{
    if (count < 1 || lines < 1 || static_cast<double>(count) * lines > limits::members) {
        throw Error(msg("From 1 to {0} rows can be generated", limits::members));
    }
}

template <typename Id>
Id advanced(Id id, long long by)
{
    if (std::abs(number(id) + by) > 1'000'000'000) {
        throw Error(msg("{0} is out of range", "id"));
    }
    return Id{static_cast<int>(number(id) + by)};
}

} // namespace

void addNodes(Model& model, const NodeRows& rows)
{
    requireRows(rows.count, rows.lines);
    const auto between = [](Vec3 from, Vec3 to, int index, int count) {
        return count == 1 ? from : from + (to - from) * index / (count - 1);
    };
    const long long lineStep = rows.lineStep != 0 ? rows.lineStep : 1LL * rows.count * rows.step;
    for (int line = 0; line < rows.lines; ++line) {
        const Vec3 from = between(rows.corners[0], rows.corners[3], line, rows.lines);
        const Vec3 to = between(rows.corners[1], rows.corners[2], line, rows.lines);
        for (int index = 0; index < rows.count; ++index) {
            model.nodes.push_back({advanced(rows.first, line * lineStep + 1LL * index * rows.step),
                                   between(from, to, index, rows.count)});
        }
    }
}

void addMembers(Model& model, const MemberRows& rows)
{
    requireRows(rows.count, rows.lines);
    for (int line = 0; line < rows.lines; ++line) {
        for (int index = 0; index < rows.count; ++index) {
            const long long shift = 1LL * line * rows.lineStep + 1LL * index * rows.step;
            Member& member = model.members.emplace_back(rows.first);
            member.id = advanced(member.id, line * rows.count + index);
            member.i = advanced(member.i, shift);
            member.j = advanced(member.j, shift);
        }
    }
}

void addMemberGrid(Model& model, const MemberRows& rows)
{
    requireRows(rows.count, rows.lines);
    MemberRows along = rows;
    along.first.j = advanced(rows.first.i, rows.step);
    ++along.lines;
    addMembers(model, along);
    MemberRows across = rows;
    across.first.id = advanced(model.members.back().id, 1);
    across.first.j = advanced(rows.first.i, rows.lineStep);
    ++across.count;
    addMembers(model, across);
}

} // namespace tesoura::edit
