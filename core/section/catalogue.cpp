#include "core/section/catalogue.h"

#include "core/base/delimited.h"
#include "core/base/embedded.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/section/designation.h"
#include "core/section/named_profiles.h"

namespace tesoura {
namespace {

/// Without its heading.
std::vector<TextRow> table(const std::string& name)
{
    std::vector<TextRow> rows = splitDelimited(embeddedFile("resources/catalogues/" + name + ".csv"), ';');
    std::erase_if(rows, [](const TextRow& row) { return row.cells[0].starts_with('#'); });
    rows.erase(rows.begin());
    return rows;
}

double millimetres(const TextRow& row, std::size_t column)
{
    return column < row.cells.size() ? parseNumber(row.cells[column]).value() * si::mm : 0;
}

CatalogueEntry flanged(const TextRow& row, Shape shape, double flangeSlope = 0)
{
    const std::string& name = row.cells[0];
    Profile profile{.shape = shape,
                    .depth = millimetres(row, 1),
                    .width = millimetres(row, 2),
                    .thickness = millimetres(row, 4),
                    .radius = millimetres(row, 5),
                    .flangeThickness = millimetres(row, 3),
                    .flangeSlope = flangeSlope};
    if (shape != Shape::RolledChannel) {
        profile.bottomWidth = profile.width;
        profile.bottomThickness = profile.flangeThickness;
    }
    return {name.substr(0, name.find(' ')) + (flangeSlope > 0 ? " in" : ""), name, profile};
}

} // namespace

const std::vector<CatalogueEntry>& namedProfiles()
{
    static const std::vector<CatalogueEntry> entries = [] {
        std::vector<CatalogueEntry> found;
        for (const TextRow& row : table("wide_flange")) {
            found.push_back(flanged(row, Shape::RolledI));
        }
        for (const TextRow& row : table("welded")) {
            found.push_back(flanged(row, Shape::WeldedI));
        }
        for (const TextRow& row : table("tapered")) {
            found.push_back(
                flanged(row, row.cells[0].starts_with('U') ? Shape::RolledChannel : Shape::RolledI, 1.0 / 6));
        }
        for (const TextRow& row : table("angles")) {
            const double leg = millimetres(row, 1);
            found.push_back({"L in", row.cells[0], {Shape::RolledAngle, leg, leg, millimetres(row, 2)}});
        }
        return found;
    }();
    return entries;
}

const std::vector<CatalogueEntry>& catalogue()
{
    static const std::vector<CatalogueEntry> entries = [] {
        std::vector<CatalogueEntry> found = namedProfiles();
        for (const char* name : {"cold_formed", "tubes_and_bars"}) {
            for (const TextRow& row : table(name)) {
                const std::string& series = row.cells[0];
                const std::string stem = row.cells[1] + (row.cells[1] == series ? " " : "x");
                for (const std::string_view thickness : split(row.cells[2], ' ')) {
                    const Profile profile =
                        parseDesignation(stem + std::string(thickness) + (series.ends_with("zn") ? " zn" : ""));
                    found.push_back({series, designation(profile), profile});
                }
            }
        }
        return found;
    }();
    return entries;
}

const std::vector<SteelGrade>& steelGrades()
{
    static const std::vector<SteelGrade> grades = [] {
        std::vector<SteelGrade> found;
        for (const TextRow& row : table("steels")) {
            found.push_back({row.cells[0], parseNumber(row.cells[1]).value() * si::MPa,
                             parseNumber(row.cells[2]).value() * si::MPa, row.cells[3] == "yes"});
        }
        return found;
    }();
    return grades;
}

} // namespace tesoura
