#include "core/io/profile_fields.h"

#include "core/section/designation.h"

namespace tesoura {
namespace {

enum class Form { Generic, Open, Closed, Walls, Polygon };

Names<Form> namesOf(Form)
{
    static constexpr Named<Form> names[] = {{Form::Generic, "generic"},
                                            {Form::Open, "open"},
                                            {Form::Closed, "closed"},
                                            {Form::Walls, "walls"},
                                            {Form::Polygon, "polygon"}};
    return names;
}

Form formOf(const Profile& profile)
{
    if (profile.shape != Shape::Drawn) {
        return profile.shape == Shape::Generic ? Form::Generic : Form::Polygon;
    }
    for (const bool closed : {false, true}) {
        if (profile.drawn == drawnProfile(profile.drawn.points, profile.thickness, 0, closed).drawn) {
            return closed ? Form::Closed : Form::Open;
        }
    }
    return Form::Walls;
}

void describePoints(Fields& fields, std::vector<Vec2>& points)
{
    const auto read = [&](const Json& json) {
        for (const Json& pair : json.items()) {
            if (pair.items().size() != 2) {
                throw pair.error(msg("a point should be [x, y]"));
            }
            points.push_back(Vec2{pair.children[0].number(), pair.children[1].number()} * si::mm);
        }
    };
    const auto write = [&](JsonWriter& json) {
        json.beginArray().onOneLine();
        for (const Vec2 point : points) {
            writeRounded(json.beginArray(), point.x / si::mm);
            writeRounded(json, point.y / si::mm);
            json.end();
        }
        json.end();
    };
    fields.custom("points_mm", true, read, write, Need::Required);
}

/// Files count points from 1.
void describePoint(Fields& fields, std::string_view key, std::size_t& point)
{
    int counted = static_cast<int>(point) + 1;
    fields.integer(key, counted, Need::Required);
    point = static_cast<std::size_t>(counted) - 1;
}

void describeDrawn(Fields& fields, Profile& profile, Form form)
{
    profile.shape = Shape::Drawn;
    describePoints(fields, profile.drawn.points);
    fields.number("t_mm", profile.thickness, si::mm, form == Form::Walls ? Need::Optional : Need::Required);
    fields.number("inner_radius_mm", profile.radius, si::mm);
    if (form == Form::Walls) {
        fields.list("walls", profile.drawn.walls, [&](Fields& keys, Wall& wall) {
            describePoint(keys, "from", wall.from);
            describePoint(keys, "to", wall.to);
            if (keys.reading()) {
                wall.thickness = profile.thickness;
            }
            keys.number("t_mm", wall.thickness, si::mm, profile.thickness);
        });
    } else if (fields.reading()) {
        // A closed shape is often written with its first point again at the end.
        std::vector<Vec2>& points = profile.drawn.points;
        const bool returns = form == Form::Closed && points.size() > 3 && points.front() == points.back();
        points.resize(points.size() - (returns ? 1 : 0));
        profile.drawn = drawnProfile(points, profile.thickness, 0, form == Form::Closed).drawn;
    }
    fields.list("springs", profile.springs, [](Fields& keys, LineSpring& spring) {
        describePoint(keys, "point", spring.point);
        keys.number("x_N_mm2", spring.x, si::MPa);
        keys.number("y_N_mm2", spring.y, si::MPa);
        keys.number("rotation_N", spring.rotation, 1);
    });
}

/// Where "shape" is left out.
Form impliedForm(const Json& json)
{
    if (json.find("walls") != nullptr) {
        return Form::Walls;
    }
    const Json* points = json.find("points_mm");
    if (points == nullptr || points->items().size() < 4) {
        return json.find("A") != nullptr ? Form::Generic : Form::Open;
    }
    const std::vector<Json>& first = points->children.front().items();
    const std::vector<Json>& last = points->children.back().items();
    const bool returns =
        first.size() == 2 && last.size() == 2 && first[0].value == last[0].value && first[1].value == last[1].value;
    return returns ? Form::Closed : Form::Open;
}

} // namespace

void describeProfile(Fields& fields, Profile& profile)
{
    const std::string name = fields.reading() ? "" : designation(profile);
    const auto read = [&](const Json& json) {
        const std::string& text = json.string();
        try {
            profile = parseDesignation(text);
        } catch (const Error& error) {
            throw json.error(error.text());
        }
    };
    fields.custom("designation", !name.empty(), read, [&](JsonWriter& json) { json.string(name); });
    if (fields.reading() ? fields.source()->find("designation") != nullptr : !name.empty()) {
        return;
    }
    Form form = fields.reading() ? impliedForm(*fields.source()) : formOf(profile);
    fields.choice("shape", form);
    if (form == Form::Generic) {
        GivenProperties& given = profile.given;
        fields.number("A", given.area, fields.unit(dimension::area), Need::Required);
        fields.number("Ix", given.ix, fields.unit(dimension::inertia), Need::Optional);
        fields.number("Iy", given.iy, fields.unit(dimension::inertia), Need::Optional);
        fields.number("J", given.j, fields.unit(dimension::inertia), Need::Optional);
        fields.number("Asy", given.shearAreaY, fields.unit(dimension::area));
        fields.number("Asx", given.shearAreaX, fields.unit(dimension::area));
    } else if (form == Form::Polygon) {
        profile.shape = Shape::ConcretePolygon;
        describePoints(fields, profile.drawn.points);
    } else {
        describeDrawn(fields, profile, form);
    }
}

} // namespace tesoura
