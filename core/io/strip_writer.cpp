// Tables and pages of finite strip results.
#include "core/io/strip_writer.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/drawing/mode_figure.h"
#include "core/io/svg_writer.h"
#include "core/io/table_writers.h"

#include <algorithm>

namespace tesoura {
namespace {

constexpr Vec2 figurePage{180, 110};
constexpr double captionRoom = 10;

bool endsInSvg(const std::filesystem::path& path)
{
    if (fileEnding(path) != ".svg" && fileEnding(path) != ".csv") {
        throw Error(msg("{0}: the name should end in .csv or .svg", utf8(path)));
    }
    return fileEnding(path) == ".svg";
}

std::string captionedSvg(drawing::Drawing figure, const std::string& caption)
{
    const double height = std::min(3.0, 0.95 * figurePage.x / drawing::textWidth(caption, 1));
    figure.layer("caption").items.emplace_back(
        drawing::Label{{figurePage.x / 2, figurePage.y + captionRoom / 2}, caption, height});
    return svgText(figure, figurePage + Vec2{0, captionRoom}, caption);
}

drawing::Cell stressCell(const strip::Curve& curve, double length)
{
    const auto found = std::ranges::find(curve, length, &strip::CurvePoint::length);
    return found == curve.end() ? drawing::Cell() : drawing::Cell(found->stress / si::MPa, 2);
}

drawing::Table signatureTable(const strip::Signature& signature, const std::vector<strip::Participation>& shares,
                              const drawing::CurveFigureOptions& options)
{
    drawing::Table table{.columns = {{msg("Half-wavelength"), "mm"},
                                     {msg("All modes"), "MPa"},
                                     {msg("Pure global"), "MPa"},
                                     {msg("Pure distortional"), "MPa"},
                                     {msg("Pure local"), "MPa"}}};
    if (!shares.empty()) {
        using enum strip::ModeKind;
        for (const strip::ModeKind kind : {Global, Distortional, Local, Other}) {
            table.columns.push_back({titleOf(kind), "%"});
        }
    }
    if (!options.compared.empty()) {
        table.columns.push_back({toText(options.comparedName), "MPa"});
    }
    for (const auto& [length, stress] : signature.curve) {
        std::vector<drawing::Cell> cells{{length / si::mm, 1},
                                         {stress / si::MPa, 2},
                                         stressCell(signature.pureGlobal, length),
                                         stressCell(signature.pureDistortional, length),
                                         stressCell(signature.pureLocal, length)};
        if (!shares.empty()) {
            const strip::Participation& own = shares[table.rows.size()];
            for (const double share : {own.global, own.distortional, own.local, own.other}) {
                cells.emplace_back(100 * share, 1);
            }
        }
        if (!options.compared.empty()) {
            cells.push_back(stressCell(options.compared, length));
        }
        table.rows.push_back({std::move(cells)});
    }
    return table;
}

/// The largest displacement is 1 mm. A row for each end of each strip keeps the table true for any topology.
drawing::Table motionTable(const strip::ModeShape& shape)
{
    drawing::Table table{.columns = {{msg("Strip")},
                                     {toText("x"), "mm"},
                                     {toText("y"), "mm"},
                                     {toText("ux"), "mm"},
                                     {toText("uy"), "mm"},
                                     {toText("uz"), "mm"},
                                     {toText("rz"), "rad"},
                                     {msg("Compressive stress"), "MPa"}}};
    for (std::size_t index = 0; index < shape.mesh.walls.size(); ++index) {
        for (const std::size_t node : {shape.mesh.walls[index].from, shape.mesh.walls[index].to}) {
            const Vec2 point = shape.mesh.points[node] / si::mm;
            const strip::NodeMotion& motion = shape.motions[node];
            table.rows.push_back({{drawing::wholeCell(index + 1),
                                   {point.x, 2},
                                   {point.y, 2},
                                   {motion.across.x, 4},
                                   {motion.across.y, 4},
                                   {motion.along, 4},
                                   {motion.rotation * si::mm, 6},
                                   {shape.stresses[node] / si::MPa, 2}}});
        }
    }
    return table;
}

} // namespace

void writeCurve(const std::filesystem::path& path, const std::string& name, const strip::Signature& signature,
                const std::vector<strip::Participation>& shares, drawing::CurveFigureOptions options)
{
    options.size = figurePage;
    options.textHeight = 2.5;
    writeFile(path, endsInSvg(path) ? captionedSvg(drawing::curveFigure(signature, options), name)
                                    : csvText(signatureTable(signature, shares, options), options.language));
}

void writeModeShape(const std::filesystem::path& path, const std::string& name, const strip::ModeShape& shape,
                    Language language)
{
    const Text caption =
        msg("{0}: {1} MPa at a half-wavelength of {2} mm", name, shape.stress / si::MPa, shape.length / si::mm);
    writeFile(path, endsInSvg(path) ? captionedSvg(drawing::modeFigure(shape, figurePage), caption.in(language))
                                    : csvText(motionTable(shape), language));
}

} // namespace tesoura
