// The tables of the analyse command.
#include "app/cli/analyse_report.h"
#include "app/cli/table.h"
#include "core/frame/summary.h"
#include "core/model/names.h"

namespace tesoura::cli {
namespace {

using TextRows = std::vector<std::vector<Text>>;

Text inUnits(const Model& model, double value, Dimension of)
{
    return Text::number(model.units.fromSi(value, of));
}

Text headed(const Text& title, const Model& model, Dimension of)
{
    return Text::joined({title, toText("(" + model.units.symbol(of) + ")")}, " ");
}

void printTable(const Call& call, const std::vector<Text>& headings, const TextRows& rows)
{
    if (!rows.empty()) {
        call.print("\n" + tableText(headings, rows));
    }
}

void printPeaks(const Call& call, const Model& model, const frame::CombinationResult& result)
{
    TextRows rows;
    for (const frame::Peak& peak : frame::peaks(model, result)) {
        rows.push_back({peak.title, inUnits(model, peak.value, peak.dimension),
                        toText(model.units.symbol(peak.dimension)), peak.place});
    }
    call.print(tableText({toText(result.combination.id), {}, {}, {}}, rows));
}

void printStations(const Call& call, const Model& model, const frame::CombinationResult& result, int divisions)
{
    using namespace dimension;
    TextRows rows;
    std::vector<frame::Station> stations;
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        result.spans->stations(member, divisions, stations);
        for (const auto& [at, forces, moved] : stations) {
            rows.push_back({toText(model.members[member].id)});
            for (const auto& [value, of] : {std::pair{at, length},
                                            {forces.n, force},
                                            {forces.vy, force},
                                            {forces.vx, force},
                                            {forces.t, moment},
                                            {forces.mx, moment},
                                            {forces.my, moment}}) {
                rows.back().push_back(Text::fixed(model.units.fromSi(value, of), 3));
            }
            rows.back().push_back(inUnits(model, norm(moved), length));
        }
    }
    const auto symbol = [&](const char* name, Dimension of) { return headed(toText(name), model, of); };
    printTable(call,
               {msg("Member"), symbol("s", length), symbol("N", force), symbol("Vy", force), symbol("Vx", force),
                symbol("T", moment), symbol("Mx", moment), symbol("My", moment), symbol("δ", length)},
               rows);
}

void printSway(const Call& call, const Model& model, const frame::Stability& stability,
               const frame::CombinationSway& sway)
{
    TextRows rows;
    for (std::size_t which = sway.storeys.size(); which-- > 0;) {
        const frame::StoreySway& storey = sway.storeys[which];
        const auto drift = [&](const frame::Drift& of) {
            return inUnits(model, std::hypot(of.drift[0], of.drift[1]), dimension::length);
        };
        rows.push_back({inUnits(model, stability.storeys[which].level, dimension::length),
                        inUnits(model, storey.gravity, dimension::force), drift(storey.first),
                        sway.refusal ? Text() : drift(storey.second),
                        frame::indexText(std::max(storey.b2[0], storey.b2[1])), frame::indexText(storey.ratio)});
    }
    printTable(call,
               {headed(msg("Level"), model, dimension::length), headed(msg("Gravity load"), model, dimension::force),
                headed(msg("First-order drift"), model, dimension::length),
                headed(msg("Second-order drift"), model, dimension::length), toText("B2"), toText("Δ2/Δ1")},
               rows);
    call.print(msg("γz = {0}, largest B1 = {1}, largest B2 = {2}: {3}", frame::indexText(sway.gammaZ),
                   frame::indexText(sway.maxB1), frame::indexText(sway.maxB2), titleOf(sway.swayClass)));
}

void printPath(const Call& call, const Model& model, const frame::LoadPath& path)
{
    TextRows rows;
    for (const auto& [factor, moved] : path.points) {
        rows.push_back({toText(factor), inUnits(model, moved, displacementDimension(path.freedom))});
    }
    printTable(call, {msg("Load factor"), frame::pathTitle(path, model.units)}, rows);
}

} // namespace

void printAnalysis(const Call& call, const Model& model, const Analysis& analysis)
{
    call.print(msg("Method of analysis: {0}", titleOf(analysis.results.method)));
    if (analysis.stability) {
        call.print(frame::verdict(*analysis.stability, model.space));
    }
    if (analysis.results.combinations.empty()) {
        call.print(msg("There are no load cases to solve"));
    }
    for (std::size_t which = 0; which < analysis.results.combinations.size(); ++which) {
        const frame::CombinationResult& result = analysis.results.combinations[which];
        call.print("");
        if (result.refusal) {
            call.print(msg("Combination \"{0}\" is refused: {1}", result.combination.id, *result.refusal));
        } else {
            printPeaks(call, model, result);
        }
        if (analysis.divisions > 0 && !result.refusal) {
            printStations(call, model, result, analysis.divisions);
        }
        if (analysis.stability) {
            printSway(call, model, *analysis.stability, analysis.stability->combinations[which]);
        }
        if (!analysis.paths.empty()) {
            printPath(call, model, analysis.paths[which]);
        }
    }
}

} // namespace tesoura::cli
