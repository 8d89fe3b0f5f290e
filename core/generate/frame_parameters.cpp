// The table of parameters of the spanning kinds and of the shed.
#include "core/generate/cladding.h"
#include "core/generate/site.h"
#include "core/generate/steel_kinds.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

using V = const Values&;
using enum Unit;

double spanOf(V values)
{
    return values.number("span");
}

double widthOf(V values)
{
    return spanOf(values) * (formOf(values) == Form::Portal ? values.number("spans") : 1);
}

/// From the eaves to the ridge, on plan.
double runOf(V values)
{
    return values.is("roof", "mono") ? spanOf(values) : spanOf(values) / 2;
}

bool onColumns(V values)
{
    return values.number("column-height") > 0;
}

bool isLattice(Form form)
{
    return form != Form::Portal;
}

/// Gathers the parameters that a form has. A shed has those of every form, each applying when its frames are of it.
class FrameTable {
public:
    explicit FrameTable(std::optional<Form> form) : form_(form) {}

    [[nodiscard]] bool shed() const { return !form_; }
    void heading(Topic topic) { topic_ = topic; }
    void add(Parameter parameter) { addTopic(table_, topic_, {std::move(parameter)}); }

    void add(bool (*has)(Form), const Parameter& parameter)
    {
        if (!form_) {
            add(parameter.when([has](V values) { return has(formOf(values)); }));
        } else if (has(*form_)) {
            add(parameter);
        }
    }

    std::vector<Parameter> take() && { return std::move(table_); }

private:
    std::optional<Form> form_;
    Topic topic_ = Topic::Geometry;
    std::vector<Parameter> table_;
};

void addTrussDepths(FrameTable& table)
{
    const double endRatio = table.shed() ? 25 : 40;
    table.add(isPitchedTruss, numberParameter(
                                  "end-depth", msg("Depth at the eaves"), Metre,
                                  [=](V v) { return std::max(0.3, spanOf(v) / endRatio); },
                                  [](V v) { return Range{0.1, spanOf(v) / 4, true}; }));
    const auto ridge = [](V v) {
        const double gradient = formOf(v) == Form::ChickenFoot ? 0.2 : 0.15;
        return v.number("end-depth") + runOf(v) * (v.is("roof", "mono") ? 0.1 : gradient);
    };
    table.add(isPitchedTruss, numberParameter("ridge-depth", msg("Depth at the ridge"), Metre, ridge, [](V v) {
                  return Range{std::max(v.number("end-depth"), runOf(v) / 20), v.number("end-depth") + runOf(v)};
              }));
    const auto depth = [](V v) {
        const Form form = formOf(v);
        return std::max(0.4, spanOf(v) / (isArch(form) ? 25 : form == Form::PrattReinforced ? 10 : 16));
    };
    table.add([](Form form) { return isGirder(form) || isArch(form); },
              numberParameter("depth", msg("Depth between the chords"), Metre, depth, [](V v) {
                  return Range{std::max(0.15, spanOf(v) / 60), spanOf(v) / (isArch(formOf(v)) ? 10 : 4)};
              }));
}

void addArchParameters(FrameTable& table)
{
    table.add(isArch, numberParameter(
                          "rise", msg("Rise"), Metre, [](V v) { return spanOf(v) / 5; },
                          [](V v) { return Range{spanOf(v) / 12, spanOf(v) / 3}; }));
    table.add(isArch, numberParameter("hinges", msg("Number of hinges"), Count, 2.0, Range{2, 3}));
}

/// A building of about 50 m, of whole bays, and within the wind tables.
double usualLength(V values)
{
    const double bay = values.number("bay");
    const double shortest = std::ceil(widthOf(values) / bay - 1e-9) * bay;
    const double longest = std::floor(4 * widthOf(values) / bay + 1e-9) * bay;
    return std::max(shortest, std::min(std::round(50 / bay) * bay, longest));
}

Parameter lengthParameter()
{
    return numberParameter("length", msg("Length of the building"), Metre, usualLength,
                           [](V v) { return Range{2 * v.number("bay"), 1000}; });
}

void addGeometry(FrameTable& table)
{
    if (table.shed()) {
        table.add(choiceParameter("frame", msg("Frames"), choicesOf<Form>()));
    }
    table.add(numberParameter("span", msg("Span"), Metre, 20.0, Range{3, 100}));
    table.add([](Form form) { return form == Form::Portal; },
              numberParameter("spans", msg("Number of spans"), Count, 1.0, Range{1, 8}));
    table.add(numberParameter("bay", msg("Spacing of the frames"), Metre, 5.0, Range{1, 15}));
    if (table.shed()) {
        table.add(lengthParameter());
    }
    const auto straight = [](Form form) { return !isArch(form); };
    std::vector<Choice> roofs = choicesOf<loads::RoofShape>();
    roofs.pop_back();
    table.add(straight, choiceParameter("roof", msg("Roof"), roofs));
    addTrussDepths(table);
    table.add([](Form form) { return isGirder(form) || form == Form::Portal; },
              numberParameter("pitch", msg("Pitch of the roof"), Degree, degrees(std::atan(0.1)), Range{0, 45}));
    addArchParameters(table);
    table.add(straight, numberParameter("overhang", msg("Overhang of the eaves"), Metre, 0.0,
                                        [](V v) { return Range{0.2, std::min(3.0, spanOf(v) / 5), true}; }));
}

void addColumns(FrameTable& table)
{
    const bool shed = table.shed();
    const auto needed = [shed](V v) { return shed || formOf(v) == Form::Portal; };
    table.add(numberParameter(
        "column-height", msg("Height of the columns"), Metre, [=](V v) { return needed(v) ? 6.0 : 0.0; },
        [=](V v) { return Range{2, 30, !needed(v)}; }));
    table.add(isLattice, choiceParameter("column-type", msg("Type of column"),
                                         {{"solid", msg("Solid web")}, {"laced", msg("Laced")}})
                             .when(onColumns));
    table.add(isLattice,
              numberParameter(
                  "column-depth", msg("Depth of a laced column"), Metre,
                  [](V v) { return v.number("column-height") / 10; },
                  [](V v) { return Range{0.2, std::max(0.2, std::min(v.number("column-height") / 4, spanOf(v) / 6))}; })
                  .when([](V v) { return v.is("column-type", "laced"); }));
    const auto joint = [shed](V v) {
        const bool rigid = shed && !isArch(formOf(v)) && v.is("column-type", "solid") && endDepthOf(v) >= 0.3;
        return std::string(rigid ? "rigid" : "pinned");
    };
    table.add([](Form form) { return isLattice(form) && !isArch(form); },
              choiceParameter("column-joint", msg("Joint of truss and column"),
                              {{"pinned", msg("Pinned joint")}, {"rigid", msg("Rigid joint")}}, joint)
                  .when(onColumns));
    table.add(
        [](Form form) { return !isArch(form); },
        choiceParameter("base", msg("Column bases"), {{"fixed", msg("Fixed base")}, {"pinned", msg("Pinned base")}})
            .when([](V v) {
                return formOf(v) == Form::Portal || (v.is("column-joint", "rigid") && v.is("column-type", "solid"));
            }));
    std::vector<Choice> ties{{"none", msg("No tie")}, {"rod", msg("Rod, slack under uplift")}};
    if (!shed) {
        ties.push_back({"strut", msg("Rigid, on hangers")});
    }
    table.add(isArch, choiceParameter("tie", msg("Tie of the arch"), ties,
                                      [](V v) { return std::string(onColumns(v) ? "rod" : "none"); }));
}

void addSecondary(FrameTable& table)
{
    table.add(numberParameter(
        "purlin-spacing", msg("Spacing of the purlins"), Metre, [](V v) { return std::min(1.8, spanOf(v) / 7); },
        [](V v) { return Range{0.3, std::min(8.0, spanOf(v) / 4.5)}; }));
    if (table.shed()) {
        table.add(numberParameter("girt-spacing", msg("Spacing of the girts"), Metre, 1.6, Range{0.5, 5}));
        table.add(numberParameter(
            "sag-rods", msg("Lines of sag rods in a bay"), Count, [](V v) { return v.number("bay") > 6 ? 2.0 : 1.0; },
            Range{0, 2}));
        table.add(
            numberParameter("post-spacing", msg("Spacing of gable posts and roof bracing"), Metre, 5.5, Range{2, 12}));
        const auto bays = [](V v) { return static_cast<double>(partsOf(v.number("length"), v.number("bay"))); };
        table.add(numberParameter(
            "braced-bays", msg("Number of braced bays"), Count, [=](V v) { return 1 + std::ceil((bays(v) - 1) / 6); },
            [=](V v) { return Range{1, bays(v)}; }));
    }
    const auto usual = [](V v) {
        return v.has("post-spacing") && isLattice(formOf(v)) ? v.number("post-spacing") : 3.6;
    };
    table.add(numberParameter("brace-spacing", msg("Spacing of the fly braces"), Metre, usual, Range{0.5, 100}));
}

/// NBR 6120:2019, 6.4: 0.25 kN/m², rising to 0.5 as the slope falls from 3 % to 2 %.
double usualLiveLoad(V values)
{
    const Form form = formOf(values);
    if (isArch(form)) {
        return 0.25;
    }
    const double gradient = isPitchedTruss(form)
                                ? (values.number("ridge-depth") - values.number("end-depth")) / runOf(values)
                                : std::tan(values.si("pitch"));
    return 0.25 * std::clamp(4 - 100 * gradient, 1.0, 2.0);
}

void addLoads(FrameTable& table)
{
    table.add(selfWeightParameter());
    table.add(numberParameter("dead",
                              table.shed() ? msg("Roof sheeting and services") : msg("Sheeting, purlins and services"),
                              AreaLoad, table.shed() ? 0.07 : 0.12, Range{0, 10}));
    table.add(numberParameter("wall-dead", msg("Wall cladding"), AreaLoad, table.shed() ? 0.05 : 0.0, Range{0, 5}));
    table.add(numberParameter("live", msg("Roof live load, on plan"), AreaLoad, usualLiveLoad, Range{0, 10}));
    table.add(serviceParameter());
}

void addWind(FrameTable& table)
{
    const auto blows = [](V v) { return !v.is("wind", "none"); };
    const auto fromSite = [=](V v) { return blows(v) && !v.is("wind", "direct"); };
    std::vector<Choice> sources = choicesOf<loads::WindCode>();
    sources.insert(sources.end(), {{"direct", msg("Pressure as given")}, {"none", msg("No wind")}});
    table.add(choiceParameter("wind", msg("Wind loads"), sources));
    table.add(numberParameter("pressure", msg("Dynamic pressure q"), AreaLoad, 0.6, Range{0.01, 10}).when([](V v) {
        return v.is("wind", "direct");
    }));
    for (const Parameter& parameter : siteParameters()) {
        table.add(parameter.when(fromSite));
    }
    table.add(sizeClassParameter().when(fromSite));
    if (table.shed()) {
        table.add(switchParameter("local-suction", msg("Local suctions on purlins and girts"), true).when(blows));
    } else {
        table.add(isLattice, numberParameter("wall-height", msg("Height of the supports"), Metre, 6.0, Range{0, 100})
                                 .when([=](V v) { return blows(v) && !onColumns(v); }));
        table.add(lengthParameter().when(blows));
        table.add(numberParameter(
                      "frame-at", msg("Distance from the front gable"), Metre, [](V v) { return v.number("bay"); },
                      [](V v) { return Range{v.number("bay") / 2, v.number("length") - v.number("bay") / 2}; })
                      .when(blows));
    }
    for (const Parameter& parameter : shapeParameters(widthOf, [](V v) { return v.number("length"); })) {
        table.add(parameter.when(blows));
    }
}

} // namespace

std::vector<Parameter> frameParameters(std::optional<Form> form)
{
    FrameTable table(form);
    addGeometry(table);
    table.heading(Topic::Columns);
    addColumns(table);
    table.heading(Topic::Secondary);
    addSecondary(table);
    table.heading(Topic::Materials);
    table.add(isLattice, familyParameter());
    table.add(rolledSteelParameter().when(
        [](V v) { return v.has("frame") || (onColumns(v) && !v.is("column-type", "laced")); }));
    if (form != Form::Portal) {
        table.add(lightSteelParameter());
    }
    table.heading(Topic::Loads);
    addLoads(table);
    table.heading(Topic::Wind);
    addWind(table);
    return std::move(table).take();
}

} // namespace tesoura::generate
