#include "gui/sizing/sizing_rows.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace tesoura::gui {
namespace {

void addResult(SizingRow& row, const design::MemberDesign& member)
{
    if (row.governing == nullptr || isWorse(member, *row.governing)) {
        row.governing = &member;
        row.values.back() = member.demand.cb;
    }
    if (row.notChecked == nullptr && !member.notChecked.empty()) {
        row.notChecked = &member;
    }
    row.extremes = {std::max(row.extremes.tension, member.extremes.tension),
                    std::max(row.extremes.compression, member.extremes.compression),
                    std::max(row.extremes.moment, member.extremes.moment),
                    std::max(row.extremes.shear, member.extremes.shear)};
    row.inTension = std::max(row.inTension, member.inTension);
    row.inCompression = std::max(row.inCompression, member.inCompression);
    row.length = std::max(row.length, member.lengths.length);
    const auto used = valuesUsed(member);
    std::transform(used.begin(), used.end() - 1, row.values.begin(), row.values.begin(), std::ranges::max);
}

} // namespace

std::optional<double> SizingRow::utilisation() const
{
    return governing == nullptr ? std::nullopt : governing->utilisation;
}

std::array<double, givenValues.size()> valuesUsed(const design::MemberDesign& member)
{
    return {member.lengths.klx, member.lengths.kly, member.lengths.klz, member.lengths.lb, member.demand.cb};
}

bool isWorse(const design::MemberDesign& a, const design::MemberDesign& b)
{
    const auto worry = [](const design::MemberDesign& member) {
        return std::tuple(member.status == design::Status::Fails, !member.utilisation, member.utilisation.value_or(0));
    };
    return worry(a) > worry(b);
}

std::vector<SizingRow> sizingRows(const Model& model, const Solution& solution, bool byGroup)
{
    std::unordered_map<MemberId, const design::MemberDesign*> results;
    for (std::size_t place = 0; solution.design && place < solution.design->members.size(); ++place) {
        results.emplace(solution.model->members[place].id, &solution.design->members[place]);
    }
    std::map<std::string_view, std::string> names;
    for (const Section& section : model.sections) {
        names.emplace(section.id, sectionName(section));
    }
    std::map<std::string_view, std::size_t> groupRows;
    std::vector<SizingRow> rows;
    for (const Member& member : model.members) {
        const bool joins = byGroup && !member.group.empty();
        const std::size_t place = joins ? groupRows.emplace(member.group, rows.size()).first->second : rows.size();
        if (place == rows.size()) {
            const auto group = std::ranges::find(model.groups, member.group, &Group::name);
            rows.push_back({{}, member.group, names[member.section], group != model.groups.end() && group->locked});
        }
        SizingRow& row = rows[place];
        row.members.push_back(member.id);
        if (row.profile != names[member.section]) {
            row.profile.clear();
        }
        for (std::size_t value = 0; value < givenValues.size(); ++value) {
            row.given[value] = row.given[value] || (member.lengths.*givenValues[value]).has_value();
        }
        row.fromAnalysis = row.fromAnalysis || member.lengths.fromAnalysis;
        if (const auto result = results.find(member.id); result != results.end()) {
            addResult(row, *result->second);
        }
    }
    return rows;
}

} // namespace tesoura::gui
