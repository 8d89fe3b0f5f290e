// The words under a view: what it shows, in which unit and for which combination.
#include "core/design/design.h"
#include "core/drawing/view_sketch.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

Text describedAs(const std::string& id, const std::string& title)
{
    return Text::verbatim(title.empty() || title == id ? id : id + ": " + title);
}

Text combinationCaption(const Scene& scene, const std::string& id)
{
    const std::vector<const frame::CombinationResult*> shown = scene.results(id);
    std::vector<Text> refused;
    for (const frame::CombinationResult& result : scene.design()->results.combinations) {
        if (result.refusal && result.combination.id == id) {
            return Text::joined({Text::verbatim(id), *result.refusal}, ": ");
        }
        if (result.refusal) {
            refused.push_back(Text::verbatim(result.combination.id));
        }
    }
    if (shown.empty()) {
        return msg("There are no results to show");
    }
    const Combination& first = shown.front()->combination;
    const Text caption =
        shown.size() == 1                     ? describedAs(first.id, first.title)
        : scene.model().combinations.empty()  ? msg("Envelope of the load cases, each alone and with no factors")
        : first.state == LimitState::Ultimate ? msg("Envelope of {0} ultimate combinations", shown.size())
                                              : msg("Envelope of {0} service combinations", shown.size());
    return id.empty() && !refused.empty()
               ? msg("{0}; without {1}, which could not be solved", caption, Text::joined(refused))
               : caption;
}

std::array<Text, 2> loadCaptions(const Model& model, const std::string& id)
{
    const auto loads = std::ranges::find(model.loadCases, id, &LoadCase::id);
    if (loads == model.loadCases.end()) {
        return {};
    }
    return {msg("Load case {0}", describedAs(loads->id, loads->title)),
            loads->selfWeight == 0 ? Text() : msg("With self-weight × {0}", loads->selfWeight)};
}

std::array<Text, 2> viewCaptions(const Scene& scene, const ViewOptions& options)
{
    const Display display = options.display;
    const Units& units = scene.model().units;
    if (display == Display::Model) {
        return loadCaptions(scene.model(), options.loadCase);
    }
    if (!scene.design()) {
        return {titleOf(display)};
    }
    if (display == Display::Utilisation) {
        return {msg("Utilisation (%), the worst of all combinations")};
    }
    const Text combination = combinationCaption(scene, options.combination);
    if (scene.results(options.combination).empty()) {
        return {titleOf(display), combination};
    }
    if (display == Display::Deformed) {
        const Deflection& deflection = scene.deflection(options.combination);
        const Combination& shown = deflection.result->combination;
        return {msg("Deformed shape × {0}; largest displacement {1}", Text::number(deflectionScale(scene, options), 3),
                    displacementText(deflection.largest, units)),
                describedAs(shown.id, shown.title)};
    }
    if (display == Display::Reactions) {
        return {titleOf(display), combination};
    }
    const Text title =
        Text::joined({titleOf(display), Text::verbatim("(" + units.symbol(dimensionOf(display)) + ")")}, " ");
    if (diagramScale(scene, options) == 0) {
        return {msg("{0}: zero in every member", title), combination};
    }
    const auto isBar = [](const Member& member) { return member.type == MemberType::Truss; };
    if (display == Display::Axial && scene.results(options.combination).size() > 1 &&
        std::ranges::any_of(scene.model().members, isBar)) {
        return {msg("{0}; tension is positive", title),
                msg("{0}; short bars show only their larger extreme", combination)};
    }
    const bool bending = display == Display::Moment || display == Display::LateralMoment;
    return {bending                     ? msg("{0}, on the side in tension", title)
            : display == Display::Axial ? msg("{0}; tension is positive", title)
                                        : title,
            combination};
}

void addColourKey(std::vector<Item>& items, const ViewOptions& options, Vec2 at)
{
    const double mm = options.metresPerMm;
    const double height = options.textHeight * mm;
    const std::array<std::pair<std::optional<double>, Text>, 5> keys{{{0.5, Text::verbatim("≤ 50")},
                                                                      {0.9, Text::verbatim("≤ 90")},
                                                                      {1.0, Text::verbatim("≤ 100")},
                                                                      {2.0, msg("> 100: fails")},
                                                                      {std::nullopt, msg("not checked")}}};
    for (const auto& [value, words] : keys) {
        const Pen pen{utilisationColour(value, options.dark),
                      value > 1.0 ? 1.6
                      : value     ? 1
                                  : 0.35,
                      value ? Dash::Solid : Dash::Dashed};
        items.emplace_back(Line{at, at + Vec2{5.2 * mm, 0}, pen});
        const std::string text = words.in(options.language);
        items.emplace_back(
            Label{.at = at + Vec2{6.4 * mm, 0}, .text = text, .height = height, .horizontal = Align::Start});
        at.x += 9 * mm + textWidth(text, height);
    }
}

} // namespace

Drawing drawLegend(const Scene& scene, const ViewOptions& options, Vec2 topLeft)
{
    Drawing legend;
    std::vector<Item>& items = legend.layer("legend").items;
    const double height = options.textHeight * options.metresPerMm;
    Vec2 at = topLeft - Vec2{0, height / 2};
    for (const Text& caption : viewCaptions(scene, options)) {
        if (!caption.empty()) {
            const bool bold = items.empty();
            items.emplace_back(Label{.at = at,
                                     .text = caption.in(options.language),
                                     .height = height,
                                     .horizontal = Align::Start,
                                     .bold = bold});
            at.y -= 2.1 * height;
        }
    }
    if (options.display == Display::Utilisation) {
        addColourKey(items, options, at);
    }
    return legend;
}

Text titleOf(Display display)
{
    const std::array titles{msg("Model and loads"),
                            msg("Deformed shape"),
                            msg("Axial force N"),
                            msg("Shear force V"),
                            msg("Bending moment M"),
                            msg("Lateral shear force Vx"),
                            msg("Lateral bending moment My"),
                            msg("Torque T"),
                            msg("Reactions"),
                            msg("Utilisation")};
    return titles[static_cast<std::size_t>(display)];
}

} // namespace tesoura::drawing
