#include "core/io/rc_section_file.h"

#include "core/base/units.h"
#include "core/io/json.h"

namespace tesoura {
namespace {

/// Far beyond any real load in kN or kN·m, and far below where the arithmetic would overflow.
constexpr double absurdLoad = 1e9;

Polygon outlineFrom(const Json& list)
{
    Polygon points;
    for (const Json& item : list.items()) {
        if (item.items().size() != 2) {
            throw item.error(msg("each corner of \"outline_mm\" is a pair [x, y]"));
        }
        const Vec2 point = Vec2{item.items()[0].number(), item.items()[1].number()} * si::mm;
        if (points.empty() || point != points.back()) {
            points.push_back(point);
        }
    }
    if (points.size() > 1 && points.front() == points.back()) {
        points.pop_back();
    }
    return points;
}

Profile rcProfileFrom(const Json& json)
{
    const Json* corners = json.find("outline_mm");
    const Json* diameter = json.find("diameter_mm");
    if ((corners == nullptr) == (diameter == nullptr)) {
        throw json.error(msg("give either \"outline_mm\" or \"diameter_mm\""));
    }
    Profile profile{.shape = corners ? Shape::ConcretePolygon : Shape::ConcreteCircle};
    if (corners) {
        profile.drawn.points = outlineFrom(*corners);
    } else {
        profile.depth = profile.width = diameter->number() * si::mm;
    }
    try {
        validate(profile);
    } catch (const Error& error) {
        throw(corners ? corners : diameter)->error(error.text());
    }
    return profile;
}

double loadFrom(const Json& json, std::string_view key)
{
    const Json* value = json.find(key);
    if (value && std::abs(value->number()) > absurdLoad) {
        throw value->error(msg("\"{0}\" is too large to be a load", key));
    }
    return value ? value->number() * si::kN : 0;
}

} // namespace

RcSection parseRcSection(std::string_view bytes, ConcreteCode code)
{
    const Json json = parseJson(bytes);
    json.allowOnly({"outline_mm", "diameter_mm", "fck_MPa", "cover_to_bar_centre_mm", "N_kN", "Mx_kNm", "My_kNm"});
    concrete::CrossSection section = concrete::crossSection(rcProfileFrom(json));

    const Json& fck = json.at("fck_MPa");
    if (const Text fault = concrete::outsideClasses(code, fck.number() * si::MPa); !fault.empty()) {
        throw fck.error(fault);
    }
    const Json& cover = json.at("cover_to_bar_centre_mm");
    std::optional<concrete::Contour> line = concrete::inset(section.outline, cover.number() * si::mm);
    if (cover.number() <= 0 || !line) {
        throw cover.error(
            msg("\"{0}\" must be positive and leave room for steel in every part of the section", cover.key));
    }
    const concrete::Laws laws = concrete::lawsOf(code, fck.number() * si::MPa, ConcreteSettings{}.fyk);
    return {{std::move(section), laws, std::move(*line)},
            {loadFrom(json, "N_kN"), loadFrom(json, "Mx_kNm"), loadFrom(json, "My_kNm")}};
}

} // namespace tesoura
