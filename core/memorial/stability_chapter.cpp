// The chapter on stability: the method, the sway class and the critical load factor.
#include "core/frame/buckling.h"
#include "core/frame/stability.h"
#include "core/memorial/chapters.h"
#include "core/model/names.h"

#include <algorithm>

namespace tesoura::memorial {
namespace {

Cell amplifierCell(double value)
{
    return std::isfinite(value) ? Cell(value, 3) : Cell(msg("unstable"));
}

Table swayTable(const frame::Stability& stability)
{
    Table table{
        msg("Sway of each ultimate combination, with nominal stiffness"),
        {{msg("Combination")}, {toText("Δ2/Δ1")}, {toText("B1")}, {toText("B2")}, {toText("γz")}, {msg("Sway class")}}};
    for (const frame::CombinationSway& sway : stability.combinations) {
        if (sway.refusal) {
            table.rows.push_back({{sway.combination.id, {}, {}, {}, {}, *sway.refusal}, Tone::Failure});
        } else {
            table.rows.push_back(
                {{sway.combination.id, amplifierCell(sway.ratio), amplifierCell(sway.maxB1), amplifierCell(sway.maxB2),
                  sway.gammaZ ? amplifierCell(*sway.gammaZ) : Cell(), titleOf(sway.swayClass)}});
        }
    }
    return table;
}

} // namespace

void writeStability(Document& document, const Subject& subject)
{
    const Model& model = subject.model;
    std::vector<Combination> ultimate;
    for (const frame::CombinationResult& result : subject.design.results.combinations) {
        if (result.combination.state == LimitState::Ultimate) {
            ultimate.push_back(result.combination);
        }
    }
    if (ultimate.empty()) {
        return;
    }
    const frame::Stability stability =
        frame::stability(model, {.combinations = ultimate, .progress = subject.progress.part(0, 0.5)});
    const std::optional<frame::CriticalFactor> critical =
        frame::lowestCriticalFactor(model, {.combinations = ultimate, .progress = subject.progress.part(0.5, 1)});

    std::vector<Text> facts{msg("Method of analysis: {0}.", titleOf(subject.design.results.method))};
    facts.push_back(
        stability.storeys.empty()
            ? msg("The model has no columns, and so no sway class.")
            : msg("Sway class (NBR 8800): {0}. The greatest ratio of second- to first-order sway, Δ2/Δ1, is {1}.",
                  titleOf(stability.swayClass), amplifierCell(stability.ratio).text));
    facts.push_back(critical
                        ? msg("Lowest critical load factor ({0}): {1}, in combination {2}. Truss bars' own buckling, "
                              "and torsional and local modes, are covered by the member checks.",
                              frame::bucklingScope(model.space), critical->factor, critical->combination)
                        : msg("No combination has a critical load factor ({0}).", frame::bucklingScope(model.space)));
    document.list(facts);
    if (critical && critical->factor <= 1) {
        document.notice(Tone::Failure,
                        msg("Combination {0} loads the structure past its critical load.", critical->combination));
    }
    if (!stability.storeys.empty() && (subject.full() || ultimate.size() <= 12)) {
        document.table(swayTable(stability));
    }
}

} // namespace tesoura::memorial
