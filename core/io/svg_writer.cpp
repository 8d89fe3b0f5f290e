#include "core/io/svg_writer.h"

#include "core/drawing/dimension.h"
#include "core/io/markup.h"

namespace tesoura {
namespace {

using namespace drawing;

class SvgItems {
public:
    SvgItems(std::string& out, double height) : out_(out), height_(height) {}

    void operator()(const Line& line) { shape("M" + point(line.from) + "L" + point(line.to), line.pen, {}); }

    void operator()(const Path& path)
    {
        std::string data = polyline(path.points) + (path.closed ? "Z" : "");
        for (const std::vector<Vec2>& hole : path.holes) {
            data += polyline(hole) + "Z";
        }
        shape(data, path.pen, path.fill);
    }

    /// In two halves, since one arc command cannot close a circle.
    void operator()(const Arc& arc)
    {
        const auto at = [&](double part) {
            return point(arc.centre + rotated({arc.radius, 0}, arc.start + part * arc.sweep));
        };
        const std::string radius = shortNumber(arc.radius);
        const std::string turn = "A" + radius + " " + radius + (arc.sweep > 0 ? " 0 0 0 " : " 0 0 1 ");
        shape("M" + at(0) + turn + at(0.5) + turn + at(1), arc.pen, arc.fill);
    }

    void operator()(const Label& label)
    {
        constexpr double capitalHeight = 0.729; // Of the em.
        constexpr std::string_view anchors[] = {"start", "middle", "end"};
        const Vec2 baseline = label.at - rotated({0, label.height * static_cast<int>(label.vertical) / 2}, label.angle);
        out_ += "<text transform=\"translate(" + point(baseline) + ")";
        if (label.angle != 0) {
            out_ += " rotate(" + shortNumber(-degrees(label.angle)) + ")";
        }
        out_ += "\" font-size=\"" + shortNumber(label.height / capitalHeight) + "\" text-anchor=\"";
        out_.append(anchors[static_cast<int>(label.horizontal)]).append("\"");
        out_ += paint("fill", label.colour.value_or(Colour{})) + (label.bold ? " font-weight=\"bold\">" : ">");
        out_ += escaped(label.text) + "</text>\n";
    }

    void operator()(const DimensionLine& dimension)
    {
        const DimensionParts parts = dimensionParts(dimension);
        for (const Line& line : parts.lines) {
            (*this)(line);
        }
        (*this)(parts.label);
    }

private:
    [[nodiscard]] std::string point(Vec2 at) const { return shortNumber(at.x) + " " + shortNumber(height_ - at.y); }

    [[nodiscard]] std::string polyline(const std::vector<Vec2>& points) const
    {
        std::string data;
        for (const Vec2 at : points) {
            data += (data.empty() ? "M" : "L") + point(at);
        }
        return data;
    }

    static std::string paint(const std::string& what, Colour colour)
    {
        return " " + what + "=\"#" + hexColour(colour) + "\"" +
               (colour.alpha == 255 ? "" : " " + what + "-opacity=\"" + shortNumber(colour.alpha / 255.0) + "\"");
    }

    void shape(const std::string& data, const Pen& pen, const std::optional<Colour>& fill)
    {
        constexpr std::string_view dashes[] = {"", "2 1.2", "0.25 0.7", "4 0.8 0.6 0.8"};
        out_ += "<path d=\"" + data + "\"" + (fill ? paint("fill", *fill) : "");
        if (pen.width > 0) {
            out_ += paint("stroke", pen.colour.value_or(Colour{})) + " stroke-width=\"" + shortNumber(pen.width) + "\"";
        }
        if (pen.dash != Dash::Solid) {
            out_.append(" stroke-dasharray=\"").append(dashes[static_cast<int>(pen.dash)]).append("\"");
        }
        out_ += "/>\n";
    }

    std::string& out_;
    double height_;
};

} // namespace

std::string svgText(const Drawing& drawing, Vec2 size, std::string_view title)
{
    const std::string width = shortNumber(size.x);
    const std::string height = shortNumber(size.y);
    std::string out = "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "mm\" height=\"" + height +
                      "mm\" viewBox=\"0 0 " + width + " " + height +
                      "\" role=\"img\" font-family=\"Liberation Sans, Arial, sans-serif\">\n<title>" + escaped(title) +
                      "</title>\n<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"#FFFFFF\"/>\n";
    SvgItems items(out, size.y);
    for (const Layer& layer : drawing.layers) {
        out +=
            "<g class=\"" + escaped(layer.name) + "\" fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n";
        for (const Item& item : layer.items) {
            std::visit(items, item);
        }
        out += "</g>\n";
    }
    return out + "</svg>\n";
}

} // namespace tesoura
