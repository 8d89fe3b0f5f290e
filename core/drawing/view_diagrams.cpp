// Diagrams of internal forces along the members.
#include "core/drawing/view_sketch.h"

#include <algorithm>
#include <utility>

namespace tesoura::drawing {
namespace {

class DiagramSketcher {
public:
    explicit DiagramSketcher(ViewSketch& sketch)
        : sketch_(sketch),
          display_(sketch.options.display),
          diagram_(sketch.scene.diagram(display_, sketch.options.combination)),
          scale_(diagramScale(sketch.scene, sketch.options))
    {
    }

    void draw()
    {
        if (scale_ == 0) {
            return;
        }
        for (const std::size_t member : sketch_.members) {
            const std::vector<Ordinate>& values = diagram_.members[member].ordinates;
            const Ordinate range = rangeOf(values);
            if (std::max(range.most, -range.least) < negligible()) {
                continue;
            }
            const bool bar = display_ == Display::Axial && sketch_.model.members[member].type == MemberType::Truss;
            if (sketch_.crowded()) {
                outline(member, range);
            } else if (bar) {
                band(member, range);
            } else {
                area(member, &Ordinate::most, 1);
                area(member, &Ordinate::least, -1);
            }
            if (sketch_.options.values) {
                label(member, range, bar);
            }
        }
    }

private:
    using Side = double Ordinate::*;

    [[nodiscard]] double negligible() const { return 1e-3 * diagram_.largest; }

    static Ordinate rangeOf(const std::vector<Ordinate>& values)
    {
        Ordinate range{0, HUGE_VAL, -HUGE_VAL};
        for (const Ordinate& value : values) {
            range = {0, std::min(range.least, value.least), std::max(range.most, value.most)};
        }
        return range;
    }

    [[nodiscard]] Colour colourOf(double value) const
    {
        return value >= 0 ? sketch_.colours.positive : sketch_.colours.negative;
    }

    [[nodiscard]] Vec2 offset(std::size_t member, double value) const
    {
        return scale_ * value * sketch_.project(diagram_.members[member].side);
    }

    [[nodiscard]] Vec2 point(std::size_t member, double at, double value) const
    {
        const double part = at / diagram_.members[member].ordinates.back().at;
        return sketch_.from(member) + part * (sketch_.to(member) - sketch_.from(member)) + offset(member, value);
    }

    /// The part of one curve that has this sign, filled down to the member.
    void area(std::size_t member, Side side, double sign)
    {
        const std::vector<Ordinate>& values = diagram_.members[member].ordinates;
        Path lobe{.pen = {colourOf(sign), 0.25}, .fill = translucent(colourOf(sign), 52)};
        for (std::size_t count = 0; count < values.size(); ++count) {
            const Ordinate& here = values[count];
            const Ordinate& before = values[count == 0 ? 0 : count - 1];
            const bool inside = sign * here.*side > 1e-6 * diagram_.largest;
            if (inside == lobe.points.empty()) {
                const double rise = before.*side - here.*side;
                const double part = rise == 0 ? 0 : std::clamp(before.*side / rise, 0.0, 1.0);
                lobe.points.push_back(point(member, before.at + part * (here.at - before.at), 0));
            }
            if (inside) {
                lobe.points.push_back(point(member, here.at, here.*side));
            }
            if (inside && count + 1 == values.size()) {
                lobe.points.push_back(sketch_.to(member));
            }
            if (!lobe.points.empty() && (!inside || count + 1 == values.size())) {
                sketch_.add(lobe);
                lobe.points.clear();
            }
        }
    }

    [[nodiscard]] double bandWidthMm(double force) const
    {
        const double widest = std::clamp(0.16 * sketch_.scene.medianLength() / sketch_.mm, 1.2, 3.5);
        return 0.5 + sketch_.options.magnification * widest * std::abs(force) / diagram_.largest;
    }

    /// A bar's axial force as its thickness: side by side in a truss, areas would hide one another.
    void band(std::size_t member, const Ordinate& range)
    {
        const double force = range.most > -range.least ? range.most : range.least;
        sketch_.line(sketch_.from(member), sketch_.to(member), {translucent(colourOf(force), 170), bandWidthMm(force)});
    }

    /// With as few strokes as the scale can tell apart.
    void outline(std::size_t member, const Ordinate& range)
    {
        const std::vector<Ordinate>& values = diagram_.members[member].ordinates;
        const double size = std::max(range.most, -range.least);
        if (scale_ * size < 0.3 * sketch_.mm) {
            return;
        }
        const bool coarse = norm(sketch_.to(member) - sketch_.from(member)) < 8 * sketch_.mm;
        const std::size_t stride = coarse ? std::max<std::size_t>(values.size() / 2, 1) : 1;
        for (const Side side : {&Ordinate::most, &Ordinate::least}) {
            const double sign = side == &Ordinate::most ? 1 : -1;
            if (sign * range.*side * scale_ < 0.3 * sketch_.mm) {
                continue;
            }
            Vec2 last = sketch_.from(member);
            for (std::size_t count = 0; count < values.size() + stride - 1; count += stride) {
                const Ordinate& here = values[std::min(count, values.size() - 1)];
                const Vec2 next = point(member, here.at, sign * std::max(sign * here.*side, 0.0));
                sketch_.line(std::exchange(last, next), next, {sketch_.colours.positive, hairline});
            }
            sketch_.line(last, sketch_.to(member), {sketch_.colours.positive, hairline});
        }
    }

    [[nodiscard]] double rankOf(double value) const
    {
        const double share = std::abs(value) / diagram_.largest;
        return share > 0.9999 ? label_rank::extreme : label_rank::value + share;
    }

    /// A moment's sign is the side that it is drawn on.
    [[nodiscard]] std::string textOf(double value) const
    {
        const bool bending = display_ == Display::Moment || display_ == Display::LateralMoment;
        return sketch_.number(bending ? std::abs(value) : value, dimensionOf(display_));
    }

    void label(std::size_t member, const Ordinate& range, bool bar)
    {
        const double worst = range.most > -range.least ? range.most : range.least;
        if (sketch_.crowded() && std::abs(worst) < 0.9999 * diagram_.largest) {
            return;
        }
        if (bar) {
            const bool reverses = range.most > negligible() && range.least < -negligible();
            const std::string both = textOf(range.least) + "/" + textOf(range.most);
            const double room = norm(sketch_.to(member) - sketch_.from(member)) / sketch_.mm;
            const bool fits = reverses && textWidth(both, sketch_.options.textHeight) < room;
            sketch_.labelAlong(member, fits ? both : textOf(worst), colourOf(worst), rankOf(worst),
                               0.6 + bandWidthMm(worst) / 2);
            return;
        }
        labelPeaks(member, &Ordinate::most, 1);
        labelPeaks(member, &Ordinate::least, -1);
    }

    /// The ends, and the middle of every peak or plateau.
    void labelPeaks(std::size_t member, Side side, double sign)
    {
        const std::vector<Ordinate>& values = diagram_.members[member].ordinates;
        const bool brief = norm(sketch_.to(member) - sketch_.from(member)) < 16 * sketch_.mm;
        const Ordinate range = rangeOf(values);
        for (std::size_t first = 0, last = 0; first < values.size(); first = ++last) {
            const double value = values[first].*side;
            while (last + 1 < values.size() && std::abs(values[last + 1].*side - value) < 1e-7 * diagram_.largest) {
                ++last;
            }
            const bool atEnd = first == 0 || last + 1 == values.size();
            const bool peak = atEnd || (sign * value > sign * values[first - 1].*side &&
                                        sign * value > sign * values[last + 1].*side);
            const bool stepped =
                !atEnd && (values[first - 1].at == values[first].at || values[last + 1].at == values[last].at);
            const bool told = brief ? std::abs(value - range.*side) < 1e-6 * diagram_.largest &&
                                          std::abs(value) > 0.1 * diagram_.largest
                                    : peak || stepped;
            if (told && sign * value > 3 * negligible()) {
                const double at = (values[first].at + values[last].at) / 2;
                sketch_.labelBeside(point(member, at, value), offset(member, value), textOf(value), colourOf(value),
                                    rankOf(value), rankOf(value) == label_rank::extreme);
            }
        }
    }

    ViewSketch& sketch_;
    Display display_;
    const Diagram& diagram_;
    double scale_;
};

} // namespace

void sketchDiagram(ViewSketch& sketch)
{
    sketch.begin("diagram");
    DiagramSketcher(sketch).draw();
}

} // namespace tesoura::drawing
