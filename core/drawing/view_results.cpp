// Deformed shapes and utilisation.
#include "core/design/design.h"
#include "core/drawing/view_sketch.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

Vec2 displacedPoint(const ViewSketch& sketch, const Motion& motion, double scale, std::size_t member, std::size_t point)
{
    const double part = static_cast<double>(point) / static_cast<double>(motion[member].size() - 1);
    return sketch.from(member) + part * (sketch.to(member) - sketch.from(member)) +
           scale * sketch.project(motion[member][point]);
}

} // namespace

void sketchShape(ViewSketch& sketch, const Motion& motion, double scale)
{
    sketch.begin("shape");
    const Pen pen{sketch.colours.shape, sketch.crowded() ? hairline : 0.45};
    for (const std::size_t member : sketch.members) {
        if (member >= motion.size() || motion[member].size() < 2) {
            continue;
        }
        const auto at = [&](std::size_t point) { return displacedPoint(sketch, motion, scale, member, point); };
        const std::size_t last = motion[member].size() - 1;
        double bow = 0;
        for (const std::size_t point : {last / 4, last / 2, last - last / 4}) {
            const double part = static_cast<double>(point) / static_cast<double>(last);
            bow = std::max(bow, norm(at(point) - at(0) - part * (at(last) - at(0))));
        }
        if (bow < (sketch.crowded() ? 0.15 : 0.02) * sketch.mm &&
            (sketch.crowded() || sketch.model.members[member].type == MemberType::Truss)) {
            sketch.line(at(0), at(last), pen);
            continue;
        }
        for (std::size_t point = 0; point < last; ++point) {
            sketch.line(at(point), at(point + 1), pen);
        }
    }
}

void sketchDeflection(ViewSketch& sketch)
{
    const Deflection& deflection = sketch.scene.deflection(sketch.options.combination);
    const double scale = deflectionScale(sketch.scene, sketch.options);
    sketchShape(sketch, deflection.motion, scale);
    if (deflection.motion.empty()) {
        return;
    }
    for (const std::size_t member : sketch.roomy() ? sketch.members : std::vector<std::size_t>()) {
        const Member& drawn = sketch.model.members[member];
        for (std::size_t side = 0; side < 2; ++side) {
            if (drawn.type == MemberType::Frame && drawn.ends[side].hinged) {
                const std::size_t point = side * (deflection.motion[member].size() - 1);
                sketch.dot(displacedPoint(sketch, deflection.motion, scale, member, point), 0.8, {sketch.colours.shape},
                           sketch.colours.paper);
            }
        }
    }
    if (sketch.options.values && deflection.largest > 1e-10 && sketch.memberInSight[deflection.member]) {
        const Vec2 at = displacedPoint(sketch, deflection.motion, scale, deflection.member, deflection.point);
        sketch.dot(at, 0.8, {.width = 0}, sketch.colours.negative);
        const Vec2 way = sketch.project(unit(deflection.motion[deflection.member][deflection.point]));
        sketch.labelBeside(at + sketch.mm * way, way,
                           displacementText(deflection.largest, sketch.model.units).in(sketch.options.language),
                           sketch.colours.negative, label_rank::extreme, true);
    }
}

void sketchUtilisation(ViewSketch& sketch)
{
    const std::vector<design::MemberDesign>& checks = sketch.scene.design()->members;
    // In bands, so that failures lie on top and each colour is painted in one go.
    constexpr std::array<std::optional<double>, 5> bands{std::nullopt, 0.5, 0.9, 1.0, HUGE_VAL};
    std::array<std::vector<std::size_t>, bands.size()> byBand;
    double worst = 0;
    std::size_t worstMember = 0;
    for (const std::size_t member : sketch.members) {
        const std::optional<double> ratio = checks[member].utilisation;
        const auto band =
            std::ranges::lower_bound(bands, ratio && design::passes(*ratio) ? std::min(*ratio, 1.0) : ratio);
        byBand[static_cast<std::size_t>(band - bands.begin())].push_back(member);
        if (ratio > worst) {
            worst = *ratio;
            worstMember = member;
        }
    }
    sketch.begin("utilisation");
    sketch.reserve(sketch.members.size());
    for (std::size_t band = 0; band < bands.size(); ++band) {
        const bool fails = bands[band] > 1.0;
        const double width = sketch.crowded() ? (fails && byBand[band].size() < 500 ? 0.6 : hairline)
                             : fails          ? 1.3
                             : bands[band]    ? 0.75
                                              : 0.35;
        const Pen pen{utilisationColour(bands[band], sketch.options.dark), width,
                      bands[band] || sketch.crowded() ? Dash::Solid : Dash::Dashed};
        for (const std::size_t member : byBand[band]) {
            sketch.line(sketch.from(member), sketch.to(member), pen);
            const double value = checks[member].utilisation.value_or(0);
            if (sketch.options.values && bands[band] && (!sketch.crowded() || member == worstMember)) {
                const std::string text = utilisationText(value).in(sketch.options.language);
                sketch.labelAlong(member, text.substr(0, text.find(' ')), fails ? pen.colour : std::nullopt,
                                  member == worstMember ? label_rank::extreme
                                                        : label_rank::value + (value < worst ? value / worst : 1),
                                  0.5 + width / 2, fails);
            }
        }
    }
}

Colour utilisationColour(std::optional<double> utilisation, bool dark)
{
    // Blues against orange, after Okabe and Ito (2008), and a red that differs from the orange in lightness.
    if (!utilisation) {
        return {140, 147, 157};
    }
    if (*utilisation <= 0.5) {
        return dark ? Colour{70, 118, 160} : Colour{126, 188, 230};
    }
    if (*utilisation <= 0.9) {
        return dark ? Colour{104, 190, 250} : Colour{0, 108, 178};
    }
    if (design::passes(*utilisation)) {
        return dark ? Colour{245, 200, 80} : Colour{230, 159, 0};
    }
    return dark ? Colour{255, 84, 84} : Colour{190, 22, 34};
}

Text utilisationText(double utilisation)
{
    return Text::joined({Text::fixed(design::percent(utilisation), 0), Text::verbatim("%")}, " ");
}

} // namespace tesoura::drawing
