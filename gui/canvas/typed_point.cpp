#include "gui/canvas/typed_point.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/model/validation.h"

namespace tesoura::gui {
namespace {

Vec3 readPoint(std::string_view text, const Aim& aim, const Model& model)
{
    const bool relative = text.starts_with('@');
    text.remove_prefix(relative ? 1 : 0);
    const auto length = [&](std::string_view part) { return parseQuantity(part, dimension::length, model.units); };
    const std::vector<std::string_view> parts = split(text, ';');
    if (!aim.anchor && (relative || parts.size() < 2)) {
        throw Error(msg("There is no point to measure from yet. Click one, or type x;y with a semicolon."));
    }
    if (parts.size() > (model.space == Space::Plane ? 2U : 3U)) {
        throw Error(msg("\"{0}\" has too many coordinates", text));
    }
    if (parts.size() == 3) {
        return (relative ? *aim.anchor : Vec3{}) + Vec3{length(parts[0]), length(parts[1]), length(parts[2])};
    }
    const WorkPlane axes{aim.plane.kind};
    if (parts.size() == 2) {
        const Vec2 pair{length(parts[0]), length(parts[1])};
        return relative ? *aim.anchor + axes.at(pair) : aim.plane.at(pair);
    }
    if (const std::size_t mark = text.find('<'); mark != std::string_view::npos) {
        const Vec2 way = rotated({1, 0}, typedAngle(text.substr(mark + 1)));
        const auto cleaned = [](double value) { return std::abs(value) < 1e-14 ? 0 : value; };
        return *aim.anchor + axes.at(length(text.substr(0, mark)) * Vec2{cleaned(way.x), cleaned(way.y)});
    }
    if (norm(aim.cursor - *aim.anchor) < 1e-9) {
        throw Error(msg("Point the mouse in the direction of that length"));
    }
    return *aim.anchor + length(text) * unit(aim.cursor - *aim.anchor);
}

} // namespace

Vec3 typedPoint(std::string_view text, const Aim& aim, const Model& model)
{
    const Vec3 point = readPoint(trimmed(text), aim, model);
    if (!(norm(point) < limits::coordinate)) {
        throw Error(msg("\"{0}\" is too far from the origin", text));
    }
    return point;
}

double typedAngle(std::string_view text)
{
    return radians(parseQuantity(replaced(text, "°", ""), dimension::none, {}));
}

} // namespace tesoura::gui
