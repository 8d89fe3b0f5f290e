// The first page of results: the verdict, every failure, and everything that was not checked.
#include "core/drawing/schedules.h"
#include "core/memorial/chapters.h"

#include <algorithm>
#include <utility>

namespace tesoura::memorial {
namespace {

using design::Status;

Text percentText(double ratio)
{
    return Text::joined({drawing::percentCell(ratio).text, toText("%")}, "\u00A0");
}

// The findings must fit on one page, however much is wrong.
constexpr std::size_t longestMemberList = 70;
constexpr std::size_t mostFailingFamilies = 8;

Text membersInBrief(const std::vector<MemberId>& members)
{
    const std::string all = drawing::rangesText(members);
    return all.size() <= longestMemberList ? toText(all)
                                           : msg("{0}… ({1} in all)", all.substr(0, all.rfind(',', longestMemberList)),
                                                 std::set(members.begin(), members.end()).size());
}

void addRefusals(std::vector<Text>& items, const frame::Results& results)
{
    std::vector<Text> others;
    bool first = true;
    for (const frame::CombinationResult& result : results.combinations) {
        if (result.refusal && std::exchange(first, false)) {
            items.push_back(msg("Combination {0} has no solution: {1}", result.combination.id, *result.refusal));
        } else if (result.refusal) {
            others.push_back(toText(result.combination.id));
        }
    }
    if (!others.empty()) {
        items.push_back(msg("These combinations have none either: {0}", Text::joined(others)));
    }
}

/// The worst first.
void addFailingFamilies(std::vector<Text>& items, const Subject& subject)
{
    const std::vector<design::MemberDesign>& results = subject.design.members;
    std::vector<Family> families = subject.families;
    std::ranges::stable_sort(families, std::greater(),
                             [&](const Family& family) { return results[family.governing].utilisation; });
    std::size_t listed = 0;
    std::vector<Text> others;
    for (const Family& family : families) {
        std::vector<MemberId> failing;
        for (const std::size_t place : family.members) {
            if (results[place].status == Status::Fails) {
                failing.push_back(subject.model.members[place].id);
            }
        }
        if (failing.empty()) {
            continue;
        }
        const design::MemberDesign& worst = results[family.governing];
        const Text utilisation = percentText(worst.utilisation.value_or(0));
        if (++listed <= mostFailingFamilies) {
            items.push_back(msg("{0}: up to {1} ({2}). Members: {3}", familyName(family, subject), utilisation,
                                worst.governing, membersInBrief(failing)));
        } else {
            others.push_back(Text::joined({familyName(family, subject), utilisation}));
        }
    }
    if (!others.empty()) {
        items.push_back(msg("These fail too: {0}", Text::joined(others, "; ")));
    }
}

std::vector<Text> failuresOf(const Subject& subject)
{
    const design::Design& design = subject.design;
    std::vector<Text> items;
    if (design.results.mechanism) {
        items.push_back(design.results.mechanism->description);
    }
    addRefusals(items, design.results);
    addFailingFamilies(items, subject);
    std::vector<MemberId> deflecting;
    const design::ServiceCheck* worst = nullptr;
    int exceeded = 0;
    for (const design::ServiceCheck& check : design.service) {
        if (!design::passes(check.utilisation())) {
            ++exceeded;
            deflecting.insert(deflecting.end(), check.members.begin(), check.members.end());
            worst = worst == nullptr || check.utilisation() > worst->utilisation() ? &check : worst;
        }
    }
    if (worst != nullptr) {
        items.push_back(msg("Service limits exceeded: {0}. The worst is {1}, with {2} against a limit of {3}", exceeded,
                            worst->what, shown(worst->value, Quantity::Length), shown(worst->limit, Quantity::Length)));
        if (!deflecting.empty()) {
            items.back() = msg("{0}. Members: {1}", items.back(), membersInBrief(deflecting));
        }
    }
    return items;
}

std::vector<Text> omissionsOf(const Subject& subject)
{
    std::map<std::string, std::vector<MemberId>> byReason;
    for (std::size_t place = 0; place < subject.model.members.size(); ++place) {
        if (const Text& reason = subject.design.members[place].notChecked; !reason.empty()) {
            byReason[reason.in(subject.options.language)].push_back(subject.model.members[place].id);
        }
    }
    std::vector<Text> items;
    for (const auto& [reason, members] : byReason) {
        items.push_back(msg("{0}. Members: {1}", reason.ends_with('.') ? reason.substr(0, reason.size() - 1) : reason,
                            membersInBrief(members)));
    }
    // What has no solution is among the failures.
    const std::string unsolved = subject.design.unsolved.value_or(Text()).in(Language::English);
    std::ranges::copy_if(subject.design.warnings, std::back_inserter(items),
                         [&](const Text& warning) { return warning.in(Language::English) != unsolved; });
    if (!subject.model.project.logo.empty() && !pictureOf(fromBase64(subject.model.project.logo))) {
        items.push_back(msg("The project's logo is not a PNG or JPEG picture, and was left out."));
    }
    items.push_back(msg("Connections, base plates, anchor bolts, foundations, cladding, fatigue, vibration and fire "
                        "are outside this memorial."));
    return items;
}

Table keyFigures(const Subject& subject)
{
    const Model& model = subject.model;
    const design::Design& design = subject.design;
    Table table{{}, {{msg("Item")}, {msg("Result")}}};
    const auto add = [&](const Text& item, const Text& result) { table.rows.push_back({{item, result}}); };
    add(msg("Model"), msg("{0} nodes, {1} members, {2} load cases, {3} combinations", model.nodes.size(),
                          model.members.size(), model.loadCases.size(), effectiveCombinations(model).size()));
    const auto worst = std::ranges::max_element(design.members, {}, &design::MemberDesign::utilisation);
    if (worst != design.members.end() && worst->utilisation) {
        const Member& member = model.members[static_cast<std::size_t>(worst - design.members.begin())];
        add(msg("Greatest utilisation"), msg("{0} in member {1}, {2}: {3}", percentText(*worst->utilisation), member.id,
                                             sectionName(subject.index.section(member)), worst->governing));
    }
    if (const auto check = std::ranges::max_element(design.service, {}, &design::ServiceCheck::utilisation);
        check != design.service.end()) {
        add(msg("Nearest service limit"), msg("{0}: {1} of {2}", check->what, shown(check->value, Quantity::Length),
                                              shown(check->limit, Quantity::Length)));
    }
    if (design.mass > 0) {
        const Text mass = Text::fixed(design.mass, 0);
        add(msg("Mass of the take-off"), design.massPerArea
                                             ? msg("{0} kg, or {1} kg/m²", mass, Text::fixed(*design.massPerArea, 1))
                                             : Text::joined({mass, toText("kg")}, " "));
    }
    return table;
}

} // namespace

Text familyName(const Family& family, const Subject& subject)
{
    const Text profile = toText(sectionName(subject.index.section(subject.model.members[family.governing])));
    return family.name.empty() ? profile : Text::joined({toText(family.name), profile}, " – ");
}

void writeFindings(Document& document, const Subject& subject)
{
    const Status status = subject.design.status();
    std::vector<Text> failures = failuresOf(subject);
    const Tone tone = !failures.empty() ? Tone::Failure : drawing::toneOf(status);
    document.notice(tone, drawing::verdictOf(subject.design), std::move(failures));
    document.notice(Tone::Warning, msg("Not checked, and warnings"), omissionsOf(subject));
    document.table(keyFigures(subject));
}

} // namespace tesoura::memorial
