// One drawing for every device: the canvas, PDF, SVG and DXF all draw this list. y is up.
#pragma once

#include "core/base/geometry.h"

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace tesoura::drawing {

struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 255;

    bool operator==(const Colour&) const = default;
};

enum class Dash { Solid, Dashed, Dotted, Centre };

/// Widths are in millimetres on the paper or the screen, whatever the drawing's scale.
struct Pen {
    std::optional<Colour> colour; ///< If absent, the device's ink: black on paper, the palette's text on screen.
    double width = 0.25;          ///< 0 draws no line.
    Dash dash = Dash::Solid;

    bool operator==(const Pen&) const = default;
};

struct Line {
    Vec2 from;
    Vec2 to;
    Pen pen;
};

struct Path {
    std::vector<Vec2> points;
    bool closed = false;
    Pen pen;
    std::optional<Colour> fill;
    std::vector<std::vector<Vec2>> holes;
};

/// Anticlockwise from `start`, in radians. A full sweep is a circle.
struct Arc {
    Vec2 centre;
    double radius = 0;
    double start = 0;
    double sweep = 2 * pi;
    Pen pen;
    std::optional<Colour> fill;
};

enum class Align { Start, Middle, End };

struct Label {
    Vec2 at;
    std::string text;
    double height = 0; ///< Of capitals, in drawing units.
    double angle = 0;
    Align horizontal = Align::Middle;
    Align vertical = Align::Middle; ///< Start puts the baseline at `at`, and End the top of the capitals.
    std::optional<Colour> colour;
    bool bold = false;
};

/// The distance between two points, shown `offset` to the left of the direction from one to the other.
struct DimensionLine {
    Vec2 from;
    Vec2 to;
    double offset = 0;
    std::string text;
    double textHeight = 0;
    Pen pen{.width = 0.13};
};

using Item = std::variant<Line, Path, Arc, Label, DimensionLine>;

struct Layer {
    std::string name;
    std::vector<Item> items;
};

struct Box {
    Vec2 low;
    Vec2 high;

    [[nodiscard]] Vec2 size() const { return high - low; }
    [[nodiscard]] Vec2 centre() const { return (low + high) / 2; }
};

/// Later layers lie on top.
struct Drawing {
    std::vector<Layer> layers;

    /// The layer of that name, which is added if there is none. The reference lasts until another is added.
    Layer& layer(std::string_view name);
};

/// With labels at their estimated width.
Box bounds(const Drawing& drawing);

/// An estimate for a sans-serif face, good enough to keep labels apart.
double textWidth(std::string_view text, double height);

} // namespace tesoura::drawing
