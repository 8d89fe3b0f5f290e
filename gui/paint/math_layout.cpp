#include "gui/paint/math_layout.h"

#include "core/memorial/palette.h"

#include <algorithm>

namespace tesoura::paint {
namespace {

using memorial::Math;
using Kind = Math::Kind;

// In ems.
constexpr double mathAxis = 0.26;
constexpr double mathRule = 0.045;
constexpr double letterAscent = 0.72;
constexpr double letterDescent = 0.2;

/// Puts a box at `x`, with its baseline `raise` above that of the whole.
void putBox(MathBox& whole, const MathBox& part, double x, double raise = 0)
{
    append(whole.marks, part.marks, {x, -raise});
    whole.width = std::max(whole.width, x + part.width);
    whole.ascent = std::max(whole.ascent, part.ascent + raise);
    whole.descent = std::max(whole.descent, part.descent - raise);
}

void addStroke(MathBox& box, QPolygonF points, double size)
{
    box.marks.push_back({{}, StrokeMark{std::move(points), mathRule * size, memorial::palette::ink}});
}

MathBox glyphs(const std::string& text, double size, bool italic, double space = 0)
{
    MathBox box{0, letterAscent * size, letterDescent * size};
    const Face face{.size = size, .italic = italic, .serif = true, .colour = memorial::palette::ink};
    box.width = setText(box.marks, {space * size, 0}, QString::fromStdString(text), face) +
                (2 * space + (italic ? 0.05 : 0)) * size;
    return box;
}

MathBox fraction(const Math& math, double size)
{
    const MathBox top = layOutMath(math.parts[0], size);
    const MathBox bottom = layOutMath(math.parts[1], size);
    const double gap = 0.14 * size;
    MathBox box{std::max(top.width, bottom.width) + 0.3 * size};
    putBox(box, top, (box.width - top.width) / 2, mathAxis * size + gap + top.descent);
    putBox(box, bottom, (box.width - bottom.width) / 2, mathAxis * size - gap - bottom.ascent);
    addStroke(box,
              QPolygonF(QList<QPointF>{{0.05 * size, -mathAxis * size}, {box.width - 0.05 * size, -mathAxis * size}}),
              size);
    return box;
}

MathBox radical(const Math& math, double size)
{
    const MathBox inside = layOutMath(math.parts[0], size);
    MathBox box;
    putBox(box, inside, 0.66 * size);
    const double top = -inside.ascent - 0.13 * size;
    const double hook = inside.descent - 0.5 * size;
    addStroke(box,
              QPolygonF(QList<QPointF>{{0.05 * size, hook + 0.08 * size},
                                       {0.17 * size, hook},
                                       {0.34 * size, inside.descent},
                                       {0.58 * size, top},
                                       {box.width + 0.05 * size, top}}),
              size);
    box.width += 0.1 * size;
    box.ascent = -top + 0.05 * size;
    return box;
}

MathBox scripts(const Math& math, double size)
{
    MathBox box = layOutMath(math.parts[0], size);
    const double right = box.width;
    const double small = std::max(0.7 * size, 5 * point);
    if (!math.parts[2].empty()) {
        const MathBox above = layOutMath(math.parts[2], small);
        putBox(box, above, right, std::max(box.ascent - 0.33 * size, above.descent + 0.2 * size));
    }
    if (!math.parts[1].empty()) {
        putBox(box, layOutMath(math.parts[1], small), right - 0.04 * size,
               (math.parts[2].empty() ? -0.18 : -0.26) * size);
    }
    return box;
}

/// Round one line they are the font's own; taller ones are drawn.
MathBox brackets(const Math& math, double size)
{
    const MathBox inside = layOutMath(math.parts[0], size);
    const bool tall = inside.ascent + inside.descent > 1.45 * size;
    const auto side = [&](std::size_t which) {
        if (!tall) {
            return glyphs(math.text.substr(which, 1), size, false);
        }
        MathBox box{0.45 * size, inside.ascent, inside.descent};
        const double bulge = math.text == "||" ? 0 : (which == 0 ? -0.24 : 0.24) * size;
        QPolygonF curve;
        for (int step = -8; step <= 8; ++step) {
            const double along = step / 8.0;
            curve << QPointF(box.width / 2 + bulge * (0.5 - std::pow(std::abs(along), 2.4)),
                             std::lerp(-inside.ascent, inside.descent, (along + 1) / 2));
        }
        addStroke(box, curve, 1.15 * size);
        return box;
    };
    MathBox box = side(0);
    putBox(box, inside, box.width);
    putBox(box, side(1), box.width);
    return box;
}

} // namespace

MathBox layOutMath(const Math& math, double size)
{
    switch (math.kind) {
    case Kind::Variable:
    case Kind::Upright:
        return glyphs(math.text, size, math.kind == Kind::Variable);
    case Kind::Operator:
        return glyphs(math.text, size, false, math.text == "=" ? 0.26 : math.text == "/" ? 0.05 : 0.18);
    case Kind::Fraction:
        return fraction(math, size);
    case Kind::Root:
        return radical(math, size);
    case Kind::Scripts:
        return scripts(math, size);
    case Kind::Brackets:
        return brackets(math, size);
    case Kind::Row:
        break;
    }
    MathBox row;
    for (const Math& part : math.parts) {
        putBox(row, layOutMath(part, size), row.width);
    }
    return row;
}

} // namespace tesoura::paint
