#include "gui/canvas/readout.h"

#include "core/base/numbers.h"
#include "core/design/design.h"
#include "core/model/names.h"
#include "gui/paint/strings.h"

#include <QStringList>
#include <algorithm>

namespace tesoura::gui {
namespace {

using drawing::Display;

QString millimetric(double length, const Units& units)
{
    const int decimals = units.length == LengthUnit::Metre ? 3 : units.length == LengthUnit::Centimetre ? 1 : 0;
    return qs(formatFixed(units.fromSi(length, dimension::length), decimals));
}

QString rangeText(double least, double most, Dimension of, const Units& units)
{
    const auto cleaned = [](double value) { return std::abs(value) < 1e-3 ? 0 : value; };
    const QString high = quantityText(cleaned(most), of, units);
    return quantityText(cleaned(least), of, units) == high
               ? high
               : qs(formatNumber(units.fromSi(cleaned(least), of))) + " … " + high;
}

/// The member whose diagram covers the pixel, and where along it.
std::optional<MemberHit> diagramAt(QPointF pixel, const Picker& picker, const drawing::ViewOptions& options)
{
    const drawing::Scene& scene = picker.scene();
    const drawing::Diagram& diagram = scene.diagram(options.display, options.combination);
    const double scale = drawing::diagramScale(scene, options);
    const Vec2 cursor = picker.viewport().mapping().toDrawing(pixel);
    std::optional<MemberHit> best;
    for (std::size_t member = 0; member < diagram.members.size(); ++member) {
        const Vec2 start = options.projection(scene.start(member));
        const Vec2 run = options.projection(scene.end(member)) - start;
        const Vec2 side = options.projection(diagram.members[member].side);
        const double part = cross(cursor - start, side) / cross(run, side);
        const double off = cross(run, cursor - start) / cross(run, side);
        if (!(part >= 0 && part <= 1) || !picker.shows(member) || (best && std::abs(off) >= best->pixels)) {
            continue;
        }
        const std::vector<drawing::Ordinate>& values = diagram.members[member].ordinates;
        const auto next = std::ranges::lower_bound(values, part * values.back().at, {}, &drawing::Ordinate::at);
        const auto last = next == values.begin() ? next : next - 1;
        const double slack = 3 / picker.viewport().scale();
        if (off <= scale * std::max({next->most, last->most, 0.0}) + slack &&
            off >= scale * std::min({next->least, last->least, 0.0}) - slack) {
            best = MemberHit{member, part, std::abs(off)};
        }
    }
    return best;
}

QString nodeReading(const drawing::Scene& scene, std::size_t position, const drawing::ViewOptions& options)
{
    const Model& model = scene.model();
    const Node& node = model.nodes[position];
    QStringList lines{ui("Node {0}", node.id) + "  ·  " + pointText(node.position, model)};
    const auto support = std::ranges::find(model.supports, node.id, &Support::node);
    const frame::CombinationResult* moved =
        options.display == Display::Deformed ? scene.deflection(options.combination).result : nullptr;
    const auto results = scene.results(options.combination);
    for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
        if (!hasFreedom(model.space, freedom)) {
            continue;
        }
        if (moved) {
            const double value = moved->displacements[position][freedom];
            lines +=
                qs(nameOf(static_cast<Freedom>(freedom))) + " = " +
                (freedom < Rx ? qs(drawing::displacementText(value, model.units)) : qs(formatFixed(value, 6)) + " rad");
        } else if (options.display == Display::Reactions && support != model.supports.end() && !results.empty()) {
            std::vector<double> values;
            for (const frame::CombinationResult* result : results) {
                values.push_back(
                    result->reactions[static_cast<std::size_t>(support - model.supports.begin())][freedom]);
            }
            const auto [least, most] = std::ranges::minmax(values);
            lines += qs(forceNames[freedom]) + " = " + rangeText(least, most, forceDimension(freedom), model.units);
        }
    }
    return lines.join('\n');
}

QString checkReading(const design::MemberDesign& check)
{
    QStringList lines;
    if (check.utilisation) {
        lines += qs(drawing::utilisationText(*check.utilisation)) + "  ·  " + qs(check.governing);
    }
    if (!check.notChecked.empty()) {
        lines += ui("Not checked: {0}", check.notChecked);
    }
    return lines.join('\n');
}

Readout memberReading(const drawing::Scene& scene, const MemberHit& hit, const drawing::ViewOptions& options)
{
    const Member& member = scene.model().members[hit.member];
    const Units& units = scene.model().units;
    const double at = hit.part * scene.length(hit.member);
    const Vec3 point = scene.along(hit.member, at);
    const QString where = "\n" + ui("at {0} from node {1}", lengthText(at, units), member.i);
    Readout readout{
        ui("Member {0}", member.id) + "  ·  " + qs(sectionName(scene.index().section(member))), {}, hit.member};
    const auto results = scene.results(options.combination);
    if (drawing::isDiagram(options.display) && !results.empty()) {
        const drawing::Ordinate value = scene.ordinate(options.display, results, hit.member, at);
        const char* symbol = std::array{"N", "V", "M", "Vx", "My", "T"}[static_cast<std::size_t>(options.display) -
                                                                        static_cast<std::size_t>(Display::Axial)];
        readout.text += QString("\n") + symbol + " = " +
                        rangeText(value.least, value.most, drawing::dimensionOf(options.display), units) + where;
        const bool band = options.display == Display::Axial && member.type == MemberType::Truss;
        const Vec3 side = (band ? 0 : drawing::diagramScale(scene, options)) *
                          scene.diagram(options.display, options.combination).members[hit.member].side;
        readout.spots = {point + value.least * side, point + value.most * side};
    } else if (options.display == Display::Deformed && !results.empty()) {
        const Vec3 moved = scene.deflection(options.combination).result->spans->at(hit.member, at).displacement;
        const auto told = [&](const char* name, double value) {
            return name + qs(drawing::displacementText(value, units));
        };
        readout.text += told("\nux = ", moved.x) + told("; uy = ", moved.y) +
                        (scene.model().space == Space::Three ? told("; uz = ", moved.z) : "") + where;
        readout.spots = {point + drawing::deflectionScale(scene, options) * moved};
    } else if (options.display == Display::Utilisation && scene.design()) {
        readout.text += "\n" + checkReading(scene.design()->members[hit.member]);
    } else {
        readout.text += "\n" + lengthText(scene.length(hit.member), units) +
                        (member.group.empty() ? "" : "  ·  " + qs(member.group));
    }
    return readout;
}

} // namespace

Readout readoutAt(QPointF pixel, const Picker& picker, const drawing::ViewOptions& options)
{
    const bool diagram = drawing::isDiagram(options.display) && !picker.scene().results(options.combination).empty();
    const std::optional<std::size_t> node = picker.nodeAt(pixel);
    const std::vector<MemberHit> hits = picker.membersAt(pixel);
    // The ends of a diagram are worth more than the coordinates of the node there.
    if (node && (!diagram || hits.empty())) {
        return {nodeReading(picker.scene(), *node, options), node};
    }
    const std::optional<MemberHit> hit = !hits.empty() ? hits.front()
                                         : diagram     ? diagramAt(pixel, picker, options)
                                                       : std::nullopt;
    return hit ? memberReading(picker.scene(), *hit, options) : Readout{};
}

QString quantityText(double value, Dimension of, const Units& units)
{
    return qs(formatNumber(units.fromSi(value, of)) + " " + units.symbol(of));
}

QString pointText(Vec3 point, const Model& model)
{
    const QString x = millimetric(point.x, model.units) + "; ";
    return model.space == Space::Plane
               ? x + lengthText(point.y, model.units)
               : x + millimetric(point.y, model.units) + "; " + lengthText(point.z, model.units);
}

QString lengthText(double length, const Units& units)
{
    return millimetric(length, units) + " " + qs(units.symbol(dimension::length));
}

} // namespace tesoura::gui
