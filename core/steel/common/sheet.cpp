// Finds the terms of each formula among the symbols that the sheet knows.
#include "core/steel/common/sheet.h"

#include "core/base/formula.h"

#include <algorithm>
#include <utility>

namespace tesoura::steel {
namespace {

void gatherTerms(const Formula& formula, const std::vector<Term>& known, std::vector<Term>& terms)
{
    if (formula.kind == Formula::Kind::Symbol && std::ranges::count(terms, formula.text, &Term::symbol) == 0) {
        if (const auto term = std::ranges::find(known, formula.text, &Term::symbol); term != known.end()) {
            terms.push_back(*term);
        }
    }
    for (const Formula& operand : formula.operands) {
        gatherTerms(operand, known, terms);
    }
}

} // namespace

std::vector<Step> Sheet::take()
{
    collect();
    return std::exchange(steps_, {});
}

void Sheet::remember(std::initializer_list<Term> terms)
{
    for (const Term& term : terms) {
        if (const auto old = std::ranges::find(known_, term.symbol, &Term::symbol); old != known_.end()) {
            *old = term;
        } else {
            known_.push_back(term);
        }
    }
}

void Sheet::record(std::string_view clause, const Text& title, const Term& result, std::string_view formula)
{
    collect();
    Step step{clause, title, result, formula};
    if (!formula.empty()) {
        gatherTerms(parseFormula(formula), known_, step.terms);
    }
    steps_.push_back(std::move(step));
    remember({result});
}

void Sheet::collect()
{
    for (Step& step : working_.take()) {
        remember({step.result});
        steps_.push_back(std::move(step));
    }
}

} // namespace tesoura::steel
