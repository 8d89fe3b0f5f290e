// The working of the governing members, from which a checker can repeat every number by hand.
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/drawing/curve_figure.h"
#include "core/drawing/schedules.h"
#include "core/drawing/section_figure.h"
#include "core/drawing/sheet_placing.h"
#include "core/memorial/chapters.h"
#include "core/section/properties.h"

#include <algorithm>

namespace tesoura::memorial {
namespace {

/// One row of values under their symbols, in the units that the steps use.
Table termTable(const std::vector<Term>& terms)
{
    Table table{.rows = {{}}};
    for (const Term& term : terms) {
        table.columns.push_back({toText(term.symbol), std::string(displayUnit(term.quantity))});
        const double value = term.value / displayFactor(term.quantity);
        table.rows[0].cells.push_back(drawing::roundedCell(std::abs(value) < 1e-4 ? 0 : value));
    }
    return table;
}

Table propertyTable(const Profile& profile)
{
    using enum Quantity;
    const SectionProperties p = sectionProperties(profile);
    std::vector<Term> terms{{"A", p.area, Area}, {"Ix", p.ix, Inertia}, {"Iy", p.iy, Inertia}};
    if (p.principal.angle != 0) {
        terms.insert(terms.end(), {{"I1", p.i1, Inertia}, {"I2", p.i2, Inertia}});
    }
    terms.insert(terms.end(), {{"Wx", p.wx(), Modulus},
                               {"Wy", p.wy(), Modulus},
                               {"J", p.j, Inertia},
                               {"Cw", p.cw, Warping},
                               {"x0", p.principal.shearCentre.x, Length},
                               {"y0", p.principal.shearCentre.y, Length}});
    return termTable(terms);
}

Table dataTable(const Material& steel, const design::MemberLengths& lengths)
{
    using enum Quantity;
    return termTable({{"E", steel.e, Stress},
                      {"G", steel.g, Stress},
                      {"fy", steel.fy.value_or(0), Stress},
                      {"L", lengths.length, Length},
                      {"KLx", lengths.klx, Length},
                      {"KLy", lengths.kly, Length},
                      {"KLz", lengths.klz, Length},
                      {"Lb", lengths.lb, Length}});
}

constexpr Vec2 curveSize{110, 58};

/// In compression, or in the bending that the member mostly has. Empty if finite strips cannot solve the section.
drawing::Drawing curveOf(const Profile& profile, const Material& steel, const steel::Demand& demand, Language language)
{
    const SectionProperties p = sectionProperties(profile);
    const bool bent = std::abs(demand.mx) / p.wx() > std::max(std::abs(demand.n) / p.area, 1.0);
    const strip::Loading loading = bent ? strip::Loading{.mx = std::copysign(1.0, demand.mx)} : strip::compression;
    try {
        drawing::Drawing curve = drawing::curveFigure(
            strip::signature(profile, {steel.e}, loading),
            {.size = curveSize, .textHeight = 1.7, .yieldStress = steel.fy.value_or(0), .language = language});
        const Text title =
            bent ? msg("Finite strips, in bending about x") : msg("Finite strips, in uniform compression");
        curve.layer("title").items.emplace_back(
            drawing::Label{{curveSize.x / 2, curveSize.y + 2}, title.in(language), 1.9});
        return curve;
    } catch (const Error&) {
        return {};
    }
}

struct Explanation {
    drawing::Drawing figure;
    bool hasCurve = false;
    std::vector<Calculation> calculations;
};

Explanation explain(const Subject& subject, std::size_t place)
{
    constexpr Vec2 room{50, 52};
    const Member& member = subject.model.members[place];
    const Profile& profile = subject.index.section(member).profile;
    const drawing::Drawing section = drawing::sectionFigure(profile, {.language = subject.options.language});
    Explanation explanation{drawing::cropped(section, scaleToFit(section, room))};
    if (const Material& steel = subject.index.material(member); !steel.fck && strip::hasWalls(profile)) {
        const drawing::Drawing curve =
            curveOf(profile, steel, subject.design.members[place].demand, subject.options.language);
        const Vec2 size = bounds(explanation.figure).size();
        drawing::place(explanation.figure, curve, {size.x + 10, (size.y - curveSize.y) / 2});
        explanation.hasCurve = !curve.layers.empty();
    }
    explanation.calculations = design::explainMember(subject.model, subject.design, place);
    return explanation;
}

void writeMember(Document& document, const Subject& subject, const Family& family, Explanation explanation)
{
    const Member& member = subject.model.members[family.governing];
    const design::MemberDesign& result = subject.design.members[family.governing];
    const Section& section = subject.index.section(member);
    document.section(msg("{0}: member {1}", familyName(family, subject), member.id));

    std::vector<Text> facts;
    if (!result.notChecked.empty()) {
        facts.push_back(msg("Partly not checked: {0}", result.notChecked));
    }
    document.notice(drawing::toneOf(result.status),
                    msg("Utilisation {0} % ({1}): {2}", drawing::percentCell(*result.utilisation).text,
                        result.governing, drawing::verdictOf(result.status)),
                    facts);
    document.figure(explanation.hasCurve ? msg("{0}: the section, in mm, and its buckling curve", sectionName(section))
                                         : msg("{0}: the section, in mm", sectionName(section)),
                    explanation.figure);
    if (!isConcrete(section.profile.shape)) {
        document.table(propertyTable(section.profile));
        document.table(dataTable(subject.index.material(member), result.lengths));
    }
    for (Calculation& calculation : explanation.calculations) {
        document.calculation(std::move(calculation));
    }
}

} // namespace

void writeWorking(Document& document, const Subject& subject)
{
    const auto utilisation = [&](const Family& family) { return subject.design.members[family.governing].utilisation; };
    std::vector<Family> families = subject.families;
    std::erase_if(families, [&](const Family& family) {
        return !utilisation(family) ||
               subject.design.members[family.governing].combination >= subject.design.results.combinations.size();
    });
    if (!subject.full() && families.size() > 1) {
        // Buckling is what a checker most wants to see, and the worst member may be a tie.
        std::ranges::stable_sort(families, std::greater(), utilisation);
        const auto strut = std::ranges::find_if(
            families, [&](const Family& family) { return subject.design.members[family.governing].demand.n < 0; });
        families = strut == families.begin() || strut == families.end() ? std::vector{families.front()}
                                                                        : std::vector{families.front(), *strut};
        document.paragraph(msg("This summary works through the most utilised members only. The full memorial works "
                               "through the governing member of every group."));
    }
    std::vector<Explanation> explanations(families.size());
    parallelFor(families.size(), [&](std::size_t place) {
        subject.progress.check();
        explanations[place] = explain(subject, families[place].governing);
    });
    for (std::size_t place = 0; place < families.size(); ++place) {
        writeMember(document, subject, families[place], std::move(explanations[place]));
    }
}

} // namespace tesoura::memorial
