#include "core/generate/site.h"

#include "core/base/error.h"

namespace tesoura::generate {

using namespace loads;

std::vector<Parameter> siteParameters()
{
    const auto onHill = [](const Values& values) { return values.is("relief", "hill"); };
    return {numberParameter("v0", msg("Basic wind speed V0"), Unit::Speed, 35.0, Range{10, 80}),
            choiceParameter("category", msg("Terrain category"), choicesOf<TerrainCategory>(), std::string("III")),
            choiceParameter("relief", msg("Relief"), choicesOf<Relief>()),
            numberParameter("hill-slope", msg("Slope of the hillside"), Unit::Degree, 10.0, Range{0, 90}).when(onHill),
            numberParameter("hill-height", msg("Height of the hill"), Unit::Metre, 30.0, Range{1, 3000}).when(onHill),
            optionalParameter("s1", msg("S1, in place of the relief's"), Unit::None, Range{0.5, 2.5}),
            choiceParameter("occupancy", msg("Occupancy"), choicesOf<Occupancy>(), std::string("ordinary")),
            optionalParameter("s3", msg("S3, in place of the occupancy's"), Unit::None, Range{0.5, 2})};
}

WindSite siteOf(const Values& values)
{
    const bool old = values.is("wind", "nbr6123-1988") || values.is("code", "nbr6123-1988");
    return {.code = old ? WindCode::Nbr6123_1988 : WindCode::Nbr6123_2023,
            .v0 = values.si("v0"),
            .category = values.choice<TerrainCategory>("category"),
            .relief = values.choice<Relief>("relief"),
            .hillSlope = values.si("hill-slope"),
            .hillHeight = values.si("hill-height"),
            .s1 = values.optionalSi("s1"),
            .occupancy = values.choice<Occupancy>("occupancy"),
            .s3 = values.optionalSi("s3")};
}

Parameter sizeClassParameter()
{
    std::vector<Choice> classes = choicesOf<SizeClass>();
    classes.insert(classes.begin(), {"auto", msg("By the face that meets the wind")});
    return choiceParameter("class", msg("Size class"), std::move(classes));
}

std::vector<Parameter> shapeParameters(const Rule<double>& width, const Rule<double>& length)
{
    const auto dominant = [](const Values& values) { return values.is("openings", "dominant"); };
    const auto given = [](const Values& values) { return values.is("openings", "given"); };
    const auto wall = [width, length](const Values& values) {
        return isAcross(values.choice<Face>("opening-wall")) ? length(values) : width(values);
    };
    std::vector<Choice> walls = choicesOf<Face>();
    walls.pop_back();
    return {choiceParameter(
                "openings", msg("Openings"), choicesOf<Permeability>(),
                [](const Values& values) { return std::string(values.is("wind", "direct") ? "given" : "sides"); }),
            choiceParameter("opening-wall", msg("Wall with the opening"), walls, std::string("front")).when(dominant),
            numberParameter(
                "opening-at", msg("Middle of the opening, along its wall"), Unit::Metre,
                [wall](const Values& values) { return wall(values) / 2; },
                [wall](const Values& values) { return Range{0, wall(values)}; })
                .when(dominant),
            numberParameter("opening-ratio", msg("Its area over the other openings'"), Unit::None, 2.0, Range{1, 100})
                .when(dominant),
            numberParameter("cpi-across", msg("Cpi, wind across"), Unit::None, 0.2, Range{-1.5, 1.5}).when(given),
            numberParameter("cpi-along", msg("Cpi, wind along"), Unit::None, -0.3, Range{-1.5, 1.5}).when(given),
            choiceParameter("outside-tables", msg("Shape outside the tables"),
                            {{"ask", msg("Ask for the coefficients")}, {"nearest", msg("Take the nearest values")}}),
            {.name = "ce", .title = msg("External coefficients given by zone"), .type = ParameterType::Words}};
}

WindSetup windSetupOf(const Values& values, const Building& building)
{
    WindSetup setup{.building = building,
                    .site = siteOf(values),
                    .sizeClass = valueNamed<SizeClass>(values.word("class")),
                    .pressure = values.is("wind", "direct") ? values.optionalSi("pressure") : std::nullopt,
                    .openings = {.permeability = values.choice<Permeability>("openings"),
                                 .wall = values.choice<Face>("opening-wall"),
                                 .at = values.si("opening-at"),
                                 .ratio = values.number("opening-ratio"),
                                 .cpiAcross = values.number("cpi-across"),
                                 .cpiAlong = values.number("cpi-along")},
                    .nearestOutsideTables = values.is("outside-tables", "nearest"),
                    .localSuctions = values.yes("local-suction")};
    try {
        setup.coefficients = parseCoefficients(values.word("ce"));
    } catch (const Error& error) {
        throw error.at(toText("--ce"));
    }
    return setup;
}

} // namespace tesoura::generate
